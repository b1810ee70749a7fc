import { listed } from '@shared/phrases';
import { nameKey, type NumericColumn, type Table } from '@shared/table';
import { unitColumnFor } from '@shared/unit-column';
import { groups } from 'd3-array';
import type { Grouping } from './subgroup-rows';

/** The units that stand beside the charted results, each once whatever its letter case. */
function unitsBeside(table: Table, column: NumericColumn, { rows }: Grouping): string[] {
  const cells = unitColumnFor(table, column)?.values ?? [];
  const spellings = new Set<string>();
  let last = '';
  for (let row = rows.first; row < cells.length; row = rows.after(row)) {
    if (cells[row] === last || cells[row] === '' || Number.isNaN(column.values[row])) continue;
    last = cells[row];
    spellings.add(last);
  }
  return groups(spellings, nameKey).map(([, [first]]) => first);
}

/** From the columns' headings, or else from the chart's own rows of a column of units. */
export function chartUnit(
  table: Table,
  columns: NumericColumn[],
  grouping: Grouping,
): { unit: string | null; warnings: string[] } {
  const [first] = columns;
  if (columns.some(({ unit }) => unit)) {
    return {
      unit: columns.every(({ unit }) => unit === first.unit) ? (first.unit ?? null) : null,
      warnings: [],
    };
  }
  const units = unitsBeside(table, first, grouping);
  if (units.length <= 1) return { unit: units[0] ?? null, warnings: [] };
  const warning = `This chart's results are in different units (${listed(units)}), and are charted as they stand.`;
  return { unit: null, warnings: [warning] };
}
