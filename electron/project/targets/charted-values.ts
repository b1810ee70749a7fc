import type { DataRoles } from '@shared/schema/chart-settings';
import { cellText, findColumn, type Column, type Table } from '@shared/table';

/** By the cells that pick a chart's rows. */
type ValuesByChart = Map<string, Set<string>>;

/** One pass through a table serves all the charts that are split by the same columns. */
const known = new WeakMap<Table, Map<string, ValuesByChart>>();

function valuesByChart(table: Table, picking: Column[], column: Column): ValuesByChart {
  const found: ValuesByChart = new Map();
  let latest = '';
  for (let row = 0; row < table.rowCount; row++) {
    // An empty cell continues the value above, as it does for stages.
    latest = cellText(column, row) || latest;
    const key = picking.map((each) => cellText(each, row)).join('\0');
    found.set(key, (found.get(key) ?? new Set<string>()).add(latest));
  }
  return found;
}

/** The values that a column has in a chart's rows, in the order in which they first come. */
export function valuesInChart(table: Table, { filters }: DataRoles, column: Column): string[] {
  const picking = filters.flatMap((filter) => findColumn(table, filter.column) ?? []);
  if (picking.length < filters.length) return [];
  const ofTable = known.get(table) ?? new Map<string, ValuesByChart>();
  const question = [column, ...picking].map(({ name }) => name).join('\0');
  const answer = ofTable.get(question) ?? valuesByChart(table, picking, column);
  known.set(table, ofTable.set(question, answer));
  return [...(answer.get(filters.map(({ value }) => value).join('\0')) ?? [])];
}
