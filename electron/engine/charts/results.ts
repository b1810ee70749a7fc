import type { Observations } from '@shared/analysis';
import { Refusal } from '@shared/refusal';
import { MAX_SUBGROUP_SIZE, type DataRoles } from '@shared/schema/chart-settings';
import { cellAddress, type NumericColumn, type Table } from '@shared/table';
import { numberColumn } from './columns';
import type { Grouping } from './subgroup-rows';
import { LARGEST } from './tolerance';

/** Each subgroup's range and standard deviation: NaN with fewer than two results, null if summarised data lacks it. */
export interface Spreads {
  range: () => Float64Array | null;
  sd: () => Float64Array | null;
}

export interface Results {
  n: Int32Array;
  mean: Float64Array;
  observations: Observations;
  spreads: Spreads;
}

type Rows = Pick<Grouping, 'firstRow' | 'lastRow' | 'kept'>;

function refuseCell(table: Table, column: NumericColumn, row: number, problem: string): never {
  throw new Refusal(`The cell ${cellAddress(table, column, row)} ${problem}.`);
}

const TOO_LARGE = `is too large to chart: the most is ±${LARGEST}`;

function ranges({ values, start }: Observations): Float64Array {
  const range = new Float64Array(start.length - 1);
  for (let index = 0; index < range.length; index++) {
    const end = start[index + 1];
    let lowest = Infinity;
    let highest = -Infinity;
    for (let at = start[index]; at < end; at++) {
      lowest = Math.min(lowest, values[at]);
      highest = Math.max(highest, values[at]);
    }
    range[index] = end - start[index] > 1 ? highest - lowest : NaN;
  }
  return range;
}

/** From deviations about the mean, which survive a large mean with a small spread. */
function standardDeviations({ values, start }: Observations, mean: Float64Array): Float64Array {
  const sd = new Float64Array(mean.length);
  for (let index = 0; index < sd.length; index++) {
    const n = start[index + 1] - start[index];
    let squares = 0;
    for (let at = start[index]; at < start[index + 1]; at++) squares += (values[at] - mean[index]) ** 2;
    sd[index] = n > 1 ? Math.sqrt(squares / (n - 1)) : NaN;
  }
  return sd;
}

function once<Value>(compute: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= compute());
}

export function rawResults(
  table: Table,
  columns: NumericColumn[],
  { firstRow, lastRow, kept }: Rows,
): Results {
  const count = firstRow.length;
  const cells = columns.map((column) => column.values);
  const values = new Float64Array(table.rowCount * cells.length);
  const start = new Int32Array(count + 1);
  const n = new Int32Array(count);
  const mean = new Float64Array(count);
  let filled = 0;
  for (let index = 0; index < count; index++) {
    const first = filled;
    // Summing offsets from the first result makes the mean of identical results exact.
    let offsets = 0;
    for (let row = firstRow[index]; row <= lastRow[index]; row++) {
      if (!kept[row]) continue;
      for (let place = 0; place < cells.length; place++) {
        const value = cells[place][row];
        if (Math.abs(value) <= LARGEST) {
          values[filled++] = value;
          offsets += value - values[first];
        } else if (!Number.isNaN(value)) refuseCell(table, columns[place], row, TOO_LARGE);
      }
    }
    start[index + 1] = filled;
    n[index] = filled - first;
    mean[index] = filled > first ? values[first] + offsets / (filled - first) : NaN;
  }
  // A view would drag the whole buffer with it when it is sent to the window.
  const observations = { values: filled < values.length ? values.slice(0, filled) : values, start };
  const spreads = {
    range: once(() => ranges(observations)),
    sd: once(() => standardDeviations(observations, mean)),
  };
  return { n, mean, observations, spreads };
}

export function summarisedResults(
  table: Table,
  means: NumericColumn,
  summary: NonNullable<DataRoles['summary']>,
  { firstRow }: Rows,
): Results {
  const sizes = numberColumn(table, summary.n);
  const mean = Float64Array.from(firstRow, (row) => means.values[row]);
  const n = firstRow.map((row, index) => {
    if (Number.isNaN(mean[index])) return 0;
    if (Math.abs(mean[index]) > LARGEST) refuseCell(table, means, row, TOO_LARGE);
    const size = sizes.values[row];
    if (Number.isInteger(size) && size >= 1 && size <= MAX_SUBGROUP_SIZE) return size;
    const most = MAX_SUBGROUP_SIZE.toLocaleString('en-US');
    return refuseCell(table, sizes, row, `must hold the subgroup size, a whole number from 1 to ${most}`);
  });
  const spread = (name: string | null): Float64Array | null => {
    if (name === null) return null;
    const column = numberColumn(table, name);
    return Float64Array.from(firstRow, (row, index) => {
      const value = column.values[row];
      if (value < 0)
        refuseCell(table, column, row, 'is negative, which a range or standard deviation cannot be');
      if (value > LARGEST) refuseCell(table, column, row, TOO_LARGE);
      return n[index] > 1 ? value : NaN;
    });
  };
  const [range, sd] = [spread(summary.range), spread(summary.sd)];
  const observations = { values: new Float64Array(0), start: new Int32Array(n.length + 1) };
  return { n, mean, observations, spreads: { range: () => range, sd: () => sd } };
}
