import type { Chart } from '@shared/schema/project';
import { findColumn, type Table } from '@shared/table';
import { groups, range } from 'd3-array';
import { chartRows } from '../engine/charts/chart-rows';
import { guessRoles } from '../import/guess-roles';
import { pickRows } from '../import/pick-rows';
import { combinations } from './many-charts';

const SAMPLE = 500;

/** For each block of a table, the columns that hold its results. */
export function resultsOfBlocks(table: Table, blockColumn: string): string[][] {
  const names = findColumn(table, blockColumn)?.values ?? [];
  return groups(range(table.rowCount), (row) => names[row]).map(
    ([, rows]) => guessRoles(pickRows(table, rows.slice(0, SAMPLE))).values,
  );
}

/** Those of the columns that do not merely change from block to block. */
export function splitsWithin(table: Table, blockColumn: string, names: string[]): string[] {
  const blocks = combinations(table, [blockColumn]).length;
  return names.filter((name) => combinations(table, [blockColumn, name]).length > blocks);
}

/** A block need not have the columns of another. Where no column is in two of them, its name is the chart's. */
export function filledCharts(table: Table, charts: Chart[]): Chart[] {
  const filled = charts.filter(({ settings: { data } }) => {
    const [results, rows] = [findColumn(table, data.values[0]), chartRows(table, data)];
    return (
      results?.type !== 'number' || results.values.some((value, row) => !Number.isNaN(value) && rows.has(row))
    );
  });
  if (filled.length === 0 || filled.length === charts.length) return charts;
  const names = filled.map(({ settings }) => settings.data.values[0]);
  return new Set(names).size < names.length
    ? filled
    : filled.map((chart, at) => ({ ...chart, name: names[at] }));
}
