import { Refusal } from '@shared/refusal';
import { DELIMITERS, type Delimiter, type ImportOptions } from '@shared/schema/import-options';
import { caution } from '@shared/schema/reading-note';
import { GridBuilder, type Book } from '../grid';
import { checkCount, MOST_CELLS, MOST_ROWS } from '../limits';
import { guessDelimiter } from './guess-delimiter';
import { takePlainRows } from './plain-rows';
import { MARKS, splitRows } from './split-rows';

const SAMPLE_LENGTH = 20_000;
const LAST_ROWS = 6;

const withLineFeeds = (text: string): string => text.replace(/\r\r\n|\r\n?/g, '\n').replaceAll('\f', '');

function count(text: string, character: string, most: number): number {
  let found = 0;
  for (let at = text.indexOf(character); at >= 0 && found <= most; at = text.indexOf(character, at + 1))
    found++;
  return found;
}

/** Judges by the sample, as counting a long text takes time. The grid keeps to the limits in any case. */
function looksTooLarge(text: string, sample: string, delimiter: Delimiter): boolean {
  const expected = (character: string): number =>
    (count(sample, character, Infinity) * text.length) / sample.length;
  return expected('\n') > 0.8 * MOST_ROWS || expected('\n') + expected(MARKS[delimiter]) > 0.8 * MOST_CELLS;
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

function startOfLastLines(text: string): number {
  let at = text.length;
  for (let line = 0; line < LAST_ROWS && at > 0; line++) at = text.lastIndexOf('\n', at - 1);
  return at + 1;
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

/** Finds the delimiter, and mends what some programs do to a whole file. */
function mended(content: string, options: ImportOptions): { text: string; delimiter: Delimiter } {
  let text = withLineFeeds(content);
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
  return { text: withRowNamesHeading(text, delimiter), delimiter };
}

export function readDelimited(content: string, options: ImportOptions, hasLastLineEnd = true): Book {
  const rawHead = content.slice(0, 3 * SAMPLE_LENGTH);
  const { text: head, delimiter } = mended(rawHead, options);
  // Most files need no mending, and their plain rows are read with the line ends that they have.
  const text = head === withLineFeeds(rawHead) ? content : mended(content, options).text;
  if (looksTooLarge(text, head, delimiter)) checkSize(text, delimiter);
  const builder = new GridBuilder();
  const plainUpTo = delimiter === 'space' ? 0 : startOfLastLines(text);
  const plain = takePlainRows(text, MARKS[delimiter], plainUpTo, builder);
  let rowNumber = plain.rowCount;
  const last: string[][] = [];
  const addRow = (fields: string[], runsOn: boolean): void => {
    rowNumber++;
    if (last.push(fields) > LAST_ROWS) last.shift();
    if (runsOn)
      throw new Refusal(
        `A quotation mark in row ${rowNumber} is not closed, so the rows after it cannot be told apart. The file may be damaged.`,
      );
    checkCount('columns', fields.length);
    builder.add(rowNumber, fields);
  };
  const rest = withLineFeeds(text.slice(plain.end));
  checkSize(rest, delimiter);
  splitRows(rest, delimiter, addRow, plain.width);
  const grid = builder.finish();
  const isDoubtful =
    delimiter === 'none' && !options.delimiter && !options.decimal && /^-?\d+,\d+\n/.test(head);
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
