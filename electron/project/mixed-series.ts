import { listed } from '@shared/phrases';
import type { DataRoles } from '@shared/schema/chart-settings';
import { findColumn, type Table } from '@shared/table';
import { range } from 'd3-array';
import { chartRows } from '../engine/charts/chart-rows';
import { seriesColumns } from '../import/series-columns';

/** Says so if a chart's rows hold several analytes or levels, and names the column that tells them apart. */
export function mixedSeriesWarnings(table: Table, roles: DataRoles): string[] {
  const results = findColumn(table, roles.values[0]);
  if (results?.type !== 'number') return [];
  const own = chartRows(table, roles);
  const rows = range(table.rowCount).filter((row) => own.has(row));
  // Subgroups and stages are expected to differ.
  const columns = table.columns.filter(({ name }) => name !== roles.subgroup && name !== roles.stage);
  return seriesColumns({ ...table, columns }, results, rows).map(
    ({ column, names }) =>
      `"${column.name}" tells apart results of different things (${listed(names)}), which are charted as one series. Chart each by itself (--where "${column.name}=${names[0]}").`,
  );
}
