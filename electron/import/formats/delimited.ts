import { Refusal } from '@shared/refusal';
import type { Delimiter, ImportOptions } from '@shared/schema/import-options';
import Papa from 'papaparse';
import { isValue, kindOf, tidyText } from '../cells/cell';
import { writtenNumber } from '../cells/numbers';
import { GridBuilder, type Book } from '../grid';
import { isUnit } from '../layout/words';
import { checkCount, MOST_ROWS } from '../limits';

/** Runs of spaces become tabs first; a file of one column is split at a character that no text has. */
const MARKS: Record<Delimiter, string> = {
  tab: '\t',
  semicolon: ';',
  bar: '|',
  comma: ',',
  space: '\t',
  none: '\x1f',
};
const SAMPLE_LENGTH = 40_000;

function withTabs(text: string): string {
  const lines = text.replace(/^ +/gm, '');
  const isAligned = (lines.match(/\S {2,}\S.*/g)?.length ?? 0) > 0.9 * (lines.match(/\S.*/g)?.length ?? 0);
  if (isAligned) return lines.replace(/ {2,}/g, '\t');
  return lines.replace(/("[^"\n]*")| +/g, (_, inQuotes?: string) => inQuotes ?? '\t');
}

function prepared(text: string, delimiter: Delimiter): string {
  if (delimiter === 'space') return withTabs(text);
  // A quote opens a field only as its first character.
  return text.includes(' "') ? text.replace(new RegExp(`(^|[${MARKS[delimiter]}]) +"`, 'gm'), '$1"') : text;
}

/** Exports write ="007" to make Excel keep the zeros. */
function tidyField(field: string): string {
  const text = tidyText(field);
  return text.startsWith('="') && text.endsWith('"') ? text.slice(2, -1) : text;
}

function sampleRows(sample: string, delimiter: Delimiter): string[][] {
  const { data } = Papa.parse<string[]>(prepared(sample, delimiter), {
    delimiter: MARKS[delimiter],
    newline: '\n',
  });
  return data.map((row) => row.map(tidyField)).filter((row) => row.some(Boolean));
}

const hasValue = (row: string[]): boolean => row.some((cell) => isValue(kindOf(cell)));

/** "12,4" on every line may be one number or two. The line above the first of them tells, if there is one. */
function isOneColumnWithCommas(sample: string): boolean {
  const lines = sample.split('\n').map(tidyText).filter(Boolean);
  const numbers = lines.filter((line) => writtenNumber(line));
  const others = lines.filter(
    (line) => /^[^,]*\d,/.test(line) && !/^[<>]/.test(line) && !writtenNumber(line),
  );
  if (numbers.length <= others.length) return false;
  const above = lines[lines.indexOf(numbers[0]) - 1]?.split(',');
  if (above) return above.length === 1 || isUnit(above[1].trim()) || above[1].startsWith(' ');
  return !numbers.every(
    (line, index) => line.includes(',') && parseInt(line) === parseInt(numbers[0]) + index,
  );
}

/** The delimiter that sets a number or a date apart on most lines. The comma is last, as it may be a decimal mark. */
function guessDelimiter(sample: string, { decimal }: ImportOptions): Delimiter {
  const candidates = ['tab', 'semicolon', 'bar', 'comma'] as const;
  const splits = candidates.map((delimiter) => sampleRows(sample, delimiter).filter((row) => row.length > 1));
  const scores = splits.map((rows) => rows.filter(hasValue).length);
  const whole = sampleRows(sample, 'none').filter(hasValue).length;
  const best = Math.max(...scores);
  if (best === 0 || best < whole / 2) {
    if (whole > 0 && best > 0) return 'none';
    if (sampleRows(sample, 'space').filter(hasValue).length > 2 * whole + 1) return 'space';
    const counts = splits.map((rows) => rows.length);
    return whole > 0 || Math.max(...counts) === 0 ? 'none' : candidates[counts.indexOf(Math.max(...counts))];
  }
  const found = candidates[scores.findIndex((score) => score >= 0.7 * best)];
  if (found !== 'comma') return found;
  if (isOneColumnWithCommas(sample) || (decimal === 'comma' && whole >= best)) return 'none';
  const commaRows = splits[3].filter(hasValue);
  const isSpaced = commaRows.every((row) =>
    row.some((cell) => /\d +-?\d+$/.test(cell) && kindOf(cell) === 'text'),
  );
  return isSpaced &&
    sampleRows(sample, 'space').every((row) => row.every((cell) => !/,.*,|,\D|\D,/.test(cell)))
    ? 'space'
    : 'comma';
}

function checkLineCount(text: string): void {
  if (text.length <= MOST_ROWS) return;
  let lines = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) checkCount('rows', ++lines);
}

export function readDelimited(content: string, options: ImportOptions): Book {
  let text = content.replace(/\r\r\n|\r\n?|[\u0085\u2028]/g, '\n').replaceAll('\f', '');
  checkLineCount(text);
  const declared = /^"?sep=(.)"?[;,\t]*\n/i.exec(text);
  if (declared) text = text.slice(declared[0].length);
  const named = (Object.keys(MARKS) as Delimiter[]).find((name) => MARKS[name] === declared?.[1]);
  const sample = text.length > SAMPLE_LENGTH ? text.slice(0, SAMPLE_LENGTH).replace(/\n.*$/, '') : text;
  const delimiter = options.delimiter ?? named ?? guessDelimiter(sample, options);
  const builder = new GridBuilder();
  // As in Excel, a "sep=" line is no row.
  let rowNumber = 0;
  Papa.parse<string[]>(prepared(text, delimiter), {
    delimiter: declared && !options.delimiter ? declared[1] : MARKS[delimiter],
    newline: '\n',
    step: ({ data, errors }) => {
      rowNumber++;
      if (errors.length > 0 && data.some((field) => field.includes('\n')))
        throw new Refusal(
          `A quotation mark in row ${rowNumber} is not closed, so the rows after it cannot be told apart. The file may be damaged.`,
        );
      checkCount('columns', data.length);
      builder.add(rowNumber, data.map(tidyField));
    },
  });
  const grid = builder.finish();
  return { sheets: [{ name: 'Sheet1', hidden: false, grid: () => grid }], notes: [], delimiter };
}
