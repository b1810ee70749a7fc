// Rows of numbers that belong to a header, and are no results.
import { pairs, range } from 'd3-array';
import { isValue, kindOf, textOf } from '../cells/cell';
import { figureAt, figuresIn, isFarFrom } from '../cells/figures';
import type { Grid } from '../grid';
import { cover } from './header-rows';
import { counts } from './measures';
import { columnsWhere, followsGap, habitsOf, keyColumn, looksLike } from './rows';
import { isAnnotation } from './words';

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

/** Zeros, tolerances, or figures that are far from the results. One far figure may be a result out of control. */
function isUnlikeResults(grid: Grid, row: number, below: number[], columns: number[]): boolean {
  return columns.every((column) => {
    const hasTolerance = (each: number): boolean => grid.columns[column].text(each).includes('±');
    return (
      figureAt(grid.columns[column], row) === 0 ||
      (hasTolerance(row) && !hasTolerance(below[0])) ||
      (columns.length > 1 && isFarFromRows(grid, row, column, below))
    );
  });
}

/** Whether a row of figures that lacks the date, name or number of the results below it belongs to their header. */
function belongsToHeader(grid: Grid, row: number, below: number[]): 'yes' | 'maybe' | 'no' {
  const habits = habitsOf(grid, below);
  const cells = grid.row(row);
  const labels = columnsWhere(habits, ({ filled }) => filled === 1).filter(
    (column) => habits[column].kind !== 'number' || counts(figuresIn(grid.columns[column], below)),
  );
  const results = columnsWhere(habits, ({ kind }) => kind === 'number').filter(
    (each) => !labels.includes(each),
  );
  const stated = results.filter((column) => kindOf(cells[column]) === 'number');
  const isUsual = (column: number): boolean =>
    habits[column].kind === 'text'
      ? looksLike(cells[column], habits[column])
      : kindOf(cells[column]) === habits[column].kind;
  const dates = labels.filter((column) => habits[column].kind === 'date');
  const unusual = labels.filter((column) => !isUsual(column));
  if (stated.length === 0 || unusual.length === 0 || dates.some(isUsual)) return 'no';
  if (unusual.some((column) => isAnnotation(cells[column]))) return 'yes';
  // A remark or a site that is the same in every row tells nothing.
  const isLabelled = labels.some((column) => isUsual(column) && habits[column].texts.size !== 1);
  if (isLabelled || stated.length < results.length / 2) return 'no';
  // Among named samples, a row of zeros with a name is a blank.
  const mayBeSample = unusual.some((column) => cells[column] !== '' && habits[column].kind === 'text');
  if (mayBeSample && dates.length === 0)
    return unusual.some((column) => habits[column].words) ? 'no' : 'maybe';
  return isUnlikeResults(grid, row, below, stated) ? 'yes' : 'maybe';
}

/** The rows from `row` on that stand under a header's words, and hold its offsets, wavelengths or limits. */
export function figuresUnderWords(grid: Grid, row: number, isValued: boolean[]): number[] {
  const ahead = range(row, row + DEEPEST_HEADER + NEARBY).filter((each) => isValued[each]);
  const below = ahead.slice(Math.min(MOST_FIGURE_ROWS, Math.max(1, ahead.length - MOST_FIGURE_ROWS)));
  const habits = habitsOf(grid, below);
  if (below.length < 2 || followsGap(grid, row) || cover(grid, [row - 1], habits) < 0.5) return [];
  const verdicts = range(row, below[0]).map((each) =>
    isValued[each] ? belongsToHeader(grid, each, below) : 'no',
  );
  const rowOf = (place: number): number => (place < 0 ? below[0] : row + place);
  const end = rowOf(verdicts.indexOf('no'));
  const key = keyColumn(habits);
  const wordsFollow = !isValued[end] && !followsGap(grid, end) && cover(grid, [end], habits) >= 0.5;
  if (wordsFollow && !looksLike(grid.cell(end, key), habits[key])) {
    // The header is not over; unless it only begins there, under the labelled figures of a title.
    const isLabelled = grid.columns[key].kind(row) === 'text' && habits[key].texts.size !== 1;
    const beginsThere = grid.isFilled(end, key) && !isAnnotation(grid.cell(end, key));
    return isLabelled && beginsThere ? [] : range(row, end);
  }
  if (!isValued[end] && followsGap(grid, end)) return [];
  return range(row, rowOf(verdicts.findIndex((verdict) => verdict !== 'yes')));
}
