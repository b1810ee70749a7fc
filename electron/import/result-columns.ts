import type { Column, NumericColumn, Table } from '@shared/table';
import { deviation, max, mean, min, range, sum } from 'd3-array';
import { counts } from './layout/measures';
import { namesAnIdentifier, RESULT } from './layout/words';

export const SAMPLE = 500;

/** The whole name, but for a unit: "Total protein" is no total, and "S-Glucose" no standard deviation. */
const named = (words: string): RegExp => new RegExp(String.raw`^(${words})( value)?\.?( ?[([].*| %)?$`, 'iu');

export const MEAN = named('mean|average|avg|x-?bar|x̄|mittelwert|moyenne');
export const SD = named(String.raw`s|sd|std|std?\.? ?dev|standard deviation`);
export const SIZE = named('n|size|count|sample size|subgroup size');
export const RANGE = named('r|range');
const DERIVED = named(
  '%? ?(rsd|cv)%?|median|min|max|sum|total|diff|difference|bias|z[- ]?score|cusum|mr|moving range',
);
const REFERENCE = named(
  String.raw`target|nominal|expected|assigned|sigma|sollwert|[ul][cswa]l|spec|(upper|lower) .*(limit|spec)|[+±-] ?\d ?sd?`,
);
const COUNTER = named(
  'n|size|index|idx|row|obs|observation|seq|sequence|(?!per)(\\p{L}+[ _])?(day|week|month|year)|jahr|monat|tag|hour|minute|time|rep|replicate|level|shift|line|instrument|operator|analyst|position',
);

export const sampleOf = (column: NumericColumn): number[] =>
  [...column.values.subarray(0, SAMPLE)].filter((value) => !Number.isNaN(value));

function isNamedCounter(column: NumericColumn): boolean {
  if (!namesAnIdentifier(column.name) && !COUNTER.test(column.name)) return false;
  const values = sampleOf(column);
  // Elapsed time, and lots such as 24.01, are not whole numbers, but they only climb.
  const climbs = values.length > 5 && values.every((value, at) => at === 0 || value > values[at - 1]);
  return climbs || values.every(Number.isInteger);
}

/** Dates that were saved as Excel's day numbers: from 2000 to 2050, and in order. */
function holdsSerialDates(column: NumericColumn): boolean {
  const values = sampleOf(column);
  const follows = (value: number, at: number): boolean =>
    value >= (values[at - 1] ?? 36_526) && value < 55_000;
  return values.length > 5 && values[0] < values[values.length - 1] && values.every(follows);
}

function isBookkeeping(column: NumericColumn): boolean {
  return (
    isNamedCounter(column) ||
    REFERENCE.test(column.name) ||
    holdsSerialDates(column) ||
    (counts(sampleOf(column)) && !RESULT.test(column.name))
  );
}

/** Holds the mean, range, sum or standard deviation of the columns just before it, as far as its digits show. */
function sumsUp(column: NumericColumn, before: NumericColumn[]): boolean {
  const rows = range(Math.min(column.values.length, 30)).filter((row) => !Number.isNaN(column.values[row]));
  if (before.length < 2 || rows.length < 4) return false;
  const decimals = max(rows, (row) => String(column.values[row]).split('.')[1]?.length ?? 0) ?? 0;
  const tolerance = 0.51 * 10 ** -Math.min(decimals, 8);
  const spread = (values: number[]): number => (max(values) ?? NaN) - (min(values) ?? NaN);
  const cellsOf = (row: number): number[] => before.map(({ values }) => values[row]);
  if (rows.every((row) => spread(cellsOf(row)) <= 2 * tolerance)) return false;
  return [mean, sum, deviation, spread].some((statistic: (values: number[]) => number | undefined) =>
    rows.every((row) => Math.abs((statistic(cellsOf(row)) ?? NaN) - column.values[row]) <= tolerance),
  );
}

/** The columns that hold measurements or, failing those, the best that the table has. */
export function resultColumns(table: Table): NumericColumn[] {
  const numeric = table.columns.filter(
    (column): column is NumericColumn =>
      column.type === 'number' && column.values.some((value) => !Number.isNaN(value)),
  );
  const derived = [MEAN, SD, RANGE, DERIVED, ...(numeric.some(({ name }) => MEAN.test(name)) ? [SIZE] : [])];
  const isNamedDerived = ({ name }: Column): boolean => derived.some((pattern) => pattern.test(name));
  const varies = (column: NumericColumn): boolean => new Set(sampleOf(column)).size > 1;
  const measured: NumericColumn[] = [];
  for (const column of numeric.filter((each) => !isBookkeeping(each) && !isNamedDerived(each)))
    if (measured.length > 50 || !sumsUp(column, measured)) measured.push(column);
  const choices = [
    measured.filter(varies),
    numeric.filter(({ name }) => MEAN.test(name)),
    measured,
    numeric.filter((column) => !isBookkeeping(column)),
    numeric.filter((column) => table.columns.length === 1 || !isNamedCounter(column)),
  ];
  return choices.find((columns) => columns.length > 0) ?? [];
}
