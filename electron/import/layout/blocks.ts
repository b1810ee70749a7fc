import { greatest, range } from 'd3-array';
import { isValue, kindOf, textOf, type Cell } from '../cells/cell';
import type { Grid } from '../grid';
import { cover, headerAmong, isHeaderBesideFigures, isNumberedHeader, type Header } from './header-rows';
import {
  columnsWhere,
  filledCells,
  followsGap,
  habitsOf,
  keyColumn,
  looksLike,
  saysTheSame,
  type Habit,
} from './rows';
import { isSummaryWord, RESULT } from './words';

/** A header and what lies under it, as indexes into the grid's rows. */
export interface Block extends Header {
  end: number;
  /** Those of its rows that hold a number or a date. */
  valued: number[];
}

const NEARBY = 12;
const LONGEST_TITLE = 60;
/** A sheet in more pieces than this is one table with many remarks. */
const MOST_BREAKS = 2000;

function habitsIn(grid: Grid, rows: number[], main: Set<number>): Habit[] {
  return habitsOf(grid, rows).map((habit, column) =>
    main.has(column) ? habit : { ...habit, kind: 'blank', filled: 0 },
  );
}

/** Whether the rows after some words carry on as those before them did. */
function carriesOn(before: Habit[], after: Habit[]): boolean {
  const key = keyColumn(before);
  const clashes = before.some(
    ({ kind }, column) => kind !== after[column].kind && kind !== 'blank' && after[column].kind !== 'blank',
  );
  const [wide, narrow] = [before, after]
    .map((habits) => columnsWhere(habits, ({ kind }) => isValue(kind)).length)
    .sort((a, b) => b - a);
  if (clashes || wide > 2 * narrow) return false;
  return before[key].kind !== 'text' || after[key].kind === 'blank' || before[key].words === after[key].words;
}

/** The same names in other columns: what follows cannot be read under the first header. */
function reorders(earlier: Cell[], later: Cell[]): boolean {
  const names = earlier.map((cell) => textOf(cell).toLowerCase());
  const places = later.map((cell) => (cell === '' ? -1 : names.indexOf(textOf(cell).toLowerCase())));
  const isMoved = (place: number, column: number): boolean => place >= 0 && names[place] !== names[column];
  return places.filter((place) => place >= 0).length > 1 && places.some(isMoved);
}

/** A box of targets and limits, with its labels down the side or along the top. */
function holdsSettings(grid: Grid, { names, valued }: Block): boolean {
  const isSetting = (cell: Cell): boolean => isSummaryWord(cell) && textOf(cell).length > 'Max'.length;
  // "Site, Mean, SD" heads summarised results, not settings.
  const headsSettings = (cells: Cell[]): boolean =>
    cells.filter(isSummaryWord).length > 1 &&
    (isSetting(cells[0]) || cells.some((cell) => /^(target|nominal|sollwert|cible)/i.test(textOf(cell))));
  return (
    valued.some((row) => isSetting(filledCells(grid.rows[row])[0])) ||
    names.some((row) => headsSettings(filledCells(grid.rows[row])))
  );
}

/** Words in the midst of a table start another only if they are a header, and not the same header again. */
function startsAnother(grid: Grid, current: Block, next: Header, before: Habit[], after: Habit[]): boolean {
  if (cover(grid, next.names, after) < 0.6) return false;
  const row = next.names[next.names.length - 1];
  const cells = grid.rows[row];
  const said = [...current.names, current.units ?? -1].map((each) => grid.rows[each] ?? []);
  if (next.names.some((each) => said.some((earlier) => saysTheSame(earlier, grid.rows[each])))) return false;
  if (said.some((earlier) => reorders(earlier, cells))) return true;
  const key = keyColumn(after);
  const filled = filledCells(cells);
  const isTitleSized = current.valued.length < NEARBY;
  const differs = !carriesOn(before, after);
  // A title block may have a line for "Lot", above a table with a column of that name.
  const headsCodes = isTitleSized && differs && !after[key].words && !/\d/.test(textOf(cells[key]));
  if (before[key].kind === 'text' && looksLike(cells[key], before[key]) && !headsCodes) return false;
  const isTitle = isTitleSized && (current.names.length === 0 || holdsSettings(grid, current));
  if (filled.length > 1) return differs || isTitle || followsGap(grid, next.names[0]);
  const standsOut =
    followsGap(grid, row) || filledCells(grid.rows[row - 1]).length > 1 || RESULT.test(textOf(filled[0]));
  return standsOut && !isSummaryWord(filled[0]) && (differs || isTitle);
}

/** Cuts a sheet at each header. Title blocks and boxes of figures come out as small blocks of their own. */
export function findBlocks(grid: Grid, mainColumns: number[]): Block[] {
  const main = new Set(mainColumns);
  const overall = habitsIn(grid, range(grid.rows.length), main);
  const isValued = grid.rows.map(
    (cells, row) =>
      mainColumns.some((column) => isValue(kindOf(cells[column]))) &&
      !isNumberedHeader(grid, row, mainColumns) &&
      !isHeaderBesideFigures(grid, row, overall),
  );
  const blocks: Block[] = [];
  let breaks = 0;
  for (let row = 0, wordsFrom = 0; row < isValued.length; row++) {
    if (!isValued[row]) continue;
    let current = blocks.at(-1);
    if (!current || (wordsFrom < row && breaks++ < MOST_BREAKS)) {
      const ahead = range(row, row + NEARBY);
      const runEnd = ahead.findIndex((each) => !isValued[each]);
      const after = habitsIn(grid, runEnd < 0 ? ahead : ahead.slice(0, runEnd), main);
      const header = headerAmong(grid, wordsFrom, row, after);
      if (
        !current ||
        startsAnother(grid, current, header, habitsIn(grid, current.valued.slice(-NEARBY), main), after)
      ) {
        if (current) current.end = wordsFrom;
        blocks.push((current = { ...header, end: isValued.length, valued: [] }));
      }
    }
    current.valued.push(row);
    wordsFrom = row + 1;
  }
  return blocks;
}

/** The block with the most cells, unless that is a list of settings above a table. */
export function likeliestBlock(grid: Grid, blocks: Block[]): Block | undefined {
  return greatest(blocks, (block) => {
    const habits = habitsOf(grid, block.valued);
    const width = columnsWhere(habits, ({ filled }) => filled > 0.5).length;
    const key = habits[keyColumn(habits)];
    const rows = block.valued.length;
    const listsSettings =
      key.words &&
      key.texts.size === rows &&
      rows <= LONGEST_TITLE &&
      (width <= 2 || block.names.length === 0);
    const isFollowed = block.end < grid.rows.length;
    return (
      rows * Math.sqrt(width) * (listsSettings && isFollowed ? 0.1 : 1) * (block.names.length > 0 ? 1 : 0.5)
    );
  });
}
