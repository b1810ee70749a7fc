import { range } from 'd3-array';
import { isValue, kindOf, textOf, type Cell } from '../cells/cell';
import type { Grid } from '../grid';
import {
  columnsWhere,
  filledCells,
  followsGap,
  habitsOf,
  isCodeLike,
  shapeOf,
  wording,
  type Habit,
} from './rows';
import { isPageFurniture, isSummaryWord, isUnit } from './words';

/** A header and what lies under it, as indexes into the grid's rows. */
export interface Block {
  /** One or two rows of names; none if the table has no header. */
  names: number[];
  units: number | null;
  start: number;
  end: number;
  /** How many of its rows hold a number or a date. */
  valued: number;
}

const LOOK_AHEAD = 12;
/** A sheet in more pieces than this is one table with many remarks. */
const MOST_BREAKS = 2000;

/** "Batch, 1, 2, 3" and "Date, 254, 280" are headers, though they hold numbers. */
function isNumberedHeader(grid: Grid, row: number, main: number[]): boolean {
  const [first, ...rest] = main.map((column) => grid.rows[row][column]);
  const below = grid.rows[row + 1]?.[main[0]];
  if (below === undefined || below === '' || rest.length === 0) return false;
  if (first !== '' && (kindOf(first) !== 'text' || isSummaryWord(first))) return false;
  const values = rest.filter((cell) => isValue(kindOf(cell))).map(textOf);
  const counts =
    values.length > 1 &&
    values.every((text, at) => text === String(at + 1) || text === '1' || +text === +values[at - 1] + 1) &&
    values[0] === '1' &&
    values[1] === '2';
  if (counts) return first === '' ? row < LOOK_AHEAD : shapeOf(first) !== shapeOf(below);
  const isFull = filledCells(rest).length === rest.length && first !== '' && !textOf(first).endsWith(':');
  const isFirst = row === 0 || (followsGap(grid, row) && row < LOOK_AHEAD && !followsGap(grid, row + 1));
  return (
    isFull &&
    isFirst &&
    isValue(kindOf(below)) &&
    !/\d/.test(textOf(first)) &&
    values.every((text) => /^\d+$/.test(text))
  );
}

function valuedRows(grid: Grid, main: number[]): boolean[] {
  return grid.rows.map((cells, row) => {
    if (!main.some((column) => isValue(kindOf(cells[column])))) return false;
    return typeof cells[main[0]] !== 'string' || !isNumberedHeader(grid, row, main);
  });
}

/** A row of results that happens to hold no number: "L106, N/A". */
function isResultWithoutValue(cells: Cell[], habits: Habit[]): boolean {
  const inValueColumns = filledCells(
    columnsWhere(habits, ({ kind }) => isValue(kind)).map((column) => cells[column]),
  );
  if (
    inValueColumns.length > 0 &&
    inValueColumns.every((cell) => kindOf(cell) === 'missing' && !/^n[ai]$/i.test(textOf(cell)))
  )
    return true;
  const key = habits.findIndex(({ kind }) => kind !== 'blank');
  return habits[key].kind === 'text' && isCodeLike(cells[key], habits[key]);
}

/** The share of the columns of values that have something in these rows. */
function cover(rows: Cell[][], habits: Habit[]): number {
  const columns = columnsWhere(habits, ({ kind, filled }) => isValue(kind) && filled > 0.3);
  return (
    columns.filter((column) => rows.some((cells) => cells[column] !== '')).length / (columns.length || 1)
  );
}

export function isUnitsRow(cells: Cell[], above: Cell[], habits: Habit[]): boolean {
  const columns = columnsWhere(habits, ({ kind }) => kind === 'number').filter(
    (column) => cells[column] !== '',
  );
  const units = columns.filter((column) => isUnit(cells[column]));
  if (columns.length === 0 || filledCells(above).length < Math.min(2, filledCells(cells).length))
    return false;
  return (
    units.length > 0 &&
    units.length >= columns.filter((column) => kindOf(cells[column]) !== 'missing').length / 2
  );
}

/** The upper row belongs to the header if the lower leaves columns unnamed or alike, or if it spans some of them. */
function isUpperHeader(grid: Grid, upper: number, habits: Habit[]): boolean {
  const [above, below] = [grid.rows[upper], grid.rows[upper + 1]];
  if (followsGap(grid, upper + 1)) return false;
  const used = columnsWhere(habits, ({ filled }) => filled > 0.3);
  const heads = used.filter((column) => above[column] !== '');
  if (heads.length === 0 || (heads.length === 1 && heads[0] === used[0] && below[used[0]] !== ''))
    return false;
  if (heads.some((column) => textOf(above[column]).endsWith(':'))) return false;
  const names = used.map((column) => textOf(below[column]));
  if (heads.some((column) => below[column] === '') || new Set(names).size < names.length) return true;
  const number = grid.rowNumbers[upper];
  const spansSome = grid.merges.some(
    ({ top, left, right }) => top === number && right > left && right - left + 1 < used.length,
  );
  return spansSome || (heads.length > 1 && above[used[0]] === '');
}

/** Finds the header among the rows of words from `first` up to the values at `end`. */
function headerAmong(
  grid: Grid,
  first: number,
  end: number,
  habits: Habit[],
): Pick<Block, 'names' | 'units' | 'start'> {
  const { rows } = grid;
  let start = end;
  while (start > first && isResultWithoutValue(rows[start - 1], habits) && (start - 1 > first || first === 0))
    start--;
  const width = columnsWhere(habits, ({ filled }) => filled > 0.3).length;
  const isLine = (row: number): boolean =>
    filledCells(rows[row]).every((cell) => isPageFurniture(textOf(cell))) ||
    (width > 1 &&
      filledCells(rows[row]).length === 1 &&
      rows[row][habits.findIndex(({ filled }) => filled > 0.3)] !== '' &&
      cover([rows[row]], habits) < 1);
  let last = start - 1;
  while (last >= first && isLine(last)) last--;
  if (last < first) return { names: [], units: null, start };
  const units = last > first && isUnitsRow(rows[last], rows[last - 1], habits) ? last-- : null;
  const names = last > first && isUpperHeader(grid, last - 1, habits) ? [last - 1, last] : [last];
  if (
    cover(
      names.map((row) => rows[row]),
      habits,
    ) === 0
  )
    return { names: [], units: null, start };
  return { names, units, start: (units ?? last) + 1 };
}

/** Words in the midst of a table start another only if they are a fuller or different header. */
function startsAnother(grid: Grid, current: Block, next: Pick<Block, 'names'>, habits: Habit[]): boolean {
  if (next.names.length === 0) return false;
  const row = next.names[next.names.length - 1];
  const cells = grid.rows[row];
  const known = [...current.names, ...(current.units === null ? [] : [current.units])];
  if (known.some((each) => next.names.some((name) => wording(grid.rows[each]) === wording(grid.rows[name]))))
    return false;
  if (
    cover(
      next.names.map((name) => grid.rows[name]),
      habits,
    ) < 0.6
  )
    return false;
  const width = filledCells(cells).length;
  if (width === 1) {
    if (isSummaryWord(filledCells(cells)[0])) return false;
    return (
      current.valued < LOOK_AHEAD && (followsGap(grid, row) || filledCells(grid.rows[row - 1]).length > 1)
    );
  }
  // "Ann, vial broken" between two rows of "Ann, 12.4".
  const key = habits.findIndex(({ kind }) => kind !== 'blank');
  const keyRecurs = grid.rows
    .slice(current.start, row + LOOK_AHEAD)
    .some((other) => other !== cells && other[key] === cells[key]);
  if (habits[key].kind === 'text' && keyRecurs) return false;
  return followsGap(grid, next.names[0]) || habits[key].kind !== 'text' || current.valued < LOOK_AHEAD;
}

/** Cuts a sheet at each header. Title blocks and boxes of figures come out as small blocks of their own. */
export function findBlocks(grid: Grid, main: number[]): Block[] {
  const valued = valuedRows(grid, main);
  const blocks: Block[] = [];
  let breaks = 0;
  for (let row = 0, wordsFrom = 0; row < valued.length; row++) {
    if (!valued[row]) continue;
    let current = blocks.at(-1);
    if (!current || (wordsFrom < row && breaks++ < MOST_BREAKS)) {
      const nextWords = valued.indexOf(false, row);
      const ahead = range(row, Math.min(row + LOOK_AHEAD, nextWords < 0 ? valued.length : nextWords));
      const habits = habitsOf(grid, ahead).map((habit, column) =>
        main.includes(column) ? habit : { ...habit, kind: 'blank' as const, filled: 0 },
      );
      const header = headerAmong(grid, wordsFrom, row, habits);
      if (!current || startsAnother(grid, current, header, habits)) {
        if (current) current.end = wordsFrom;
        blocks.push((current = { ...header, end: valued.length, valued: 0 }));
      }
    }
    current.valued++;
    wordsFrom = row + 1;
  }
  return blocks;
}
