import { Refusal } from '@shared/refusal';
import { mapNames, namedKeys } from '@shared/schema/role-names';
import type { Chart } from '@shared/schema/project';
import { findColumn, nameKey, type Column, type Table } from '@shared/table';
import { checkSize } from './rows';

export function columnAt(table: Table, place: number): Column {
  if (place >= table.columns.length) throw new Refusal('That column is no longer in the table.');
  return table.columns[place];
}

function checkFree(table: Table, name: string, own?: Column): void {
  const holder = findColumn(table, name);
  if (holder && holder !== own) throw new Refusal(`There is already a column named ${holder.name}.`);
}

export function insertColumn(table: Table, place: number, name: string, type: Column['type']): Table {
  checkFree(table, name);
  checkSize(table.rowCount, table.columns.length + 1);
  const column: Column =
    type === 'text'
      ? { name, type, values: new Array<string>(table.rowCount).fill('') }
      : { name, type, values: new Float64Array(table.rowCount).fill(NaN), unread: new Map() };
  return { ...table, columns: table.columns.toSpliced(place, 0, column) };
}

export function renameColumn(table: Table, place: number, name: string, unit: string): Table {
  const column = columnAt(table, place);
  checkFree(table, name, column);
  const renamed = { ...column, name, unit: unit || undefined, sourceName: column.sourceName ?? column.name };
  return { ...table, columns: table.columns.with(place, renamed) };
}

export function withColumnRenamed(chart: Chart, from: string, to: string): Chart {
  const data = mapNames(chart.settings.data, (name) => (nameKey(name) === nameKey(from) ? to : name));
  return { ...chart, settings: { ...chart.settings, data } };
}

export function deleteColumn(table: Table, place: number, charts: Chart[]): Table {
  const { name } = columnAt(table, place);
  const user = charts.find(({ settings }) => namedKeys(settings.data).has(nameKey(name)));
  if (user) throw new Refusal(`The chart ${user.name} uses ${name}. Change or delete that chart first.`);
  if (table.columns.length === 1) throw new Refusal('A table needs at least one column.');
  return { ...table, columns: table.columns.toSpliced(place, 1) };
}
