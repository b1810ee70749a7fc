import { fontFacesFor } from './paper-font';
import paperStyle from './paper.css?raw';

/** Markup that is safe to put in a page as it stands. */
export class Html {
  constructor(readonly markup: string) {}
}

/** Lists are joined; null, undefined and false leave nothing, so that `shown && html`…`` works. */
export type Content = Html | string | number | null | undefined | false | readonly Content[];

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

function markupOf(content: Content): string {
  if (content instanceof Html) return content.markup;
  if (content === null || content === undefined || content === false) return '';
  if (typeof content === 'object') return content.map(markupOf).join('');
  return String(content).replace(/[&<>"']/g, (character) => ENTITIES[character]);
}

/** A template in which every value is escaped, unless it is itself `Html`. */
export function html(parts: TemplateStringsArray, ...values: Content[]): Html {
  return new Html(parts.reduce((markup, part, place) => markup + markupOf(values[place - 1]) + part));
}

export interface TableColumn {
  heading: string;
  /** A class of paper.css. */
  kind?: 'number' | 'phrase' | 'prose' | 'unbroken';
}

/** A table whose headings are repeated on every page. */
export function htmlTable(columns: TableColumn[], rows: Content[][], { dense = false } = {}): Html {
  const cells = (tag: 'th' | 'td', contents: Content[]): string =>
    contents
      .map((cell, at) => `<${tag} class="${columns[at].kind ?? ''}">${markupOf(cell)}</${tag}>`)
      .join('');
  const headings = columns.map(({ heading }) => heading);
  const body = rows.map((row) => `<tr>${cells('td', row)}</tr>`).join('\n');
  return new Html(
    `<table class="${dense ? 'dense' : ''}"><thead><tr>${cells('th', headings)}</tr></thead><tbody>${body}</tbody></table>`,
  );
}

/** Named facts, one a line. Those with no value are left out. */
export function htmlFacts(facts: [name: string, value: Content][]): Html {
  return html`<dl>
    ${facts.map(
      ([name, value]) =>
        markupOf(value) &&
        html`<dt>${name}</dt>
          <dd>${value}</dd>`,
    )}
  </dl>`;
}

/** A whole page in the paper style, needing no other file. The title is printed at the foot of each sheet. */
export function htmlDocument(title: string, body: Content): string {
  const markup = markupOf(body);
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:">
<meta name="viewport" content="width=device-width">
<title>${markupOf(title)}</title>
<style>${fontFacesFor(title + markup)}\n${paperStyle}</style>
</head>
<body><main>${markup}</main></body>
</html>
`;
}
