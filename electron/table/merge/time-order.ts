import { findColumn, type Table } from '@shared/table';
import { timeColumn } from '@shared/time-column';
import { rowCodes } from './cells';

/** A number for each row, the same for the rows of one chart. */
export function seriesCodes(table: Table, series: string[]): Int32Array {
  const columns = series.flatMap((name) => findColumn(table, name) ?? []);
  const pairs = columns.map((column) => ({ old: column, fresh: column }));
  return rowCodes(pairs, table.rowCount, 0).old;
}

/** Each row's time; a row with no date has that of the dated row above it. Null without a column of dates. */
export function rowTimes(table: Table): Float64Array | null {
  const times = timeColumn(table)?.values.slice() ?? null;
  times?.forEach((time, row) => {
    if (Number.isNaN(time)) times[row] = row > 0 ? times[row - 1] : -Number.MAX_VALUE;
  });
  return times;
}

export function rises(numbers: ArrayLike<number>): boolean {
  for (let at = 1; at < numbers.length; at++) if (numbers[at] < numbers[at - 1]) return false;
  return true;
}

/** Whether the rows of each chart are oldest first, however those of different charts lie among each other. */
export function isInTimeOrder(table: Table, series: string[]): boolean {
  const times = rowTimes(table);
  if (!times) return false;
  if (rises(times)) return true;
  const codes = seriesCodes(table, series);
  const latest = new Float64Array(table.rowCount).fill(-Infinity);
  return times.every((time, row) => {
    const isNext = time >= latest[codes[row]];
    latest[codes[row]] = time;
    return isNext;
  });
}

export function isNewestFirst(table: Table): boolean {
  const times = rowTimes(table) ?? [];
  let balance = 0;
  for (let row = 1; row < times.length; row++) balance += Math.sign(times[row] - times[row - 1]);
  return balance < 0 && times[times.length - 1] < times[0];
}
