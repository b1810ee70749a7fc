import { Refusal } from '@shared/refusal';
import type { ChartSettings } from '@shared/schema/chart-settings';
import type { NumericColumn, Table } from '@shared/table';
import { bisectRight } from 'd3-array';
import { resultColumns, type Subgroups } from './subgroups';

/** What a model reads: the table, and its subgroups as plain results. */
export interface Reading {
  table: Table;
  settings: ChartSettings;
  data: Subgroups;
  /** The same subgroups, with the same results void or missing, of other values in place of the results. */
  regrouped: (valueAt: (result: number, row: number) => number) => Subgroups;
}

export interface Cell {
  column: NumericColumn;
  row: number;
}

/** The table with each result of the chart replaced. */
export function withResults(
  table: Table,
  { data }: ChartSettings,
  valueAt: (result: number, row: number) => number,
): Table {
  const replaced = new Map(
    resultColumns(table, data).map((column) => {
      const values = column.values.map((result, row) => (Number.isNaN(result) ? NaN : valueAt(result, row)));
      return [column.name, { ...column, values }];
    }),
  );
  return { ...table, columns: table.columns.map((column) => replaced.get(column.name) ?? column) };
}

/** The cell of the result at this place among the chart's observations. */
export function cellOf({ table, settings, data, regrouped }: Reading, place: number): Cell {
  const row = regrouped((_, position) => position).observations.values[place];
  const value = data.observations.values[place];
  const columns = resultColumns(table, settings.data);
  return { row, column: columns.find(({ values }) => values[row] === value) ?? columns[0] };
}

/** The number of the subgroup that holds the result at this place. */
export function subgroupAt({ points, observations }: Subgroups, place: number): number {
  return points.subgroup[bisectRight(observations.start, place) - 1];
}

export function refuseSummarised({ data }: ChartSettings, what: string): void {
  if (data.summary)
    throw new Refusal(`${what} needs the single results, which summarised data does not have.`);
}
