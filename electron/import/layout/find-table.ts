import type { ReadingFacts } from '@shared/ipc/import-channels';
import { nameKey } from '@shared/table';
import { Refusal } from '@shared/refusal';
import type { ImportOptions } from '@shared/schema/import-options';
import { caution, type ReadingNote } from '@shared/schema/reading-note';
import { counted } from '@shared/phrases';
import { group, range } from 'd3-array';
import { isValue, kindOf } from '../cells/cell';
import { cropped, parseRange, rowName, transposed, type Area, type Grid } from '../grid';
import { findBlocks, likeliestBlock, type Block } from './blocks';
import { sortRows, type Body } from './body';
import { chooseTables, type Wanted } from './choose-tables';
import { headerRows, isUnitsRow, type Header } from './header-rows';
import { headingsOf, type Heading } from './headings';
import { bodyNotes, columnNotes, headerNotes, surroundingNotes } from './layout-notes';
import type { Piece } from './pieces';
import { tablesIn, type SheetTable } from './sheet-tables';
import { columnGroups, filledCells, habitsOf, mainColumns } from './rows';

/** The rows under one header. Rows and columns are indexes into the grid. */
export interface Part {
  name: string;
  header: number[];
  rows: number[];
  columns: number[];
  headings: Heading[];
}

/** Where a sheet's table lies. */
export interface Layout {
  grid: Grid;
  /** Several if blocks are read one under another, each column under its name. */
  parts: Part[];
  /** Of all parts; if they are several, the last is that of a column of their names. */
  headings: Heading[];
  notes: ReadingNote[];
  blocks: ReadingFacts['blocks'];
  /** The blocks to ask for, to read the same again. */
  chosenBlocks?: string[];
}

const LONGEST_TITLE = 100;

/** Everything under the given row, whatever other headers follow. */
function blockAt(grid: Grid, headerRow: number, blocks: Block[]): Block {
  const end = grid.rowCount;
  const from = (header: Header): Block => ({
    ...header,
    end,
    valued: blocks.flatMap(({ valued }) => valued).filter((row) => row >= header.start),
  });
  if (headerRow === 0) return from({ names: [], units: null, start: 0 });
  const row = grid.rowNumbers.indexOf(headerRow);
  if (row < 0)
    throw new Refusal(
      `The header cannot be in ${rowName(grid, headerRow)}, which is empty or outside the range.`,
    );
  const deep = blocks.find((block) => block.figures?.length && headerRows(block).includes(row));
  if (deep)
    return from({
      ...deep,
      names: [row],
      figures: deep.figures?.filter((each) => each > row),
      units: deep.units === row ? null : deep.units,
    });
  const habits = habitsOf(grid, range(row + 2, end));
  const units = row + 1 < end && isUnitsRow(grid, row + 1, habits) ? row + 1 : null;
  return from({ names: [row], units, start: (units ?? row) + 1 });
}

function someBetween(start: number, end: number, test: (row: number) => boolean): boolean {
  for (let row = start; row < end; row++) if (test(row)) return true;
  return false;
}

/** The block's columns, less those that are empty in it and boxes of figures at its side. */
function columnsOf(grid: Grid, pieces: Piece[], main: number[]): { kept: number[]; aside: number[] } {
  const [{ header: block }] = pieces;
  const someRow = (test: (row: number) => boolean): boolean =>
    block.names.some(test) || pieces.some(({ start, end }) => someBetween(start, end, test));
  const isNamed = (column: number): boolean =>
    block.names.some((row) => kindOf(grid.cell(row, column)) === 'text');
  const isLabelledFigure = ([label, figure]: number[]): boolean =>
    block.names.length === 1 &&
    grid.columns[figure].kind(block.names[0]) === 'number' &&
    !someRow((row) => isValue(grid.columns[label].kind(row)));
  const layout = { kept: [] as number[], aside: [] as number[] };
  for (const group of columnGroups(grid)) {
    const used = group.filter((column) => someRow((row) => grid.isFilled(row, column)));
    const isBox = layout.kept.length > 0 && used.length === 2 && isLabelledFigure(used);
    const belongs = !isBox && (used.some((column) => main.includes(column)) || used.every(isNamed));
    (belongs ? layout.kept : layout.aside).push(...used);
  }
  return layout.kept.length > 0 ? layout : { kept: layout.aside, aside: [] };
}

/** An empty column counts if it has a name, unless that name is merged over a neighbour with the data. */
function usedColumns(grid: Grid, { names }: Header, data: number[], columns: number[]): number[] {
  const holds = (rows: number[], column: number): boolean => rows.some((row) => grid.isFilled(row, column));
  const lendsName = (column: number): boolean =>
    names.length === 1 &&
    grid.markings.merges.some(
      ({ top, left, right }) =>
        top === grid.rowNumbers[names[0]] &&
        left === grid.columnNumbers[column] &&
        grid.columnNumbers[column + 1] <= right &&
        holds(data, column + 1),
    );
  return columns.filter((column) => holds(data, column) || (holds(names, column) && !lendsName(column)));
}

/** Without a header, the title is the rows at the top that begin with words where the rest have a date or a number. */
function withoutTitle(grid: Grid, block: Block): Block {
  if (block.names.length > 0) return block;
  const habits = habitsOf(grid, range(block.start, block.end));
  const key = habits.findIndex(({ filled }) => filled > 0.5);
  if (key < 0 || habits[key].kind === 'text') return block;
  let { start } = block;
  while (start < block.end - 1 && kindOf(filledCells(grid.row(start))[0]) === 'text') start++;
  return { ...block, start };
}

function chooseBlock(grid: Grid, blocks: Block[], isWanted: Wanted): Block {
  const everyColumn = range(grid.columnNumbers.length);
  const fits = (header: Header): boolean => isWanted(headingsOf(grid, header, everyColumn).headings);
  const wanted = likeliestBlock(grid, blocks.filter(fits));
  if (wanted) return withoutTitle(grid, wanted);
  // The user's names show where the header is, if its looks did not.
  const named = range(Math.min(grid.rowCount - 1, LONGEST_TITLE)).find(
    (row) =>
      !grid.row(row).some((cell) => isValue(kindOf(cell))) &&
      fits({ names: [row], units: null, start: row + 1 }),
  );
  const likeliest = named === undefined && likeliestBlock(grid, blocks);
  return likeliest ? withoutTitle(grid, likeliest) : blockAt(grid, grid.rowNumbers[named ?? 0], blocks);
}

function partOf(
  grid: Grid,
  tables: SheetTable[],
  main: number[],
  area: Area | null,
): Part & { body: Body; notes: ReadingNote[] } {
  const pieces = tables.flatMap((table) => table.pieces).sort((a, b) => a.start - b.start);
  const [{ header }] = pieces;
  const { kept, aside } = area
    ? { kept: range(grid.columnNumbers.length), aside: [] }
    : columnsOf(grid, pieces, main);
  const body = sortRows(grid, pieces, kept, area !== null && area.bottom < Infinity);
  const columns = usedColumns(grid, header, body.data, kept);
  const { headings, madeUp } = headingsOf(grid, header, columns);
  const notes = [...headerNotes(grid, header), ...columnNotes(grid, pieces[0], { columns, aside, madeUp })];
  return { name: tables[0].name, header: header.names, rows: body.data, columns, headings, body, notes };
}

/** Each name once. A unit that differs between blocks is no unit of the whole column. */
function joinedHeadings(parts: Part[]): Heading[] {
  if (parts.length === 1) return parts[0].headings;
  const byName = group(
    parts.flatMap((part) => part.headings),
    ({ name }) => nameKey(name),
  );
  const headings = [...byName.values()].map(([first, ...others]) =>
    others.every(({ unit }) => unit === first.unit) ? first : { name: first.name, aliases: first.aliases },
  );
  let name = 'Block';
  for (let copy = 2; byName.has(nameKey(name)); copy++) name = `Block (${copy})`;
  return [...headings, { name, aliases: [] }];
}

/** Null if the sheet, or the range, is empty. `isWanted` prefers a table by its column names. */
export function findTable(sheet: Grid, options: ImportOptions, isWanted: Wanted): Layout | null {
  const area = options.range ? parseRange(options.range) : null;
  const inRange = area ? cropped(sheet, area) : sheet;
  const grid = options.transpose ? transposed(inRange) : inRange;
  if (grid.rowCount === 0) return null;
  const main = mainColumns(grid);
  const blocks = findBlocks(grid, main);
  const block =
    options.headerRow === undefined
      ? chooseBlock(grid, blocks, isWanted)
      : blockAt(grid, options.headerRow, blocks);
  const before = blocks.filter(({ end }) => end <= block.start && end <= (block.names[0] ?? end));
  const after = blocks.filter(({ start }) => start > block.end);
  const tables = tablesIn(grid, [...before, block, ...after], block);
  const choice = chooseTables(grid, tables, block, options, isWanted);
  const parts = choice.groups.map((group) => partOf(grid, group, main, area));
  const notes = [
    ...choice.notes,
    ...surroundingNotes(
      grid,
      tables.flatMap(({ pieces }) => pieces),
    ),
    ...parts[0].notes,
    ...bodyNotes(
      grid,
      parts.map(({ body }) => body),
    ),
  ];
  const beyond = area ? sheet.rowNumbers.filter((number) => number > area.bottom).length : 0;
  if (beyond > 0)
    notes.push(caution(`Left out: ${counted(beyond, 'row')} below the range ${options.range}.`));
  const namesOf = (some: SheetTable[]): string[] => some.map(({ name }) => name);
  return {
    grid,
    parts,
    headings: joinedHeadings(parts),
    notes,
    blocks: tables.length > 1 ? { all: namesOf(tables), read: namesOf(choice.groups.flat()) } : undefined,
    chosenBlocks: choice.blocks,
  };
}
