import { MAX_SUBGROUP_SIZE, type DataRoles } from '@shared/schema/chart-settings';
import { grouped } from '@shared/phrases';
import type { NumericColumn, Table } from '@shared/table';
import { numberColumn } from './columns';
import { refuseCell, TOO_LARGE, type Results, type Rows } from './results';
import { LARGEST } from '../numerics/tolerance';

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
    const most = grouped(MAX_SUBGROUP_SIZE);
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
