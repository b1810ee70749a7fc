import path from 'node:path';
import { parseOrRefuse, Refusal } from '@shared/refusal';
import { chartSchema, type Chart, type Project } from '@shared/schema/project';
import { textsForCharts } from '@shared/schema/reading-note';
import type { SavedScheme } from '@shared/schema/saved-scheme';
import { nameKey } from '@shared/table';
import { rejoinNames } from '../import/column-names';
import { refuseUnchartable } from '../import/unchartable';
import { byId, emptyProject, newChart, newDataset, withAdded } from '../project/create';
import { isProjectPath, readProject } from '../storage/project-file';
import { readScheme } from '../storage/scheme-file';
import { withScheme } from '../project/scheme-settings';
import type { ChartOptions } from './chart-options';
import { otherColumns, startingRoles } from './chart-roles';
import { settingsFrom } from './chart-settings';
import { refuseGiven } from './option-values';
import { READ_FLAGS, readTableFile } from './read-options';
import { refreshed, refuseIdleRefreshOptions, wantsRefresh } from './refresh-options';
import { withTargetOptions } from './target-options';

export interface ChartInput {
  /** As it was read: it holds the chart only if the file was a project, and then without the options. */
  project: Project;
  chart: Chart;
  saved: SavedScheme | null;
  /** The format of the file, if it was a project. */
  version?: number;
  warnings: string[];
}

const MOST_NAME = 200;

function chartNamed({ charts }: Project, name: string | undefined): Chart {
  if (charts.length === 0) throw new Refusal('The project has no charts.');
  if (name === undefined) return charts[0];
  const chart =
    charts.find((each) => each.name === name) ?? charts.find((each) => nameKey(each.name) === nameKey(name));
  if (chart) return chart;
  throw new Refusal(
    `There is no chart named "${name}". The charts are: ${charts.map((each) => each.name).join(', ')}.`,
  );
}

async function fromProject(file: string, options: ChartOptions): Promise<ChartInput> {
  const reason = 'is for reading a workbook, and a project already holds its data';
  if (!wantsRefresh(options)) refuseGiven(options, [...READ_FLAGS], reason);
  const { project: stored, version } = await readProject(file);
  const { id, datasetId } = chartNamed(stored, options.name);
  const { project, warnings } = wantsRefresh(options)
    ? await refreshed(stored, datasetId, options)
    : { project: stored, warnings: [] };
  const chart = byId(project.charts, id);
  const values = options.values ?? chart.settings.data.values;
  const saved = options.scheme === undefined ? null : await readScheme(options.scheme, values);
  return {
    project,
    chart,
    saved,
    version,
    warnings: [...warnings, ...textsForCharts(byId(project.datasets, datasetId).notes)],
  };
}

async function fromWorkbooks(files: string[], options: ChartOptions): Promise<ChartInput> {
  const { values = [] } = options;
  const reading = await readTableFile(files, options, [...values, ...otherColumns(options)]);
  const { table, source } = reading;
  refuseUnchartable(reading, rejoinNames(values, table.columns));
  const warnings = textsForCharts(reading.notes);
  const results = (): string[] => startingRoles(table, options, null, []).values;
  const saved = options.scheme === undefined ? null : await readScheme(options.scheme, results());
  const data = startingRoles(table, options, saved, warnings);
  const dataset = newDataset(path.parse(path.resolve(files[0])).name.slice(0, MOST_NAME), table, {
    source,
    notes: reading.notes,
  });
  const name = options.name ?? (data.values.length === 1 ? data.values[0].slice(0, MOST_NAME) : dataset.name);
  const chart = newChart({ name, datasetId: dataset.id, settings: { data } });
  return { project: withAdded(emptyProject(), [dataset], []), chart, saved, warnings };
}

/** A project, or a table with a chart of its results, before the options are laid over any chart. */
export function readInput(files: string[], options: ChartOptions): Promise<ChartInput> {
  const isProject = files.some(isProjectPath);
  if (isProject && files.length > 1)
    throw new Refusal('A project is read by itself. To add files to its table, use --refresh-from.');
  refuseIdleRefreshOptions(options, isProject);
  return isProject ? fromProject(files[0], options) : fromWorkbooks(files, options);
}

/** The chart's own settings, under those of a scheme file, under the options. */
export function withOptions({ project, saved }: ChartInput, chart: Chart, options: ChartOptions): Chart {
  const { table } = byId(project.datasets, chart.datasetId);
  const settings = settingsFrom(options, table, saved ? withScheme(chart.settings, saved) : chart.settings);
  return { ...chart, settings };
}

function withTitle(chart: Chart, text: string | undefined): Chart {
  const title = { ...chart.format.title, ...(text !== undefined && { text, visible: true }) };
  return { ...chart, format: parseOrRefuse(chartSchema.shape.format, { ...chart.format, title }) };
}

/** The chart to compute. */
export async function chartInput(files: string[], options: ChartOptions): Promise<ChartInput> {
  const input = await readInput(files, options);
  const given = withTitle(withOptions(input, input.chart, options), options.title);
  const { datasets, charts } = await withTargetOptions({ ...input.project, charts: [given] }, options);
  return { ...input, project: { ...input.project, datasets }, chart: charts[0] };
}
