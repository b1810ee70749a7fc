import type { Delimiter } from '@shared/schema/import-options';
import Papa from 'papaparse';
import { tidyText } from '../cells/cell';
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
  return text.includes(' "') ? text.replace(new RegExp(`(^|[${MARKS[delimiter]}]) +"`, 'gm'), '$1"') : text;
}

/** Exports write ="007" to make Excel keep the zeros. */
function tidyField(field: string): string {
  const text = tidyText(field);
  return text.startsWith('="') && text.endsWith('"') ? text.slice(2, -1) : text;
}

/** `runsOn` is true of a row in which a faulty quotation has swallowed a line end. */
export function splitRows(
  text: string,
  delimiter: Delimiter,
  visit: (fields: string[], runsOn: boolean) => void,
): void {
  Papa.parse<string[]>(prepared(text, delimiter), {
    delimiter: MARKS[delimiter],
    newline: '\n',
    step: ({ data, errors }) =>
      visit(data.map(tidyField), errors.length > 0 && data.some((field) => field.includes('\n'))),
  });
}
