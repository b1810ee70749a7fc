import { checkCount, MOST_ROWS } from '../limits';

function repeats(tag: string): number {
  return Number(/number-(?:rows|columns)-repeated=["'](\d+)/.exec(tag)?.[1] ?? 1);
}

/**
 * Gives each sheet's hidden rows, which SheetJS does not read from OpenDocument, and refuses a file whose
 * few tags repeat into more cells than the limit.
 */
export function surveyOpenDocument(xml: string): number[][] {
  const hiddenRows: number[][] = [];
  let [nextRow, rowRepeats, cells] = [1, 1, 0];
  for (const [tag, name] of xml.matchAll(/<table:(table|table-row|table-cell)(?:\s[^<>]*)?>/g)) {
    if (name === 'table') {
      hiddenRows.push([]);
      nextRow = 1;
    } else if (name === 'table-row') {
      rowRepeats = repeats(tag);
      if (/visibility=["'](collapse|filter)/.test(tag)) {
        const end = Math.min(nextRow + rowRepeats, MOST_ROWS);
        for (let row = nextRow; row < end; row++) hiddenRows.at(-1)?.push(row);
      }
      nextRow += rowRepeats;
    } else if (!tag.endsWith('/>')) checkCount('cells', (cells += rowRepeats * repeats(tag)));
  }
  return hiddenRows;
}

/** OpenOffice saves an error such as #DIV/0! with the value 0, and only the cell's text tells. */
export function withErrorsAsText(xml: string): string {
  return xml.replace(
    /<table:table-cell\s[^<>]*office:value=["']0["'][^<>]*(?=>\s*<text:p>(?:#[^#<]|Err:))/g,
    (tag) =>
      tag
        .replace(/\soffice:value=["']0["']/, '')
        .replace(/office:value-type=["']\w+["']/, 'office:value-type="string"'),
  );
}
