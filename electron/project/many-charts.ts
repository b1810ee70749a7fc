import type { NewCharts } from '@shared/ipc/project-channels';
import { Refusal } from '@shared/refusal';
import { chartSettingsSchema, type ChartSettings, type DataRoles } from '@shared/schema/chart-settings';
import type { Chart, Project } from '@shared/schema/project';
import { cellText, findColumn, type Table } from '@shared/table';
import { byId, newChart } from './create';

const MOST_AT_ONCE = 200;
const LONGEST_NAME = 120;

/** Each combination of the columns' values that occurs, in the order in which it first does. */
function combinations(table: Table, names: string[]): DataRoles['filters'][] {
  if (names.length === 0) return [[]];
  const columns = names.map((name) => {
    const column = findColumn(table, name);
    if (!column) throw new Refusal(`There is no column named ${name}.`);
    return column;
  });
  const found = new Map<string, DataRoles['filters']>();
  for (let row = 0; row < table.rowCount && found.size <= MOST_AT_ONCE; row++) {
    const values = columns.map((column) => cellText(column, row));
    const key = values.join('\0');
    if (found.has(key) || values.every((value) => value === '')) continue;
    found.set(
      key,
      values.map((value, place) => ({ column: columns[place].name, value })),
    );
  }
  if (found.size === 0) throw new Refusal(`${names.join(' and ')} has no values to split by.`);
  return [...found.values()];
}

/** The model's scheme and layout, without what belongs to its own analyte: target, sigma, limits and units. */
function settingsLike(model: Chart | null, values: string[], filters: DataRoles['filters']): ChartSettings {
  const blank = chartSettingsSchema.parse({});
  const { data, scheme, companions, runsTests, parametersInDataUnits } = model?.settings ?? blank;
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
      stage: isSplitBy(data.stage) ? null : data.stage,
      subgroup: isGrouped && !isSplitBy(data.subgroup) ? data.subgroup : null,
      size: isGrouped ? data.size : null,
    },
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

/** A chart for each chosen column, for each combination of values of the splitting columns, or both. */
export function manyCharts(
  project: Project,
  { datasetId, values, together, splitBy, likeChartId }: NewCharts,
): Chart[] {
  const like = likeChartId ? byId(project.charts, likeChartId) : null;
  const model = like?.datasetId === datasetId ? like : null;
  const columnSets = together ? [values] : values.map((name) => [name]);
  const splits = combinations(byId(project.datasets, datasetId).table, splitBy);
  if (splits.length * columnSets.length > MOST_AT_ONCE) {
    throw new Refusal(`That would make more than ${MOST_AT_ONCE} charts, the most that one step can add.`);
  }
  const taken = new Set(project.charts.map(({ name }) => name));
  return columnSets.flatMap((columns) =>
    splits.map((filters) => {
      const parts = filters.map(({ column, value }) =>
        /\p{L}/u.test(value) ? value : `${column} ${value || '(blank)'}`,
      );
      if (columnSets.length > 1 || parts.length === 0) parts.unshift(columns.join(', '));
      const name = freeName(parts.join(' · '), taken);
      return newChart({ name, datasetId, settings: settingsLike(model, columns, filters) });
    }),
  );
}
