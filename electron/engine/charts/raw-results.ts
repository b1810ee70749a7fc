import type { NumericColumn, Table } from '@shared/table';
import { refuseCell, TOO_LARGE, type Results, type Rows } from './results';
import { LARGEST } from '../numerics/tolerance';

/** Where the results lie in the table. */
interface Cells extends Rows {
  columns: Float64Array[];
}

/** Copies a subgroup's results into `into` from `at` on, and answers with where they end. */
function gather(
  { columns, firstRow, lastRow, rows }: Cells,
  index: number,
  into: Float64Array,
  at: number,
): number {
  const first = firstRow[index];
  const last = lastRow[index];
  let end = at;
  for (let place = 0; place < columns.length; place++) {
    const column = columns[place];
    for (let row = first; row <= last; row = rows.after(row)) {
      const value = column[row];
      if (!Number.isNaN(value)) into[end++] = value;
    }
  }
  return end;
}

function roomForOneSubgroup({ columns, firstRow, lastRow, rows }: Cells): Float64Array {
  let span = 0;
  for (let index = 0; index < firstRow.length; index++)
    span = Math.max(span, lastRow[index] - firstRow[index] + 1);
  return new Float64Array(Math.min(span, rows.count) * columns.length);
}

interface Summaries extends Pick<Results, 'n' | 'mean'> {
  range: Float64Array;
  start: Int32Array;
  mayBeTooLarge: boolean;
}

/** The one pass over every result that each chart needs. */
function summarise(cells: Cells): Summaries {
  const { columns, firstRow, lastRow, rows } = cells;
  const count = firstRow.length;
  const width = columns.length;
  const n = new Int32Array(count);
  const start = new Int32Array(count + 1);
  const mean = new Float64Array(count);
  const range = new Float64Array(count);
  const copied = roomForOneSubgroup(cells);
  const inPlace = width === 1 && rows.isAll;
  let mayBeTooLarge = false;
  // Each subgroup is first taken as if no result were missing. If one is, it is taken again with care.
  for (let index = 0, withCare = false; index < count;) {
    const row = firstRow[index];
    let values = copied;
    let from = 0;
    let size = (lastRow[index] - row + 1) * width;
    if (withCare || (!inPlace && size > width)) size = gather(cells, index, copied, 0);
    else if (!inPlace) for (let place = 0; place < width; place++) copied[place] = columns[place][row];
    else {
      values = columns[0];
      from = row;
    }
    // All is measured from the first result, which makes the mean and range of identical results exact.
    const first = values[from];
    let sum = 0;
    let lowest = 0;
    let highest = 0;
    for (let at = from + 1; at < from + size; at++) {
      const offset = values[at] - first;
      sum += offset;
      // Min and max by arithmetic: on random data, mispredicted branches would cost more than all the rest.
      lowest = 0.5 * (lowest + offset - Math.abs(lowest - offset));
      highest = 0.5 * (highest + offset + Math.abs(highest - offset));
    }
    const isDoubtful = size > 0 && !(Math.abs(first) + highest - lowest <= LARGEST);
    withCare = isDoubtful && !withCare;
    if (withCare) continue;
    mayBeTooLarge ||= isDoubtful;
    n[index] = size;
    start[index + 1] = start[index] + size;
    mean[index] = first + sum / size;
    range[index++] = size > 1 ? highest - lowest : NaN;
  }
  return { n, start, mean, range, mayBeTooLarge };
}

/** From deviations about the mean, which survive a large mean with a small spread. */
function standardDeviations(cells: Cells, mean: Float64Array): Float64Array {
  const results = roomForOneSubgroup(cells);
  const sd = new Float64Array(mean.length);
  for (let index = 0; index < sd.length; index++) {
    const size = gather(cells, index, results, 0);
    let squares = 0;
    for (let at = 0; at < size; at++) squares += (results[at] - mean[index]) ** 2;
    sd[index] = size > 1 ? Math.sqrt(squares / (size - 1)) : NaN;
  }
  return sd;
}

function allResults(cells: Cells, start: Int32Array): Float64Array {
  const values = new Float64Array(start[start.length - 1]);
  for (let index = 0; index < start.length - 1; index++) gather(cells, index, values, start[index]);
  return values;
}

function once<Value>(compute: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= compute());
}

function refuseTooLarge(table: Table, columns: NumericColumn[], { rows }: Rows): void {
  for (const column of columns) {
    const row = column.values.findIndex((value, at) => rows.has(at) && Math.abs(value) > LARGEST);
    if (row >= 0) refuseCell(table, column, row, TOO_LARGE);
  }
}

export function rawResults(
  table: Table,
  columns: NumericColumn[],
  { firstRow, lastRow, rows }: Rows,
): Results {
  const cells = { columns: columns.map((column) => column.values), firstRow, lastRow, rows };
  const { n, start, mean, range, mayBeTooLarge } = summarise(cells);
  if (mayBeTooLarge) refuseTooLarge(table, columns, cells);
  // A copy of every result is made only for a chart that is shown or checked, not for each status in a list.
  const values = once(() => allResults(cells, start));
  const observations = {
    start,
    get values() {
      return values();
    },
  };
  return {
    n,
    mean,
    observations,
    spreads: { range: () => range, sd: once(() => standardDeviations(cells, mean)) },
  };
}
