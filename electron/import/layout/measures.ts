import { max, pairs } from 'd3-array';
import { decimalsOf } from '../cells/figures';

/** How many steps of the last digit lie at least between two settings, such as wavelengths. */
const SETTINGS_APART = 20;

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
