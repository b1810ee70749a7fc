import { Refusal } from '@shared/refusal';
import { remark, type ReadingNote } from '@shared/schema/reading-note';
import { MS_PER_DAY, type Column, type NumericColumn, type Table } from '@shared/table';
import { timeColumn } from '@shared/time-column';
import { counted, listed } from '@shared/phrases';
import { timesIn } from './columns/times-of-day';
import { pickRows } from './pick-rows';

const SORT = 'To chart the oldest first, sort by date (--sort).';

/** Adds a column of times of day to the dates, in place. The times also stay as they are. */
export function joinTimes(table: Table): ReadingNote[] {
  const dates = timeColumn(table);
  if (!dates || dates.values.some((date) => date % MS_PER_DAY !== 0 && !Number.isNaN(date))) return [];
  const at = table.columns.indexOf(dates);
  for (const column of [...table.columns.slice(at + 1), ...table.columns.slice(0, at)]) {
    const times = timesIn(column, table.columns);
    if (!times) continue;
    let day = NaN;
    times.forEach((time, row) => {
      // A date written once serves the times below it.
      if (!Number.isNaN(dates.values[row]) || dates.unread.has(row)) day = dates.values[row];
      if (!Number.isNaN(time)) dates.values[row] = day + time;
    });
    return [remark(`The times in "${column.name}" were added to the dates in "${dates.name}".`)];
  }
  return [];
}

function steps({ values }: NumericColumn): { forward: number; back: number[] } {
  const found = { forward: 0, back: [] as number[] };
  let last = NaN;
  for (let row = 0; row < values.length; row++) {
    const date = values[row];
    if (date > last) found.forward++;
    if (date < last) found.back.push(row);
    if (!Number.isNaN(date)) last = date;
  }
  return found;
}

/** A warning if the rows are not oldest first. Time may begin again at each of `starts`. */
export function orderWarning(
  table: Table,
  address: (column: Column, row: number) => string,
  starts: number[] = [],
): string | null {
  const dates = timeColumn(table);
  if (!dates) return null;
  const { forward, back: allBack } = steps(dates);
  const back = allBack.filter((row) => !starts.includes(row));
  if (back.length === 0) return null;
  if (forward === 0)
    return `The rows are in descending order of "${dates.name}", newest first, and were kept so. ${SORT}`;
  const cells = listed(
    back.slice(0, 10).map((row) => address(dates, row)),
    back.length,
  );
  return `The rows are out of order: "${dates.name}" goes back in time in ${counted(back.length, 'cell')} (${cells}). ${SORT}`;
}

/** Oldest first. A row with no date moves with the dated row above it. */
export function sortedByDate(table: Table): Table {
  const dates = timeColumn(table);
  if (!dates)
    throw new Refusal('The rows cannot be sorted by date, because the table has no column of dates.');
  const { forward, back } = steps(dates);
  if (back.length === 0) return table;
  const keys = dates.values.slice();
  keys.forEach(
    (date, row) => Number.isNaN(date) && (keys[row] = row > 0 ? keys[row - 1] : -Number.MAX_VALUE),
  );
  // In a list that is newest first throughout, so are the rows of one day, unless its date is written once.
  const tie = forward === 0 && !dates.values.includes(NaN) ? -1 : 1;
  const order = Array.from(keys.keys()).sort((a, b) => keys[a] - keys[b] || tie * (a - b));
  return pickRows(table, order);
}
