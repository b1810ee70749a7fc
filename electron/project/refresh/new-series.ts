import { withFormatOf } from '@shared/scene/looks';
import { unlessRefused } from '@shared/refusal';
import type { DataRoles } from '@shared/schema/chart-settings';
import type { Chart, Project } from '@shared/schema/project';
import { findColumn, nameKey, type Table } from '@shared/table';
import { greatest, groups } from 'd3-array';
import type { Steps } from '../../files/gently';
import { joinedName, nameOfFilters, nameOnSheet } from '../chart-names';
import { byId, newChart } from '../create';
import { chartedSeries, combinations, freeName, MOST_AT_ONCE, seriesKey, settingsLike } from '../many-charts';

type Series = Pick<DataRoles, 'values' | 'filters'>;

export interface NewSeries {
  charts: Chart[];
  /** Most of their like have charts, so these are probably wanted too. */
  areLikelyWanted: boolean;
}

const dataOf = ({ settings }: Chart): DataRoles => settings.data;
const splitOf = (chart: Chart): string[] => dataOf(chart).filters.map(({ column }) => column);

/** The results that a family's charts read. Where each has a column of its own, a new column is one more analyte. */
function columnSets(family: Chart[], table: Table, before: Table): string[][] {
  const sets = groups(family, (chart) => dataOf(chart).values.map(nameKey).join('\0')).map(
    ([, [first]]) => dataOf(first).values,
  );
  if (sets.filter(({ length }) => length === 1).length < 2) return sets;
  const added = table.columns.filter(({ name, type }) => type === 'number' && !hasNumbers(before, name));
  return [...sets, ...added.flatMap(({ name }) => (hasNumbers(table, name) ? [[name]] : []))];
}

function hasNumbers(table: Table, name: string): boolean {
  const column = findColumn(table, name);
  return column?.type === 'number' && column.values.some((value) => !Number.isNaN(value));
}

/** A table that has lost a splitting column has none. */
function seriesIn(table: Table, sets: string[][], splitBy: string[]): Series[] {
  const splits = unlessRefused(() => combinations(table, splitBy)) ?? [];
  const present = sets.filter(([name]) => hasNumbers(table, name));
  return present.flatMap((values) => splits.map((filters) => ({ values, filters })));
}

/** A new level takes after its own analyte, with which it shares its rules, and a new analyte after the same level. */
function modelFor({ values, filters }: Series, family: Chart[]): Chart {
  const likeness = (chart: Chart): number => {
    const data = dataOf(chart);
    const shared = filters.filter(({ column, value }) =>
      data.filters.some((each) => each.column === column && each.value === value),
    );
    const weights = shared.map(({ column }): number => (column === data.level ? 1 : 2));
    return weights.reduce((total, weight) => total + weight, data.values[0] === values[0] ? 2 : 0);
  };
  return greatest(family, likeness) ?? family[0];
}

function chartFor(series: Series, family: Chart[], sheet: string | undefined, taken: Set<string>): Chart {
  const model = modelFor(series, family);
  const settings = settingsLike(model, series.values, series.filters);
  const namesColumns =
    series.filters.length === 0 || family.some((chart) => dataOf(chart).values[0] !== series.values[0]);
  const plainName = joinedName(namesColumns ? series.values.join(', ') : '', nameOfFilters(series.filters));
  const isOnSheet = sheet !== undefined && model.name === nameOnSheet(sheet, dataOf(model));
  const name = freeName((isOnSheet && nameOnSheet(sheet, settings.data)) || plainName, taken);
  const chart = newChart({ name, datasetId: model.datasetId, settings });
  return { ...chart, format: withFormatOf(chart.format, model.format) };
}

/**
 * Charts for the analytes and levels that a table has and did not have `before`, each set up like its nearest kin.
 * What was there already and has no chart was left out on purpose, and is not offered again.
 */
export function* newSeries(project: Project, datasetId: string, before: Table): Steps<NewSeries> {
  const { table, source } = byId(project.datasets, datasetId);
  const ofTable = project.charts.filter(
    (chart) => chart.datasetId === datasetId && dataOf(chart).values.length > 0,
  );
  const charted = chartedSeries(project, datasetId);
  const taken = new Set(project.charts.map(({ name }) => name));
  const charts: Chart[] = [];
  let areLikelyWanted = true;
  for (const [, family] of groups(ofTable, (chart) => splitOf(chart).map(nameKey).sort().join('\0'))) {
    const sets = columnSets(family, table, before);
    const known = new Set(seriesIn(before, sets, splitOf(family[0])).map(seriesKey));
    yield;
    const arrived = seriesIn(table, sets, splitOf(family[0])).filter(
      (series) => !known.has(seriesKey(series)) && !charted.has(seriesKey(series)),
    );
    if (arrived.length > 0 && 2 * family.length <= known.size) areLikelyWanted = false;
    for (const series of arrived.slice(0, MOST_AT_ONCE - charts.length))
      charts.push(chartFor(series, family, source?.options.sheet, taken));
  }
  return { charts, areLikelyWanted };
}
