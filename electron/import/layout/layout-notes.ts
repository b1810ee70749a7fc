import { caution, remark, type ReadingNote } from '@shared/schema/reading-note';
import { listed } from '@shared/phrases';
import { range } from 'd3-array';
import { kindOf, quoted, type Cell } from '../cells/cell';
import { address, rowName, type Grid } from '../grid';
import type { Block } from './blocks';
import type { Body } from './body';
import { filledCells } from './rows';

export const RUNS_ACROSS =
  'The results seem to run across the sheet, not down it. If so, transpose it (--transpose).';

function describeRows(grid: Grid, rows: number[]): string {
  const first = rows
    .slice(0, 10)
    .map((row) => `${rowName(grid, grid.rowNumbers[row])} (${quoted(filledCells(grid.rows[row])[0])})`);
  return listed(first, rows.length);
}

export function rowNotes(grid: Grid, block: Block, body: Body): ReadingNote[] {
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
    above.length > 0 && remark(`Left out above the table: ${describeRows(grid, above)}.`),
    block.names.length === 0 &&
      remark('No header row was found, so the columns are named by their place in the sheet.'),
    block.names.length > 1 && remark(`The column names were taken from ${names(block.names)}.`),
    block.units !== null && remark(`The units were taken from ${names([block.units])}.`),
    body.repeats.length > 0 && remark(`Left out as a repeated header: ${names(body.repeats)}.`),
    body.extras.length > 0 &&
      remark(`Left out as summary rows or notes: ${describeRows(grid, body.extras)}.`),
    below.length > 0 &&
      caution(
        `Left out as another table or notes below: ${describeRows(grid, below)}. To read these instead, set the range (--range).`,
      ),
    hidden.length > 0 && caution(`Rows hidden in the sheet were read like any other: ${names(hidden)}.`),
  ].filter((note) => note !== false);
}

/** Names down the first column, and dates or many values beside them. */
function runsAcross(grid: Grid, { names, start, end }: Block, columns: number[]): boolean {
  const rows = grid.rows.slice(names[0] ?? start, Math.min(end, start + 50));
  const isNamed = (cells: Cell[], row: number): boolean =>
    kindOf(cells[columns[0]]) === 'text' || (row === 0 && (cells[columns[0]] === '' || rows.length === 1));
  if (columns.length < 5 || !rows.every(isNamed)) return false;
  return (
    columns.length > 3 * rows.length || columns.slice(1).every((column) => kindOf(rows[0][column]) === 'date')
  );
}

export function columnNotes(
  grid: Grid,
  block: Block,
  { columns, aside, madeUp }: { columns: number[]; aside: number[]; madeUp: string[] },
): ReadingNote[] {
  const besideRow = (cells: Cell[], row: number): string[] =>
    aside
      .filter((column) => cells[column] !== '')
      .map((column) => address(grid, grid.rowNumbers[row], grid.columnNumbers[column]));
  return [
    aside.length > 0 && remark(`Left out beside the table: ${listed(grid.rows.flatMap(besideRow))}.`),
    block.names.length > 0 &&
      madeUp.length > 0 &&
      remark(`Columns with no name, or the same name as another, are called: ${listed(madeUp)}.`),
    !grid.transposed && runsAcross(grid, block, columns) && caution(RUNS_ACROSS),
  ].filter((note) => note !== false);
}
