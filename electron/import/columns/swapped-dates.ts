import { MS_PER_DAY } from '@shared/table';
import { range } from 'd3-array';
import { TAG, type CellColumn } from '../cells/cell-column';

const MONTHS = 12;

function swapped(time: number): number {
  const date = new Date(time);
  return Date.UTC(date.getUTCFullYear(), date.getUTCDate() - 1, date.getUTCMonth() + 1) + (time % MS_PER_DAY);
}

function runsOneWay(times: Float64Array): boolean {
  const known = times.filter((time) => !Number.isNaN(time));
  return [1, -1].some((sign) => known.every((time, at) => at === 0 || sign * (time - known[at - 1]) >= 0));
}

/**
 * Excel, given dates in the other country's order, converts those up to the 12th with day and month swapped and
 * leaves the rest as text. Swaps them back, in place, if that alone puts the column in order. Gives their rows.
 */
export function unswapDates({ tags }: CellColumn, values: Float64Array): number[] {
  const isStored = (row: number): boolean => tags[row] === TAG.date;
  if (!tags.includes(TAG.text) || !tags.includes(TAG.date)) return [];
  const dated = range(tags.length).filter((row) => !Number.isNaN(values[row]));
  const splitsAtTwelve = dated.every((row) => isStored(row) === new Date(values[row]).getUTCDate() <= MONTHS);
  if (!splitsAtTwelve || dated.every(isStored) || runsOneWay(values)) return [];
  const mended = values.map((time, row) => (isStored(row) ? swapped(time) : time));
  if (!runsOneWay(mended)) return [];
  const changed = dated.filter((row) => mended[row] !== values[row]);
  values.set(mended);
  return changed;
}
