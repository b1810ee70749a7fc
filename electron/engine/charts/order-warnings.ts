import { listed } from '@shared/phrases';
import type { Points } from '@shared/results/analysis';
import type { Table } from '@shared/table';
import { timeColumn } from '@shared/time-column';

const MOST_LISTED = 10;
const SORT =
  'The sums and the verdict go by the order of the rows. To chart the oldest first, sort by date (--sort).';

/** Only the chart's own dates count: a table of several analytes or levels goes back in time without harm. */
export function orderWarnings(table: Table, { count, firstRow, subgroup }: Points): string[] {
  const dates = timeColumn(table);
  if (!dates) return [];
  const back: number[] = [];
  let goesForward = false;
  let last = NaN;
  for (let index = 0; index < count; index++) {
    const time = dates.values[firstRow[index]];
    if (time > last) goesForward = true;
    if (time < last) back.push(subgroup[index]);
    if (!Number.isNaN(time)) last = time;
  }
  if (back.length === 0) return [];
  if (!goesForward) return [`The rows are in descending order of "${dates.name}", newest first. ${SORT}`];
  const where = `${back.length > 1 ? 'subgroups' : 'subgroup'} ${listed(back.slice(0, MOST_LISTED), back.length)}`;
  return [`The rows are out of order: "${dates.name}" goes back in time at ${where}. ${SORT}`];
}
