import { Refusal } from '@shared/refusal';
import { DELIMITERS, type Delimiter, type ImportOptions } from '@shared/schema/import-options';
import { caution } from '@shared/schema/reading-note';
import { GridBuilder, type Book } from '../grid';
import { checkCount, MOST_CELLS, MOST_ROWS } from '../limits';
import { guessDelimiter } from './guess-delimiter';
import { MARKS, splitRows } from './split-rows';

const SAMPLE_LENGTH = 20_000;
const LAST_ROWS = 6;

function count(text: string, character: string, most: number): number {
  let found = 0;
  for (let at = text.indexOf(character); at >= 0 && found <= most; at = text.indexOf(character, at + 1))
    found++;
  return found;
}

/** Refuses by the number of lines and delimiters, before any field is made. */
function checkSize(text: string, delimiter: Delimiter): void {
  const lines = count(text, '\n', MOST_ROWS);
  checkCount('rows', lines);
  checkCount('cells', lines + count(text, MARKS[delimiter], MOST_CELLS));
}

/** Some programs put each whole line in quotation marks. */
function withoutLineQuotes(text: string): string {
  const lines = text.slice(0, SAMPLE_LENGTH).split('\n').slice(0, -1).filter(Boolean);
  const isWrapped =
    lines.length > 1 && lines.every((line) => /^"(?:[^"]|"")*"$/.test(line) && /[,;\t]/.test(line));
  return isWrapped ? text.replace(/^"(.*)"$/gm, (_, line: string) => line.replaceAll('""', '"')) : text;
}

/** R numbers its rows, and writes no heading over the numbers. */
function withRowNamesHeading(text: string, delimiter: Delimiter): string {
  const [header, first = ''] = text.slice(0, SAMPLE_LENGTH).split('\n', 2);
  if (!/^".*"$/.test(header) || !/^"1"[^"]/.test(first)) return text;
  const widths: number[] = [];
  splitRows(`${header}\n${first}`, delimiter, (fields) => widths.push(fields.length));
  const isUnquotedAfter = /[,;\t ]-?\d/.test(first);
  return widths[1] === widths[0] + 1 && isUnquotedAfter ? `"Row"${first[3]}${text}` : text;
}

/** The last row begins like those above it, but has fewer fields than all of them. */
function stopsShort(rows: string[][]): boolean {
  const [last, ...above] = rows.toReversed();
  return (
    above.length > 1 &&
    above.every((fields) => fields.length > last.length) &&
    /\d/.test(last[0]) &&
    last[0][0] === above[0][0][0]
  );
}

export function readDelimited(content: string, options: ImportOptions, hasLastLineEnd = true): Book {
  let text = content.replace(/\r\r\n|\r\n?/g, '\n').replaceAll('\f', '');
  // As in Excel, a "sep=" line is no row.
  const declared = /^"?sep=(.)"?[;,\t]*\n/i.exec(text);
  text = withoutLineQuotes(text.slice(declared?.[0].length));
  let named = DELIMITERS.find((name) => MARKS[name] === declared?.[1]);
  if (declared && !named) [text, named] = [text.replaceAll(declared[1], MARKS.tab), 'tab'];
  const sample = text.slice(
    0,
    text.length > SAMPLE_LENGTH ? text.lastIndexOf('\n', SAMPLE_LENGTH) + 1 || SAMPLE_LENGTH : undefined,
  );
  const delimiter = options.delimiter ?? named ?? guessDelimiter(sample, options);
  checkSize(text, delimiter);
  const builder = new GridBuilder();
  let rowNumber = 0;
  const last: string[][] = [];
  splitRows(withRowNamesHeading(text, delimiter), delimiter, (fields, runsOn) => {
    rowNumber++;
    if (last.push(fields) > LAST_ROWS) last.shift();
    if (runsOn)
      throw new Refusal(
        `A quotation mark in row ${rowNumber} is not closed, so the rows after it cannot be told apart. The file may be damaged.`,
      );
    checkCount('columns', fields.length);
    builder.add(rowNumber, fields);
  });
  const grid = builder.finish();
  const isDoubtful =
    delimiter === 'none' && !options.delimiter && !options.decimal && /^-?\d+,\d+\n/.test(text);
  const notes = isDoubtful
    ? [
        'Each line was read as one number with a decimal comma. If the comma separates two columns, choose it as the separator (--delimiter comma).',
      ]
    : [];
  if (!hasLastLineEnd && stopsShort(last))
    notes.push(`The file ends in the middle of row ${rowNumber}, so it may be incomplete. Check that row.`);
  return {
    sheets: [{ name: 'Sheet1', hidden: false, grid: () => grid }],
    notes: notes.map(caution),
    delimiter,
  };
}
