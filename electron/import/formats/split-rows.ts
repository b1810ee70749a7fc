import type { Delimiter } from '@shared/schema/import-options';
import Papa from 'papaparse';
import { kindOf, tidyText } from '../cells/cell';
import { spacesToTabs } from './spaced';

/** Runs of spaces become tabs first; a file of one column is split at a character that no text has. */
export const MARKS: Record<Delimiter, string> = {
  tab: '\t',
  semicolon: ';',
  bar: '|',
  comma: ',',
  space: '\t',
  none: '\x1f',
};

function prepared(text: string, delimiter: Delimiter): string {
  if (delimiter === 'space') return spacesToTabs(text);
  // A quote opens a field only as its first character.
  const mark = MARKS[delimiter];
  return text.includes(' "') ? text.replace(new RegExp(`(^|[${mark}]) +"`, 'gm'), '$1"') : text;
}

/** In `"Daily QC" report` the quotation marks are part of the text, and the field ends at the next delimiter. */
function withLiteralQuotes(text: string, mark: string): string {
  if (!text.includes('"')) return text;
  // A properly quoted field is matched first, so that nothing inside it is taken for the start of another.
  const proper = `"[^"]*(?:""[^"]*){0,1000}"(?= *(?:[${mark}]|$))`;
  const literal = `"[^"\\n${mark}]+" *[^"\\s${mark}][^\\n${mark}]*`;
  if (!new RegExp(`(?:^|[${mark}])${literal}`, 'm').test(text)) return text;
  return text.replace(
    new RegExp(`(?<=^|[${mark}])(?:(${proper})|${literal})`, 'gm'),
    (field, quoted?: string) => quoted ?? `"${field.replaceAll('"', '""')}"`,
  );
}

/** Exports write ="007" to make Excel keep the zeros, and some quote with apostrophes. */
export function tidyField(field: string): string {
  const text = tidyText(field);
  if (text.startsWith("'") && /^'[^']*'$/.test(text)) return text.slice(1, -1);
  return text.startsWith('="') && text.endsWith('"') ? text.slice(2, -1) : text;
}

/** Two stray quotation marks make one field of the rows between them. Those lines are as wide as a row, and hold numbers. */
function holdsRows(fields: string[], mark: string, width: number): boolean {
  const lines = fields.join(mark).split('\n');
  return (
    width > 1 &&
    lines.every((line) => {
      const cells = line.split(mark);
      return cells.length === width && cells.some((cell) => kindOf(tidyText(cell)) === 'number');
    })
  );
}

/** `runsOn` is true of a row in which a faulty quotation has swallowed a line end. */
export function splitRows(
  text: string,
  delimiter: Delimiter,
  visit: (fields: string[], runsOn: boolean) => void,
  widthAbove = 0,
): void {
  const isQuoted = text.includes('"');
  let width = widthAbove;
  Papa.parse<string[]>(withLiteralQuotes(prepared(text, delimiter), MARKS[delimiter]), {
    delimiter: MARKS[delimiter],
    newline: '\n',
    step: ({ data, errors }) => {
      const spansLines = isQuoted && data.some((field) => field.includes('\n'));
      visit(
        data.map(tidyField),
        spansLines && (errors.length > 0 || holdsRows(data, MARKS[delimiter], width)),
      );
      if (data.length > 1) width = data.length;
    },
  });
}
