import { Refusal } from '@shared/refusal';
import type { ImportOptions } from '@shared/schema/import-options';
import { counted, listed } from '@shared/wording';
import { range } from 'd3-array';
import { isValue, kindOf, quoted } from '../cells/cell';
import { address, cropped, parseRange, rowName, transposed, type Grid } from '../grid';
import { findBlocks, likeliestBlock, type Block } from './blocks';
import { isUnitsRow } from './header-rows';
import { sortRows, type Body } from './body';
import { headingsOf, type Heading } from './headings';
import { columnGroups, filledCells, habitsOf, mainColumns } from './rows';

/** Where a sheet's table lies. Rows and columns are indexes into the grid. */
export interface Layout {
  grid: Grid;
  header: number[];
  rows: number[];
  columns: number[];
  headings: Heading[];
  notes: string[];
}

const LONGEST_TITLE = 100;

function blockAt(grid: Grid, headerRow: number): Block {
  const end = grid.rows.length;
  if (headerRow === 0) return { names: [], units: null, start: 0, end, valued: [] };
  const row = grid.rowNumbers.indexOf(headerRow);
  if (row < 0)
    throw new Refusal(
      `The header cannot be in ${rowName(grid, headerRow)}, which is empty or outside the range.`,
    );
  const habits = habitsOf(grid, range(row + 2, end));
  const units = row + 1 < end && isUnitsRow(grid, row + 1, habits) ? row + 1 : null;
  return { names: [row], units, start: (units ?? row) + 1, end, valued: [] };
}

/** The block's columns, less those that are empty in it and boxes of figures at its side. */
function columnsOf(grid: Grid, block: Block, main: number[]): { kept: number[]; aside: number[] } {
  const rows = grid.rows.slice(block.names[0] ?? block.start, block.end);
  const isNamed = (column: number): boolean =>
    block.names.some((row) => kindOf(grid.rows[row][column]) === 'text');
  const layout = { kept: [] as number[], aside: [] as number[] };
  for (const group of columnGroups(grid)) {
    const used = group.filter((column) => rows.some((cells) => cells[column] !== ''));
    const belongs = used.some((column) => main.includes(column)) || used.every(isNamed);
    (belongs ? layout.kept : layout.aside).push(...used);
  }
  return layout.kept.length > 0 ? layout : { kept: layout.aside, aside: [] };
}

function describeRows(grid: Grid, rows: number[]): string {
  const first = rows
    .slice(0, 10)
    .map((row) => `${rowName(grid, grid.rowNumbers[row])} (${quoted(filledCells(grid.rows[row])[0])})`);
  return listed(first, rows.length);
}

function rowNotes(grid: Grid, block: Block, body: Body): string[] {
  const names = (rows: number[]): string =>
    listed(
      rows.slice(0, 10).map((row) => rowName(grid, grid.rowNumbers[row])),
      rows.length,
    );
  const above = range(block.start).filter((row) => !block.names.includes(row) && row !== block.units);
  const hidden =
    grid.hiddenRows.size > 0 ? body.data.filter((row) => grid.hiddenRows.has(grid.rowNumbers[row])) : [];
  const below = range(block.end, grid.rows.length);
  return [
    above.length > 0 && `Left out above the table: ${describeRows(grid, above)}.`,
    block.names.length === 0 &&
      'No header row was found, so the columns are named by their place in the sheet.',
    block.names.length > 1 && `The column names were taken from ${names(block.names)}.`,
    block.units !== null && `The units were taken from ${names([block.units])}.`,
    body.repeats.length > 0 && `Left out as a repeated header: ${names(body.repeats)}.`,
    body.extras.length > 0 && `Left out as summary rows or notes: ${describeRows(grid, body.extras)}.`,
    below.length > 0 &&
      `Left out as another table or notes below: ${describeRows(grid, below)}. To read these instead, set the range (--range).`,
    hidden.length > 0 && `Rows hidden in the sheet were read like any other: ${names(hidden)}.`,
  ].filter((note) => note !== false);
}

/** Without a header, the rows of a title are those before a blank row that are unlike the rest. */
function withoutTitle(grid: Grid, block: Block): Block {
  if (block.names.length > 0) return block;
  const habits = habitsOf(grid, range(block.start, block.end));
  const key = habits.findIndex(({ filled }) => filled > 0.5);
  if (key < 0 || habits[key].kind === 'text') return block;
  let { start } = block;
  while (start < block.end - 1 && kindOf(filledCells(grid.rows[start])[0]) === 'text') start++;
  return { ...block, start };
}

/** Names down the first column, and dates or many values beside them. */
function runsAcross(grid: Grid, { names, start, end }: Block, columns: number[]): boolean {
  const rows = grid.rows.slice(names[0] ?? start, Math.min(end, start + 50));
  if (columns.length < 5 || !rows.every((cells) => kindOf(cells[columns[0]]) === 'text')) return false;
  return (
    columns.length > 3 * rows.length || columns.slice(1).every((column) => kindOf(rows[0][column]) === 'date')
  );
}

/** Null if the sheet, or the range, is empty. `isWanted` prefers a block by its column names. */
export function findTable(
  sheet: Grid,
  options: ImportOptions,
  isWanted: (headings: Heading[]) => boolean,
): Layout | null {
  const area = options.range ? parseRange(options.range) : null;
  const inRange = area ? cropped(sheet, area) : sheet;
  const grid = options.transpose ? transposed(inRange) : inRange;
  if (grid.rows.length === 0) return null;
  const main = mainColumns(grid);
  const blocks =
    options.headerRow === undefined ? findBlocks(grid, main) : [blockAt(grid, options.headerRow)];
  const everyColumn = range(grid.columnNumbers.length);
  const wanted = blocks.filter((block) => isWanted(headingsOf(grid, block, everyColumn).headings));

  const isWantedHeader = (row: number): boolean =>
    !grid.rows[row].some((cell) => isValue(kindOf(cell))) &&
    isWanted(
      headingsOf(grid, { names: [row], units: null, start: row + 1 }, everyColumn).headings.filter(
        ({ name }) => !/^(Column|Row) \w+$/.test(name),
      ),
    );
  // The user's names show where the header is, if its looks did not.
  const named =
    wanted.length > 0 || options.headerRow !== undefined
      ? undefined
      : range(Math.min(grid.rows.length - 1, LONGEST_TITLE)).find(isWantedHeader);
  const found =
    named === undefined
      ? (likeliestBlock(grid, wanted.length > 0 ? wanted : blocks) ?? blockAt(grid, grid.rowNumbers[0]))
      : blockAt(grid, grid.rowNumbers[named]);
  const block = options.headerRow === undefined ? withoutTitle(grid, found) : found;
  const { kept, aside } = area ? { kept: everyColumn, aside: [] } : columnsOf(grid, block, main);
  const body = sortRows(grid, block, kept, area !== null && area.bottom < Infinity);
  const isUsed = (column: number): boolean =>
    [block.names, body.data].some((rows) => rows.some((row) => grid.rows[row][column] !== ''));
  const columns = kept.filter(isUsed);
  const { headings, madeUp } = headingsOf(grid, block, columns);
  const notes = rowNotes(grid, block, body);
  const beyond = area ? sheet.rowNumbers.filter((number) => number > area.bottom).length : 0;
  if (beyond > 0) notes.push(`Left out: ${counted(beyond, 'row')} below the range ${options.range}.`);
  if (!grid.transposed && runsAcross(grid, block, columns))
    notes.push('The results seem to run across the sheet, not down it. If so, transpose it (--transpose).');
  if (aside.length > 0) {
    const cells = grid.rows.flatMap((row, at) =>
      aside
        .filter((column) => row[column] !== '')
        .map((column) => address(grid, grid.rowNumbers[at], grid.columnNumbers[column])),
    );
    notes.push(`Left out beside the table: ${listed(cells)}.`);
  }
  if (block.names.length > 0 && madeUp.length > 0)
    notes.push(`Columns with no name, or the same name as another, are called: ${listed(madeUp)}.`);
  return { grid, header: block.names, rows: body.data, columns, headings, notes };
}
