import { KINDS } from '@shared/kinds/kinds';
import { grouped } from '@shared/phrases';
import { Refusal } from '@shared/refusal';
import type { Observations } from '@shared/results/analysis';
import { cellText } from '@shared/table';
import { namedColumn, numberColumn } from './columns';
import { withRatio } from './ratios';
import { cellOf, refuseSummarised, type Reading } from './result-cells';
import { refuseCell } from './results';
import type { Subgroups } from './subgroups';

/** Whole numbers beyond this are no longer exact once they are added up. */
const MOST_COUNTED = 1e12;
const SMALLEST_EXPOSURE = 1e-12;

/** What each count is out of. */
interface SizeRule {
  fits: (size: number) => boolean;
  mustBe: string;
  limitsCount: boolean;
}

const EXPOSURE: SizeRule = {
  fits: (size) => size >= SMALLEST_EXPOSURE && size <= MOST_COUNTED,
  mustBe: 'the exposure, a number above 0',
  limitsCount: false,
};

const TESTED: SizeRule = {
  fits: (size) => Number.isInteger(size) && size >= 0 && size <= MOST_COUNTED,
  mustBe: 'the number tested, a whole number',
  limitsCount: true,
};

function refuseNonCounts(reading: Reading): void {
  const { values } = reading.data.observations;
  const place = values.findIndex((count) => !Number.isInteger(count) || count < 0 || count > MOST_COUNTED);
  if (place < 0) return;
  const { column, row } = cellOf(reading, place);
  const written = namedColumn(reading.table, column.name);
  if (written.type === 'text') {
    const word = cellText(written, row).slice(0, 40);
    refuseCell(
      reading.table,
      written,
      row,
      `is "${word}", which is neither a pass nor a fail. Write Pass or Fail, or clear it`,
    );
  }
  const remedy =
    values[place] < 0 ? 'Correct it, or make it void' : 'Chart the count itself, not a rate or a percentage';
  const rule = `a count must be a whole number from 0 to ${grouped(MOST_COUNTED)}`;
  refuseCell(reading.table, column, row, `is ${cellText(column, row)}, but ${rule}. ${remedy}`);
}

/** One for each of the chart's counts. */
function sizesOf(reading: Reading, { fits, mustBe }: SizeRule): Float64Array {
  const { table, settings, data } = reading;
  const outOf = settings.data.outOf ?? 1;
  if (typeof outOf === 'number') {
    if (!fits(outOf)) throw new Refusal(`“Out of” must be ${mustBe}, not ${outOf}.`);
    return new Float64Array(data.observations.values.length).fill(outOf);
  }
  const column = numberColumn(table, outOf);
  if (settings.data.values.includes(column.name))
    throw new Refusal(`"${column.name}" cannot be both the counts and what they are out of.`);
  const rows = reading.regrouped((_, row) => row).observations.values;
  return rows.map((row) => {
    const size = column.values[row];
    return fits(size)
      ? size
      : refuseCell(table, column, row, `must hold ${mustBe}. Correct it, or make that result void`);
  });
}

function refuseMoreThanTested(reading: Reading, sizes: Float64Array): void {
  const place = reading.data.observations.values.findIndex((count, at) => count > sizes[at]);
  if (place < 0) return;
  const { column, row } = cellOf(reading, place);
  const remedy =
    reading.settings.data.outOf === null
      ? 'Say what the failures are out of: a column, or one number for all'
      : 'Correct it, or check which column holds the failures and which the number tested';
  const problem = `has ${cellText(column, row)} failures, which is more than the ${sizes[place]} tested`;
  refuseCell(reading.table, column, row, `${problem}. ${remedy}`);
}

function totals({ start }: Observations, values: Float64Array): Float64Array {
  const sums = new Float64Array(start.length - 1);
  for (let index = 0; index < sums.length; index++) {
    for (let at = start[index]; at < start[index + 1]; at++) sums[index] += values[at];
  }
  return sums;
}

/** The counts of a subgroup are added up, and so is what they are out of. */
function readCounts(reading: Reading, rule: SizeRule): Subgroups {
  const { data, settings } = reading;
  refuseSummarised(settings, `The ${KINDS[settings.scheme.kind].name} chart`);
  refuseNonCounts(reading);
  const sizes = sizesOf(reading, rule);
  if (rule.limitsCount) refuseMoreThanTested(reading, sizes);
  const { observations } = data;
  const ratio = { amount: totals(observations, observations.values), size: totals(observations, sizes) };
  const rated = withRatio(data, ratio);
  const isPlainCount = !rule.limitsCount && settings.data.outOf === null;
  return {
    ...rated,
    unit: isPlainCount ? data.unit : null,
    beside: [
      { key: 'count', name: 'Count', values: ratio.amount },
      ...(isPlainCount
        ? []
        : [{ key: 'outOf', name: rule.limitsCount ? 'Out of' : 'Exposure', values: ratio.size }]),
    ],
  };
}

export const readEvents = (reading: Reading): Subgroups => readCounts(reading, EXPOSURE);
export const readFailures = (reading: Reading): Subgroups => readCounts(reading, TESTED);
