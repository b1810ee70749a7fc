import { isDeepStrictEqual } from 'node:util';
import { allows } from '@shared/kinds/kinds';
import { Refusal } from '@shared/refusal';
import type { Chart, Dataset, Project } from '@shared/schema/project';
import { NO_VALUES, type Standard } from '@shared/schema/standards';
import { LOT_FIELDS, type LotValues, type TargetTable } from '@shared/schema/targets';
import { listedLots, lotPlace, type ListedLots } from './match-targets';
import { storedStandard, withStoredStandard } from './set-standard';

export interface Application {
  project: Project;
  /** The charts that the table has a row for. */
  listed: Chart[];
  /** Those that it has none for. */
  unlisted: Chart[];
}

export const takesTargets = ({ settings }: Chart): boolean => allows(settings.scheme.kind, 'levelStatistics');

/** An empty cell takes nothing away, and a value that the table had before does not undo what was typed since. */
function withLot(chart: Chart, lot: string, name: string, values: LotValues, before?: LotValues): Chart {
  const stored = storedStandard(chart, { value: lot });
  const standard: Standard = { ...NO_VALUES, ...stored };
  for (const field of LOT_FIELDS) {
    if (values[field] === null || values[field] === before?.[field]) continue;
    standard[field] = values[field];
    if (field === 'target' || field === 'sigma') standard[`${field}Origin`] = { from: 'table', name };
  }
  return isDeepStrictEqual(standard, stored ?? NO_VALUES)
    ? chart
    : withStoredStandard(chart, { value: lot }, standard);
}

function withLots(chart: Chart, name: string, lots: ListedLots, before?: ListedLots): Chart {
  return [...lots].reduce(
    (changed, [lot, values]) => withLot(changed, lot, name, values, before?.get(lot)),
    chart,
  );
}

/** A table without lots speaks of the one in use: a changed row is not about old lots, nor an old row about a new one. */
function withLatestLot(chart: Chart, name: string, lots: ListedLots, before?: ListedLots): Chart {
  const [lot, values] = [...lots].at(-1) ?? [];
  const earlier = [...(before?.values() ?? [])].at(-1);
  if (lot === undefined || !values || isDeepStrictEqual(values, earlier)) return chart;
  return withLot(chart, lot, name, values, storedStandard(chart, { value: lot }) && earlier);
}

/** A kept table may disagree with itself about a chart that it has never been tried on. */
function lotsIfAgreed(targets: TargetTable, dataset: Dataset, chart: Chart, isSole: boolean): ListedLots {
  try {
    return listedLots(targets, dataset, chart, isSole);
  } catch (error) {
    if (error instanceof Refusal) return new Map();
    throw error;
  }
}

/** Gives the charts what a table of targets lists for them, and keeps it with the tables that it serves. */
export function applyTargets(project: Project, targets: TargetTable): Application {
  const isSole = project.charts.length === 1;
  const listed: Chart[] = [];
  const unlisted: Chart[] = [];
  const charts = project.charts.map((chart) => {
    const dataset = project.datasets.find(({ id }) => id === chart.datasetId);
    if (!dataset || !takesTargets(chart)) return chart;
    const lots = listedLots(targets, dataset, chart, isSole);
    (lots.size > 0 ? listed : unlisted).push(chart);
    return withLots(chart, targets.name, lots);
  });
  const datasets = project.datasets.map((dataset) => {
    const isServed = listed.some(({ datasetId }) => datasetId === dataset.id);
    // A few pasted rows do not cut the link to a sheet.
    const keepsLink = targets.source === null && Boolean(dataset.targets?.source);
    return isServed && !keepsLink ? { ...dataset, targets } : dataset;
  });
  return { project: { ...project, datasets, charts }, listed, unlisted };
}

/**
 * The project with a fresh reading of a table's targets, of which only what has changed is taken. `before` is that
 * table as it was, with the reading before.
 */
export function refreshTargets(project: Project, before: Dataset, targets: TargetTable): Project {
  const isSole = project.charts.length === 1;
  const datasets = project.datasets.map((each) => (each.id === before.id ? { ...each, targets } : each));
  const charts = project.charts.map((chart) => {
    const dataset = datasets.find(({ id }) => id === chart.datasetId);
    if (dataset?.id !== before.id || !takesTargets(chart)) return chart;
    const lots = listedLots(targets, dataset, chart, isSole);
    const earlier = before.targets && lotsIfAgreed(before.targets, before, chart, isSole);
    if (lotPlace(targets, dataset.table, chart.settings.data) >= 0)
      return withLots(chart, targets.name, lots, earlier);
    return withLatestLot(chart, targets.name, lots, earlier);
  });
  return { ...project, datasets, charts };
}

/** A new chart with what its table's targets list for it, unless it comes with values of its own. */
export function withKeptTargets(chart: Chart, dataset: Dataset | undefined): Chart {
  const { target, sigma, standards } = chart.settings.estimation;
  const hasOwn = target !== null || sigma !== null || standards.length > 0;
  if (!dataset?.targets || hasOwn || !takesTargets(chart)) return chart;
  return withLots(chart, dataset.targets.name, lotsIfAgreed(dataset.targets, dataset, chart, false));
}

export function matchesNothing({ name, keyColumns }: TargetTable): Refusal {
  const columns = keyColumns.length > 0 ? ` (${keyColumns.join(', ')})` : '';
  return new Refusal(
    `No row of ${name} is about any chart. Its other columns${columns} must have the same names and values as those of the results.`,
  );
}
