import { listed } from '@shared/phrases';
import { Refusal } from '@shared/refusal';
import type { DataRoles } from '@shared/schema/chart-settings';
import type { Chart, Project } from '@shared/schema/project';
import { textsForCharts } from '@shared/schema/reading-note';
import { nameKey } from '@shared/table';
import { namedColumn } from '../engine/charts/columns';
import { rejoinNames } from '../import/column-names';
import { nameOfFilters } from '../project/chart-names';
import { byId, newChart, replacing, withAdded } from '../project/create';
import { labColumns } from '../project/lab-columns';
import { combinations, freeName, MOST_AT_ONCE } from '../project/many-charts';
import { readInput, withOptions, type ChartInput } from './chart-input';
import type { ChartOptions } from './chart-options';
import { refuseGiven } from './option-values';
import { withTargetOptions } from './target-options';

export interface ReviewOptions extends ChartOptions {
  charts?: boolean;
}

export interface ReviewInput {
  /** The project that was read, before the options; null for a table. */
  stored: Project | null;
  project: Project;
  /** Those that are reviewed. */
  chartIds: string[];
  warnings: string[];
}

/** The filters of each chart that `--each` and `--levels` make, of the rows that `--where` leaves. */
function splitsOf({ project, chart }: ChartInput, options: ReviewOptions): DataRoles['filters'][] {
  const { table } = byId(project.datasets, chart.datasetId);
  const { each = [], levels, where = [] } = options;
  const splitting = [...rejoinNames(each, table.columns), ...(levels === undefined ? [] : [levels])];
  const names = [...where.map(({ column }) => column), ...splitting].map(
    (name) => namedColumn(table, name).name,
  );
  const splits = combinations(table, [...new Set(names)]).filter((filters) =>
    where.every(({ value }, place) =>
      filters.some((each) => each.column === names[place] && each.value === value),
    ),
  );
  if (splits.length === 0) {
    const wanted = where.map(({ column, value }) => `"${value}" in "${column}"`);
    throw new Refusal(`No row to chart has ${wanted.join(' and ')}.`);
  }
  if (splits.length > MOST_AT_ONCE)
    throw new Refusal(
      `--each and --levels would make more than ${MOST_AT_ONCE} charts. Narrow them with --where.`,
    );
  return splits;
}

/** Pooling analytes or levels gives figures that mean nothing, so a column that tells them apart is pointed out. */
function poolingWarnings({ project, chart }: ChartInput, [filters]: DataRoles['filters'][]): string[] {
  const { table } = byId(project.datasets, chart.datasetId);
  const { splitBy } = labColumns(table, chart.settings.data.values);
  const pooled = splitBy.filter(
    (name) => !filters.some(({ column }) => column === name) && combinations(table, [name]).length > 1,
  );
  if (pooled.length === 0) return [];
  return [
    `Rows that differ in ${listed(pooled)} are reviewed together. To part them, use --each or --levels.`,
  ];
}

function ofTable(input: ChartInput, options: ReviewOptions): ReviewInput {
  const { project, chart: model } = input;
  const { table } = byId(project.datasets, model.datasetId);
  // Months need dates.
  const label = options.label ?? table.columns.find(({ type }) => type === 'date')?.name;
  const splits = splitsOf(input, options);
  const taken = new Set<string>();
  const charts = splits.map((where): Chart => {
    const name = freeName(nameOfFilters(where) || model.name, taken);
    return withOptions(input, newChart({ ...model, name }), { ...options, label, where });
  });
  return {
    stored: null,
    project: withAdded(project, [], charts),
    chartIds: charts.map(({ id }) => id),
    warnings: [...input.warnings, ...poolingWarnings(input, splits)],
  };
}

function ofProject(input: ChartInput, options: ReviewOptions): ReviewInput {
  refuseGiven(options, ['each', 'where'], 'is for splitting a table, and a project already has its charts');
  const { project } = input;
  const chosen = options.name === undefined ? project.charts : [input.chart];
  const charts = chosen.reduce(
    (all, chart) => replacing(all, withOptions(input, chart, options)),
    project.charts,
  );
  return {
    stored: project,
    project: { ...project, charts },
    chartIds: chosen.map(({ id }) => id),
    warnings: [
      ...new Set([...input.warnings, ...project.datasets.flatMap(({ notes }) => textsForCharts(notes))]),
    ],
  };
}

/** The project with the columns that `--levels` and `--run` name set on the charts that they can serve. */
function withLevels(project: Project, { levels, run }: ReviewOptions): Project {
  if ((levels ?? run) === undefined) return project;
  const levelOf = ({ settings: { data } }: Chart): string | null =>
    levels === undefined
      ? data.level
      : (data.filters.find(({ column }) => nameKey(column) === nameKey(levels))?.column ?? null);
  if (!project.charts.some(levelOf)) {
    throw new Refusal(
      levels === undefined
        ? '--run needs --levels, the column of control levels.'
        : `No chart is of one value of "${levels}".`,
    );
  }
  const charts = project.charts.map((chart) => {
    const level = levelOf(chart);
    if (level === null) return chart;
    const { table } = byId(project.datasets, chart.datasetId);
    const data = {
      ...chart.settings.data,
      level,
      ...(run !== undefined && { run: namedColumn(table, run).name }),
    };
    return { ...chart, settings: { ...chart.settings, data } };
  });
  return { ...project, charts };
}

/** Every chart of a project, or of a table that the options split, with the options laid over each. */
export async function reviewInput(files: string[], options: ReviewOptions): Promise<ReviewInput> {
  const input = await readInput(files, options);
  const split = (input.project.charts.length > 0 ? ofProject : ofTable)(input, options);
  return { ...split, project: await withTargetOptions(withLevels(split.project, options), options) };
}
