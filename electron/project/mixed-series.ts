import { listed } from '@shared/phrases';
import type { DataRoles } from '@shared/schema/chart-settings';
import { findColumn, type Table } from '@shared/table';
import { namesUnits } from '@shared/unit-column';
import { range } from 'd3-array';
import { chartRows } from '../engine/charts/chart-rows';
import { seriesColumns, type SeriesColumn } from '../import/series-columns';

function warningOf({ column: { name }, names, isSure, hasGaps }: SeriesColumn): string {
  const fact = `"${name}" ${isSure ? 'tells' : 'may tell'} apart different things (${listed(names)}), whose results are charted as one series.`;
  if (hasGaps) return `${fact} To chart each by itself, fill in its empty cells.`;
  return `${fact} ${isSure ? 'Chart' : 'If so, chart'} each by itself (--where "${name}=${names[0]}").`;
}

/** Says so if a chart's rows hold several analytes or levels, and names the column that tells them apart. */
export function mixedSeriesWarnings(table: Table, roles: DataRoles): string[] {
  const results = findColumn(table, roles.values[0]);
  if (results?.type !== 'number') return [];
  const own = chartRows(table, roles);
  const rows = range(table.rowCount).filter((row) => own.has(row));
  // Subgroups and stages are expected to differ, and mixed units have a warning of their own.
  const columns = table.columns.filter(
    ({ name }) => name !== roles.subgroup && name !== roles.stage && !namesUnits(name),
  );
  return seriesColumns({ ...table, columns }, results, rows).map(warningOf);
}

const plainly = (text: string): string =>
  text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\s+|\.$/g, '');

/** A filter is exact, so it passes over "MG" and "Mg." without a word. */
export function otherSpellingWarnings(table: Table, { filters }: DataRoles): string[] {
  return filters.flatMap(({ column: name, value }) => {
    const column = findColumn(table, name);
    if (column?.type !== 'text') return [];
    const others = [...new Set(column.values)].filter(
      (text) => text !== value && plainly(text) === plainly(value),
    );
    if (others.length === 0) return [];
    return `Only rows with exactly "${value}" in "${column.name}" are charted, and not those with ${listed(others.map((text) => `"${text}"`))}.`;
  });
}
