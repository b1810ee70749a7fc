import type { Question } from '@shared/ipc/import-channels';
import { Refusal } from '@shared/refusal';
import type { ImportOptions } from '@shared/schema/import-options';
import { remark, type ReadingNote } from '@shared/schema/reading-note';
import { nameKey, type Column, type Table } from '@shared/table';
import { timeColumn } from '@shared/time-column';
import { cumsum } from 'd3-array';
import { textOf, type Cell } from './cells/cell';
import type { CellColumn } from './cells/cell-column';
import { columnOf, stacked } from './cells/column-builder';
import { joinDateParts } from './columns/date-parts';
import { companionNotes } from './columns/companion-columns';
import { fillDittos } from './columns/dittos';
import type { RawColumn } from './columns/raw-column';
import { readColumns } from './columns/read-columns';
import { address, columnLetters, type Book, type Grid } from './grid';
import type { Layout, Part } from './layout/find-table';
import { joinTimes, orderWarning, sortedByDate } from './time-order';

export interface BuiltTable {
  table: Table;
  notes: ReadingNote[];
  questions: Question[];
  outOfOrder: boolean;
}

/** More blank rows than this are a distance, not results that are missing. */
const LONGEST_BLANK_RUN = 1000;

/** Grid rows and their numbers. */
interface Slots {
  rows: number[];
  numbers: number[];
}

const startsOf = (slots: Slots[]): number[] => [0, ...cumsum(slots.slice(0, -1), ({ rows }) => rows.length)];

/** In a table of one column a blank keeps its slot, as row −1. */
function slotsOf(grid: Grid, { rows, columns }: Part): Slots {
  const [first, last] = [rows[0], rows[rows.length - 1]];
  const isUnbroken = last - first + 1 === rows.length;
  const numbers = isUnbroken
    ? grid.rowNumbers.slice(first, last + 1)
    : rows.map((row) => grid.rowNumbers[row]);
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
function refuseSplitNumbers(grid: Grid, { header, rows }: Part): void {
  if (header.length === 0) return;
  const width = Math.max(...header.map((row) => grid.row(row).findLastIndex((cell) => cell !== '') + 1));
  if (width >= grid.columns.length) return;
  const isSplit = (cell: Cell, at: number, cells: Cell[]): boolean =>
    /^[-+<>]?\d+$/.test(textOf(cell)) && /^\d+$|^\d{3}\.\d+$/.test(textOf(cells[at + 1] ?? ''));
  const row = rows.find(
    (each) =>
      grid.cell(each, width) !== '' &&
      grid
        .row(each)
        .slice(0, width + 1)
        .some(isSplit),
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

/** Each column's cells from all the parts, with the letters of the sheet's column if it is the same in all. */
function rawColumnsOf(layout: Layout, slots: Slots[], names: string[]): (RawColumn & { letters?: string })[] {
  const { grid, parts, headings } = layout;
  const starts = startsOf(slots);
  return headings.map(({ name }, at) => {
    const namesBlocks = parts.length > 1 && at === headings.length - 1;
    const places = parts.map(
      (part) =>
        part.columns[
          parts.length === 1 ? at : part.headings.findIndex((each) => nameKey(each.name) === nameKey(name))
        ],
    );
    const cellsOf = ({ rows }: Slots, part: number): CellColumn =>
      grid.columns[places[part]]?.pick(rows) ??
      columnOf(rows.map(() => (namesBlocks ? parts[part].name : '')));
    const addressOf = (row: number): string => {
      const part = starts.findLastIndex((start) => start <= row);
      return address(grid, slots[part].numbers[row - starts[part]], grid.columnNumbers[places[part] ?? 0]);
    };
    const filled = new Set(places.filter((place) => place !== undefined));
    const letters =
      filled.size === 1 && !grid.transposed ? columnLetters(grid.columnNumbers[[...filled][0]]) : undefined;
    return { name: names[at], cells: stacked(slots.map(cellsOf)), address: addressOf, letters };
  });
}

export function buildTable(layout: Layout, book: Book, options: ImportOptions): BuiltTable {
  const { grid, parts, headings } = layout;
  if (book.delimiter === 'comma' && !options.delimiter && !options.transpose)
    parts.forEach((part) => refuseSplitNumbers(grid, part));
  const slots = parts.map((part) => slotsOf(grid, part));
  const raws = rawColumnsOf(layout, slots, namesOf(layout, options.aliases));
  const dittos = raws.flatMap(fillDittos);
  const blockType = parts.length > 1 ? [{ column: raws[raws.length - 1].name, type: 'text' as const }] : [];
  const read = readColumns(raws, { ...options, types: [...blockType, ...(options.types ?? [])] }, book);
  const columns = read.map(({ column }, at): Column => {
    const unit = column.type === 'number' && headings[at].unit;
    const sourceColumn = raws[at].letters;
    return { ...column, ...(unit && { unit }), ...(sourceColumn && { sourceColumn }) };
  });
  const sourceRows = new Uint32Array(raws[0]?.cells.length ?? 0);
  startsOf(slots).forEach((start, part) => sourceRows.set(slots[part].numbers, start));
  const addressOf = (column: Column, row: number): string =>
    (raws[columns.indexOf(column)] ?? raws[0]).address(row);
  const questions = read.flatMap(({ question }) => question ?? []);
  const hasDates =
    timeColumn({ columns }) !== undefined || questions.some(({ option }) => option === 'dates');
  const joined = hasDates ? null : joinDateParts(columns, sourceRows.length, addressOf);
  if (joined) columns.push(joined.column);
  const asWritten = { columns, rowCount: sourceRows.length, sourceRows };
  const general = [
    ...book.notes,
    ...layout.notes,
    ...dittos,
    ...companionNotes(raws),
    ...(joined?.notes ?? []),
    ...joinTimes(asWritten),
  ];
  const disorder = orderWarning(asWritten, addressOf, startsOf(slots));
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
