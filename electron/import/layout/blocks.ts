import { greatest, range } from 'd3-array';
import { isValue, kindOf, textOf, type Cell } from '../cells/cell';
import type { Grid } from '../grid';
import { cover, headerAmong, isNumberedHeader, type Header } from './header-rows';
import {
  columnsWhere,
  filledCells,
  followsGap,
  habitsOf,
  keyColumn,
  looksLike,
  wording,
  type Habit,
} from './rows';
import { isSummaryWord } from './words';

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

/** Words in the midst of a table start another only if they are a header, and not the same header again. */
function startsAnother(grid: Grid, current: Block, next: Header, before: Habit[], after: Habit[]): boolean {
  if (cover(grid, next.names, after) < 0.6) return false;
  const row = next.names[next.names.length - 1];
  const cells = grid.rows[row];
  const said = new Set([...current.names, current.units ?? -1].map((each) => wording(grid.rows[each] ?? [])));
  if (next.names.some((each) => said.has(wording(grid.rows[each])))) return false;
  const key = keyColumn(after);
  if (before[key].kind === 'text' && looksLike(cells[key], before[key])) return false;
  const filled = filledCells(cells);
  const isTitleSized = current.valued.length < NEARBY;
  if (filled.length === 1) {
    const standsOut = followsGap(grid, row) || filledCells(grid.rows[row - 1]).length > 1;
    return (
      standsOut &&
      !isSummaryWord(filled[0]) &&
      (!carriesOn(before, after) || (isTitleSized && current.names.length === 0))
    );
  }
  if (!carriesOn(before, after) || followsGap(grid, next.names[0])) return true;
  const isSetting = (cell: Cell): boolean => isSummaryWord(cell) && textOf(cell).length > 'Max'.length;
  const holdsSettings = current.valued.slice(0, NEARBY).some((each) => isSetting(grid.rows[each][key]));
  return isTitleSized && (current.names.length === 0 || holdsSettings);
}

/** Cuts a sheet at each header. Title blocks and boxes of figures come out as small blocks of their own. */
export function findBlocks(grid: Grid, mainColumns: number[]): Block[] {
  const main = new Set(mainColumns);
  const isValued = grid.rows.map(
    (cells, row) =>
      mainColumns.some((column) => isValue(kindOf(cells[column]))) &&
      !isNumberedHeader(grid, row, mainColumns),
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
