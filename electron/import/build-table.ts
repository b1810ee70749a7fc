import type { Question } from '@shared/ipc/import-channels';
import { Refusal } from '@shared/refusal';
import type { ImportOptions } from '@shared/schema/import-options';
import { remark, type ReadingNote } from '@shared/schema/reading-note';
import { nameKey, type Column, type Table } from '@shared/table';
import { range } from 'd3-array';
import { textOf, type Cell } from './cells/cell';
import { companionNotes } from './columns/companion-columns';
import { fillDittos } from './columns/dittos';
import type { RawColumn } from './columns/raw-column';
import { readColumns } from './columns/read-columns';
import { address, columnLetters, type Book } from './grid';
import type { Layout } from './layout/find-table';
import { joinTimes, orderWarning, sortedByDate } from './time-order';

export interface BuiltTable {
  table: Table;
  notes: ReadingNote[];
  questions: Question[];
  outOfOrder: boolean;
}

/** More blank rows than this are a distance, not results that are missing. */
const LONGEST_BLANK_RUN = 1000;

/** Grid rows and their numbers. In a table of one column a blank keeps its slot, as row −1. */
function slotsOf({ grid, rows, columns }: Layout): { rows: number[]; numbers: number[] } {
  const numbers = rows.map((row) => grid.rowNumbers[row]);
  if (columns.length > 1) return { rows, numbers };
  const slots = { rows: [] as number[], numbers: [] as number[] };
  rows.forEach((row, at) => {
    const blanks = rows[at - 1] === row - 1 ? numbers[at] - numbers[at - 1] - 1 : 0;
    for (let back = blanks > LONGEST_BLANK_RUN ? 0 : blanks; back >= 0; back--) {
      slots.rows.push(back === 0 ? row : -1);
      slots.numbers.push(numbers[at] - back);
    }
  });
  return slots;
}

/** "2025-03-01,12,4" under "Date,Result" would read as 12. */
function refuseSplitNumbers({ grid, header, rows }: Layout): void {
  if (header.length === 0) return;
  const width = Math.max(...header.map((row) => grid.rows[row].findLastIndex((cell) => cell !== '') + 1));
  const isSplit = (cell: Cell, at: number, cells: Cell[]): boolean =>
    /^[-+<>]?\d+$/.test(textOf(cell)) && /^\d+$|^\d{3}\.\d+$/.test(textOf(cells[at + 1] ?? ''));
  const row = rows.find(
    (each) => (grid.rows[each][width] ?? '') !== '' && grid.rows[each].slice(0, width + 1).some(isSplit),
  );
  if (row === undefined) return;
  throw new Refusal(
    `Row ${grid.rowNumbers[row]} has more fields than the header has names, so a comma may have split a number in two. Save the file with semicolons or decimal points, or, if the commas do separate columns, say so (--delimiter comma).`,
  );
}

/** Under a two-row header, a column may go by either row's text or by both, if no other column shares it. */
export function namesOf({ headings }: Pick<Layout, 'headings'>, asked: readonly string[] = []): string[] {
  const names = headings.map(({ name }) => name);
  for (const key of asked.map(nameKey)) {
    if (names.some((name) => nameKey(name) === key)) continue;
    const matches = headings.flatMap(({ aliases }, at) =>
      aliases.filter((part) => nameKey(part) === key).map((part) => ({ part, at })),
    );
    if (matches.length === 1) names[matches[0].at] = matches[0].part;
  }
  return names;
}

export function buildTable(layout: Layout, book: Book, options: ImportOptions): BuiltTable {
  const { grid, headings } = layout;
  if (book.delimiter === 'comma' && !options.delimiter && !options.transpose) refuseSplitNumbers(layout);
  const slots = slotsOf(layout);
  const names = namesOf(layout, options.aliases);
  const raws = layout.columns.map((column, at): RawColumn => ({
    name: names[at],
    cells: slots.rows.map((row) => (row < 0 ? '' : grid.rows[row][column])),
    address: (row) => address(grid, slots.numbers[row], grid.columnNumbers[column]),
  }));
  const dittos = raws.flatMap(fillDittos);
  const read = readColumns(raws, options, book);
  const columns = range(read.length).map((at): Column => {
    const { column } = read[at];
    const unit = column.type === 'number' && headings[at].unit;
    const sourceColumn = !grid.transposed && columnLetters(grid.columnNumbers[layout.columns[at]]);
    return { ...column, ...(unit && { unit }), ...(sourceColumn && { sourceColumn }) };
  });
  const asWritten = { columns, rowCount: slots.rows.length, sourceRows: Uint32Array.from(slots.numbers) };
  const general = [
    ...book.notes,
    ...layout.notes,
    ...dittos,
    ...companionNotes(raws),
    ...joinTimes(asWritten),
  ];
  const disorder = orderWarning(asWritten, (column, row) => raws[columns.indexOf(column)].address(row));
  const questions = read.flatMap(({ question }) => question ?? []);
  const sorts = options.sort && !questions.some(({ option }) => option === 'dates');
  if (disorder)
    general.push(
      sorts
        ? remark('The rows were sorted by date, oldest first.')
        : { text: disorder, level: 'caution', topic: 'order' },
    );
  return {
    table: sorts ? sortedByDate(asWritten) : asWritten,
    notes: [
      ...general,
      ...read.flatMap(({ column, notes }) => notes.map((note) => ({ ...note, column: column.name }))),
    ],
    questions,
    outOfOrder: disorder !== null,
  };
}
