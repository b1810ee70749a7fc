// Rows of numbers that belong to a header, and are no results.
import { pairs, range } from 'd3-array';
import { isValue, kindOf, textOf } from '../cells/cell';
import { figureAt, figuresIn, isFarFrom } from '../cells/figures';
import type { Grid } from '../grid';
import { cover } from './header-rows';
import { columnsWhere, followsGap, habitsOf, keyColumn, looksLike, type Habit } from './rows';

const NEARBY = 12;
const DEEPEST_HEADER = 6;
const MOST_FIGURE_ROWS = 3;

function isFarFromRows(grid: Grid, row: number, column: number, rows: number[]): boolean {
  return isFarFrom(figureAt(grid.columns[column], row), figuresIn(grid.columns[column], rows));
}

function isEvenlySpaced(values: number[]): boolean {
  const steps = pairs(values, (a, b) => b - a);
  return steps.length > 2 && steps[0] !== 0 && steps.every((step) => Math.abs(step / steps[0] - 1) < 0.05);
}

/** "Sample, Date, ng/µL, 230.0, 230.5": names, and beside them wavelengths or masses that are unlike the results below. */
export function isHeaderOfFigures(grid: Grid, row: number, below: number[]): boolean {
  const habits = habitsOf(grid, below);
  const cells = grid.row(row);
  const numbered = columnsWhere(habits, ({ kind }) => kind === 'number').filter(
    (column) => kindOf(cells[column]) === 'number',
  );
  const others = columnsWhere(habits, ({ filled }) => filled > 0.5).filter(
    (column) => !numbered.includes(column),
  );
  const isName = (column: number): boolean =>
    cells[column] === '' || (kindOf(cells[column]) === 'text' && !looksLike(cells[column], habits[column]));
  if (below.length < 2 || numbered.length === 0 || others.length === 0 || !others.every(isName)) return false;
  const figures = numbered.map((column) => figureAt(grid.columns[column], row));
  if (new Set(figures).size < figures.length) return false;
  const areFar =
    numbered.filter((column) => isFarFromRows(grid, row, column, below)).length > 0.8 * numbered.length;
  const namesValues = others.some((column) => isValue(habits[column].kind) && cells[column] !== '');
  const next = numbered.map((column) => figureAt(grid.columns[column], below[0]));
  if (isEvenlySpaced(figures) && !isEvenlySpaced(next)) return areFar || namesValues;
  const rises = pairs(figures).every(([a, b]) => b > a);
  const namesSamples = others.some((column) => SAMPLES.test(textOf(cells[column])));
  return areFar && (namesValues ? others.length > 1 || rises : namesSamples && rises);
}

const SAMPLES = /^(sample|probe|specimen|lot|batch|name|id|well)([ _]?(name|id|no\.?))?$/i;

/** Has figures over the results, and none of the dates, numbers or codes that each result has. */
function lacksKey(grid: Grid, row: number, habits: Habit[]): boolean {
  const key = keyColumn(habits);
  const cells = grid.row(row);
  const results = columnsWhere(habits, ({ kind }) => kind === 'number').filter((column) => column !== key);
  const stated = results.filter((column) => kindOf(cells[column]) === 'number');
  if (habits[key].filled < 1 || stated.length === 0 || stated.length < results.length / 2) return false;
  if (habits.some((habit, column) => habit.kind === 'date' && kindOf(cells[column]) === 'date')) return false;
  if (habits.some((habit, column) => habit.kind === 'text' && looksLike(cells[column], habit))) return false;
  return cells[key] === '' || (kindOf(cells[key]) === 'text' && !habits[key].words && stated.length > 1);
}

/** The rows from `row` on that stand under a header's words, and hold its offsets, wavelengths or limits. */
export function figuresUnderWords(grid: Grid, row: number, isValued: boolean[]): number[] {
  const ahead = range(row, row + DEEPEST_HEADER + NEARBY).filter((each) => isValued[each]);
  const below = ahead.slice(Math.min(MOST_FIGURE_ROWS, Math.max(1, ahead.length - MOST_FIGURE_ROWS)));
  const habits = habitsOf(grid, below);
  if (below.length < 2 || followsGap(grid, row) || cover(grid, [row - 1], habits) < 0.5) return [];
  let end = row;
  while (end < below[0] && isValued[end] && lacksKey(grid, end, habits)) end++;
  const rows = range(row, end);
  const key = keyColumn(habits);
  const wordsFollow = !isValued[end] && !followsGap(grid, end) && cover(grid, [end], habits) >= 0.5;
  if (wordsFollow && !looksLike(grid.cell(end, key), habits[key])) return rows;
  const isUnlikeResults = (each: number): boolean =>
    // Among named samples, a row of zeros with a name is a blank.
    (grid.cell(each, key) === '' || habits[key].kind !== 'text') &&
    columnsWhere(habits, ({ kind }) => kind === 'number')
      .filter((column) => grid.columns[column].kind(each) === 'number')
      .every(
        (column) =>
          isFarFromRows(grid, each, column, below) ||
          figureAt(grid.columns[column], each) === 0 ||
          isTolerance(each, column),
      );
  const isTolerance = (each: number, column: number): boolean =>
    grid.columns[column].text(each).includes('±') && !grid.columns[column].text(below[0]).includes('±');
  const firstResult = rows.findIndex((each) => !isUnlikeResults(each));
  return firstResult < 0 ? rows : rows.slice(0, firstResult);
}
