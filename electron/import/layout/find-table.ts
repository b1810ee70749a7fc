import { Refusal } from '@shared/refusal';
import type { ImportOptions } from '@shared/schema/import-options';
import { caution, type ReadingNote } from '@shared/schema/reading-note';
import { counted } from '@shared/phrases';
import { range } from 'd3-array';
import { isValue, kindOf } from '../cells/cell';
import { cropped, parseRange, rowName, transposed, type Grid } from '../grid';
import { findBlocks, likeliestBlock, type Block } from './blocks';
import { sortRows } from './body';
import { isUnitsRow, type Header } from './header-rows';
import { headingsOf, type Heading } from './headings';
import { columnNotes, rowNotes } from './layout-notes';
import { columnGroups, filledCells, habitsOf, mainColumns } from './rows';

/** Where a sheet's table lies. Rows and columns are indexes into the grid. */
export interface Layout {
  grid: Grid;
  header: number[];
  rows: number[];
  columns: number[];
  headings: Heading[];
  notes: ReadingNote[];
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
  const isLabelledFigure = ([label, figure]: number[]): boolean =>
    block.names.length === 1 &&
    kindOf(rows[0][figure]) === 'number' &&
    rows.every((cells) => !isValue(kindOf(cells[label])));
  const layout = { kept: [] as number[], aside: [] as number[] };
  for (const group of columnGroups(grid)) {
    const used = group.filter((column) => rows.some((cells) => cells[column] !== ''));
    const isBox = layout.kept.length > 0 && used.length === 2 && isLabelledFigure(used);
    const belongs = !isBox && (used.some((column) => main.includes(column)) || used.every(isNamed));
    (belongs ? layout.kept : layout.aside).push(...used);
  }
  return layout.kept.length > 0 ? layout : { kept: layout.aside, aside: [] };
}

/** An empty column counts if it has a name, unless that name is merged over a neighbour with the data. */
function usedColumns(grid: Grid, { names }: Block, data: number[], columns: number[]): number[] {
  const holds = (rows: number[], column: number): boolean =>
    rows.some((row) => grid.rows[row][column] !== '');
  const lendsName = (column: number): boolean =>
    names.length === 1 &&
    grid.merges.some(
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
  while (start < block.end - 1 && kindOf(filledCells(grid.rows[start])[0]) === 'text') start++;
  return { ...block, start };
}

type Wanted = (headings: Heading[]) => boolean;

function chooseBlock(grid: Grid, main: number[], isWanted: Wanted): Block {
  const blocks = findBlocks(grid, main);
  const everyColumn = range(grid.columnNumbers.length);
  const fits = (header: Header): boolean => isWanted(headingsOf(grid, header, everyColumn).headings);
  const wanted = likeliestBlock(grid, blocks.filter(fits));
  if (wanted) return withoutTitle(grid, wanted);
  // The user's names show where the header is, if its looks did not.
  const named = range(Math.min(grid.rows.length - 1, LONGEST_TITLE)).find(
    (row) =>
      !grid.rows[row].some((cell) => isValue(kindOf(cell))) &&
      fits({ names: [row], units: null, start: row + 1 }),
  );
  const likeliest = named === undefined && likeliestBlock(grid, blocks);
  return likeliest ? withoutTitle(grid, likeliest) : blockAt(grid, grid.rowNumbers[named ?? 0]);
}

/** Null if the sheet, or the range, is empty. `isWanted` prefers a table by its column names. */
export function findTable(sheet: Grid, options: ImportOptions, isWanted: Wanted): Layout | null {
  const area = options.range ? parseRange(options.range) : null;
  const inRange = area ? cropped(sheet, area) : sheet;
  const grid = options.transpose ? transposed(inRange) : inRange;
  if (grid.rows.length === 0) return null;
  const main = mainColumns(grid);
  const block =
    options.headerRow === undefined ? chooseBlock(grid, main, isWanted) : blockAt(grid, options.headerRow);
  const { kept, aside } = area
    ? { kept: range(grid.columnNumbers.length), aside: [] }
    : columnsOf(grid, block, main);
  const body = sortRows(grid, block, kept, area !== null && area.bottom < Infinity);
  const columns = usedColumns(grid, block, body.data, kept);
  const { headings, madeUp } = headingsOf(grid, block, columns);
  const notes = [...rowNotes(grid, block, body), ...columnNotes(grid, block, { columns, aside, madeUp })];
  const beyond = area ? sheet.rowNumbers.filter((number) => number > area.bottom).length : 0;
  if (beyond > 0)
    notes.push(caution(`Left out: ${counted(beyond, 'row')} below the range ${options.range}.`));
  return { grid, header: block.names, rows: body.data, columns, headings, notes };
}
