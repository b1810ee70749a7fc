import { isDeepStrictEqual } from 'node:util';
import type { NewCharts } from '@shared/ipc/project-channels';
import { Refusal } from '@shared/refusal';
import { chartSettingsSchema, type ChartSettings, type DataRoles } from '@shared/schema/chart-settings';
import type { Chart, Project } from '@shared/schema/project';
import { cellText, findColumn, nameKey, type Table } from '@shared/table';
import { firstOfEachGroup } from '../engine/charts/row-groups';
import { counted } from '@shared/phrases';
import { joinedName, nameOfFilters } from './chart-names';
import { byId, newChart } from './create';
import { labColumns } from './lab-columns';
import { asLabControl } from './lab-controls';

export const MOST_AT_ONCE = 200;
/** Combinations are counted before those already charted are taken away. */
const MOST_COMBINATIONS = 2000;
const LONGEST_NAME = 120;

/** Each combination of the columns' values that occurs, in the order in which it first does. */
export function combinations(table: Table, names: string[]): DataRoles['filters'][] {
  if (names.length === 0) return [[]];
  const columns = names.map((name) => {
    const column = findColumn(table, name);
    if (!column) throw new Refusal(`There is no column named ${name}.`);
    return column;
  });
  // One of them may be the rows that have no value at all.
  const found = Array.from(firstOfEachGroup(columns).subarray(0, MOST_COMBINATIONS + 2), (row) =>
    columns.map((column) => ({ column: column.name, value: cellText(column, row) })),
  ).filter((filters) => filters.some(({ value }) => value !== ''));
  if (found.length === 0) throw new Refusal(`${names.join(' and ')} has no values to split by.`);
  return found.slice(0, MOST_COMBINATIONS + 1);
}

/** The model's scheme and layout, without what belongs to its own analyte: target, sigma, limits and units. */
export function settingsLike(
  model: Chart | null,
  values: string[],
  filters: DataRoles['filters'],
): ChartSettings {
  const blank = chartSettingsSchema.parse({});
  const { data, scheme, companions, runsTests, parametersInDataUnits, transform, changePoints } =
    model?.settings ?? blank;
  const isGrouped = values.length === 1 && data.values.length === 1 && !data.summary;
  const isSplitBy = (name: string | null): boolean => filters.some(({ column }) => column === name);
  const keepsSizes = isGrouped || values.length === data.values.length;
  return {
    ...blank,
    data: {
      ...blank.data,
      values,
      filters: [...data.filters.filter(({ column }) => !isSplitBy(column)), ...filters],
      label: data.label,
      level: data.level,
      run: data.run,
      stage: isSplitBy(data.stage) ? null : data.stage,
      subgroup: isGrouped && !isSplitBy(data.subgroup) ? data.subgroup : null,
      size: isGrouped ? data.size : null,
      summary: isDeepStrictEqual(values, data.values) ? data.summary : null,
      outOf: parametersInDataUnits || values.some((name) => name === data.outOf) ? null : data.outOf,
    },
    transform: { ...transform, lambda: null },
    changePoints,
    scheme: parametersInDataUnits ? blank.scheme : scheme,
    companions: keepsSizes ? companions : [],
    runsTests,
  };
}

export function freeName(wanted: string, taken: Set<string>): string {
  const stem = wanted.slice(0, LONGEST_NAME);
  let name = stem;
  for (let copy = 2; taken.has(name); copy++) name = `${stem} (${copy})`;
  taken.add(name);
  return name;
}

/** What two charts of one table share if they chart the same results. */
export function seriesKey({ values, filters }: Pick<DataRoles, 'values' | 'filters'>): string {
  const picks = filters.map(({ column, value }) => `${nameKey(column)}\0${value}`);
  return JSON.stringify([values.map(nameKey).sort(), picks.sort()]);
}

export function chartedSeries({ charts }: Project, datasetId: string): Set<string> {
  const ofTable = charts.filter((chart) => chart.datasetId === datasetId);
  return new Set(ofTable.map(({ settings }) => seriesKey(settings.data)));
}

function withLots(settings: ChartSettings, lot: string | null): ChartSettings {
  const { data } = settings;
  const isFree = lot !== data.subgroup && !data.filters.some(({ column }) => column === lot);
  return isFree ? { ...settings, data: { ...data, stage: data.stage ?? lot } } : settings;
}

/**
 * A chart for each chosen column, for each combination of values of the splitting columns, or both;
 * but none that the project already has.
 */
export function manyCharts(
  project: Project,
  { datasetId, values, together, splitBy, likeChartId, labControls }: NewCharts,
): Chart[] {
  const like = likeChartId ? byId(project.charts, likeChartId) : null;
  const model = like?.datasetId === datasetId ? like : null;
  const { table } = byId(project.datasets, datasetId);
  const columnSets = together ? [values] : values.map((name) => [name]);
  const splits = combinations(table, splitBy);
  const tooMany = `That would make more than ${MOST_AT_ONCE} charts, the most that one step can add.`;
  if (splits.length * columnSets.length > MOST_COMBINATIONS) throw new Refusal(tooMany);

  const wanted = columnSets.flatMap((columns) =>
    splits.map((filters) => {
      const namesColumns = columnSets.length > 1 || filters.length === 0;
      const name = joinedName(namesColumns ? columns.join(', ') : '', nameOfFilters(filters));
      return { name, settings: settingsLike(model, columns, filters) };
    }),
  );
  const charted = chartedSeries(project, datasetId);
  const missing = wanted.filter(({ settings }) => !charted.has(seriesKey(settings.data)));
  if (missing.length > MOST_AT_ONCE) throw new Refusal(tooMany);
  if (missing.length === 0) {
    const these = wanted.length > 1 ? `all ${counted(wanted.length, 'chart')}` : 'that chart';
    throw new Refusal(
      `The project already has ${these}. To chart the same results twice, duplicate a chart.`,
    );
  }

  const taken = new Set(project.charts.map(({ name }) => name));
  const lot = labControls ? labColumns(table, values).lot : null;
  return missing.map(({ name, settings }) =>
    newChart({
      name: freeName(name, taken),
      datasetId,
      settings: labControls ? asLabControl(withLots(settings, lot)) : settings,
    }),
  );
}
