import { extent, max, median, pairs } from 'd3-array';
import { decimalsOf, figuresIn } from '../cells/figures';
import type { Grid } from '../grid';

/** How many steps of the last digit lie at least between two settings, such as wavelengths. */
const SETTINGS_APART = 20;
/** In median distances from the median, each about two thirds of a standard deviation. */
const LEVELS_APART = 12;

/** Whole numbers that climb by steps of one, staying put for a while or starting again. */
export function counts(values: number[]): boolean {
  if (values.length < 3 || !values.every(Number.isInteger) || values.every((value) => value === values[0]))
    return false;
  const regular = values.filter(
    (value, at) => at === 0 || [0, 1].includes(value - values[at - 1]) || (value === 1 && values[0] === 1),
  );
  const climbs = values.length > 7 && values.every((value, at) => at === 0 || value > values[at - 1]);
  return regular.length === values.length || climbs;
}

/** A few values that come back exactly, with nothing near them: chosen, not measured. */
export function repeatsSettings(values: number[]): boolean {
  const distinct = [...new Set(values)].sort((a, b) => a - b);
  if (distinct.length > values.length / 2) return false;
  const step = 10 ** -(max(distinct, decimalsOf) ?? 0);
  return pairs(distinct).every(([low, high]) => high - low >= SETTINGS_APART * step);
}

/** Numbers that scatter as results do. */
export function scatters(values: number[]): boolean {
  return new Set(values).size > 1 && !counts(values) && !repeatsSettings(values);
}

export function levelsDiffer(first: number[], second: number[]): boolean {
  if (first.length < 2 || second.length < 1 || counts([...first, ...second]) || counts(first)) return false;
  const [a, b] = [first, second].map((values) => median(values) ?? NaN);
  const scatter =
    median([...first.map((value) => Math.abs(value - a)), ...second.map((value) => Math.abs(value - b))]) ??
    0;
  const [[leastA = 0, mostA = 0], [leastB = 0, mostB = 0]] = [extent(first), extent(second)];
  const widest = Math.max(mostA - leastA, mostB - leastB);
  return widest > 0 && Math.abs(a - b) > Math.max(LEVELS_APART * scatter, widest);
}

export function differInLevel(grid: Grid, first: number[], second: number[], columns: number[]): boolean {
  return columns.some((column) =>
    levelsDiffer(figuresIn(grid.columns[column], first), figuresIn(grid.columns[column], second)),
  );
}
