import { caution, remark, type ReadingNote } from '@shared/schema/reading-note';
import { listed } from '@shared/phrases';
import { range } from 'd3-array';
import { kindOf, quoted, type Cell } from '../cells/cell';
import { address, rowName, type Grid } from '../grid';
import type { Body } from './body';
import { headerRows, type Header } from './header-rows';
import type { Piece } from './pieces';
import { filledCells } from './rows';
import { isSummaryWord } from './words';

export const RUNS_ACROSS =
  'The results seem to run across the sheet, not down it. If so, transpose it (--transpose).';

const labelOf = (cells: Cell[]): Cell =>
  cells.find(isSummaryWord) ?? cells.find((cell) => kindOf(cell) === 'text') ?? filledCells(cells)[0];

function describeRows(grid: Grid, rows: number[]): string {
  const first = rows
    .slice(0, 10)
    .map((row) => `${rowName(grid, grid.rowNumbers[row])} (${quoted(labelOf(grid.row(row)))})`);
  return listed(first, rows.length);
}

function rowNames(grid: Grid, rows: number[]): string {
  return listed(
    rows.slice(0, 10).map((row) => rowName(grid, grid.rowNumbers[row])),
    rows.length,
  );
}

/** On the rows above a sheet's first table, and those between and below its tables. */
export function surroundingNotes(grid: Grid, pieces: Piece[]): ReadingNote[] {
  const sorted = pieces.toSorted((a, b) => a.start - b.start);
  const [{ header, start }] = sorted;
  const above = range(start).filter((row) => !headerRows(header).includes(row));
  const below = sorted.flatMap(({ end }, at) => {
    const next = sorted[at + 1];
    const nextTop = next
      ? Math.min(
          next.start,
          ...next.title,
          ...headerRows(next.header).filter((row) => row >= end),
          ...next.reprinted,
        )
      : grid.rowCount;
    return range(end, nextTop);
  });
  return [
    above.length > 0 && remark(`Left out above the table: ${describeRows(grid, above)}.`),
    below.length > 0 &&
      caution(
        `Left out as another table or notes below: ${describeRows(grid, below)}. To read these instead, set the range (--range).`,
      ),
  ].filter((note) => note !== false);
}

export function headerNotes(grid: Grid, { names, units, figures = [], start }: Header): ReadingNote[] {
  const mayBeResults = figures.includes(start - 1);
  return [
    names.length === 0 &&
      remark('No header row was found, so the columns are named by their place in the sheet.'),
    names.length > 1 && remark(`The column names were taken from ${rowNames(grid, names)}.`),
    units !== null && remark(`The units were taken from ${rowNames(grid, [units])}.`),
    figures.length > 0 &&
      (mayBeResults ? caution : remark)(
        `Left out as figures of the header, not results: ${describeRows(grid, figures)}.`,
      ),
  ].filter((note) => note !== false);
}

export function bodyNotes(grid: Grid, bodies: Body[]): ReadingNote[] {
  const { hiddenRows } = grid.markings;
  const [repeats, extras, inferred, doubtful] = (['repeats', 'extras', 'inferred', 'doubtful'] as const).map(
    (kind) => bodies.flatMap((body) => body[kind]),
  );
  const hidden =
    hiddenRows.size > 0
      ? bodies.flatMap(({ data }) => data.filter((row) => hiddenRows.has(grid.rowNumbers[row])))
      : [];
  return [
    repeats.length > 0 && remark(`Left out as a repeated header: ${rowNames(grid, repeats)}.`),
    extras.length > 0 && remark(`Left out as summary rows or notes: ${describeRows(grid, extras)}.`),
    inferred.length > 0 &&
      caution(
        `Left out as summary rows, because they hold the count, mean or spread of the rows next to them: ${describeRows(grid, inferred)}. To keep them, set a range with a last row (--range).`,
      ),
    doubtful.length > 0 &&
      caution(`Kept as results, but each may be a summary: ${describeRows(grid, doubtful)}.`),
    hidden.length > 0 &&
      caution(`Rows hidden in the sheet were read like any other: ${rowNames(grid, hidden)}.`),
  ].filter((note) => note !== false);
}

/** Names down the first column, and dates or many values beside them. */
function runsAcross(grid: Grid, { header: { names }, start, end }: Piece, columns: number[]): boolean {
  const rows = grid.rows(names[0] ?? start, Math.min(end, start + 50));
  const isNamed = (cells: Cell[], row: number): boolean =>
    kindOf(cells[columns[0]]) === 'text' || (row === 0 && (cells[columns[0]] === '' || rows.length === 1));
  if (columns.length < 5 || !rows.every(isNamed)) return false;
  // "Sample, Protein, 850, 852, 854": a result with a name of its own, and then its spectrum.
  const headsResult = (column: number): boolean =>
    names.length > 0 && kindOf(rows[0][column]) === 'text' && kindOf(rows[1]?.[column] ?? '') === 'number';
  if (columns.some(headsResult) && kindOf(rows[0][columns[columns.length >> 1]]) === 'number') return false;
  return (
    columns.length > 3 * rows.length || columns.slice(1).every((column) => kindOf(rows[0][column]) === 'date')
  );
}

export function columnNotes(
  grid: Grid,
  piece: Piece,
  { columns, aside, madeUp }: { columns: number[]; aside: number[]; madeUp: string[] },
): ReadingNote[] {
  const besideRow = (row: number): string[] =>
    aside
      .filter((column) => grid.isFilled(row, column))
      .map((column) => address(grid, grid.rowNumbers[row], grid.columnNumbers[column]));
  return [
    aside.length > 0 &&
      remark(`Left out beside the table: ${listed(range(grid.rowCount).flatMap(besideRow))}.`),
    piece.header.names.length > 0 &&
      madeUp.length > 0 &&
      remark(`Columns with no name, or the same name as another, are called: ${listed(madeUp)}.`),
    !grid.transposed && runsAcross(grid, piece, columns) && caution(RUNS_ACROSS),
  ].filter((note) => note !== false);
}
