import type { LotOffer, LotRow } from '@shared/ipc/target-channels';
import { KINDS } from '@shared/kinds/kinds';
import { givenFields } from '@shared/kinds/schemes';
import { figure, measured } from '@shared/phrases';
import { EXCLUDED, type Analysis, type Stage } from '@shared/results/analysis';
import { ownStandard } from '@shared/results/own-units';
import type { Chart, Dataset } from '@shared/schema/project';
import { looseKey } from '@shared/schema/stage-standards';
import { keyText, NO_VALUES, type StageKey, type Standard } from '@shared/schema/standards';
import { findColumn } from '@shared/table';
import { standardOrigin } from '@shared/wording/review-origins';
import { groups, range, sum } from 'd3-array';
import { valuesInChart } from './charted-values';
import { storedStandard } from './set-standard';

function givenRow(chart: Chart, key: StageKey, lot: string, standard: Standard | null | undefined): LotRow {
  const { target, sigma, allowableError, uncertainty, ...origins } = standard ?? NO_VALUES;
  const forAll = chart.settings.estimation;
  const given = { target: target ?? forAll.target, sigma: sigma ?? forAll.sigma };
  return {
    chartId: chart.id,
    chartName: chart.name,
    unit: null,
    key,
    lot,
    ...given,
    allowableError,
    uncertainty,
    results: 0,
    inUse: null,
    origin: given.target === null ? '' : standardOrigin(origins),
    lacksTarget: givenFields(chart.settings).some((field) => given[field] === null),
    offer: null,
  };
}

/** The latest stage before this one that is of another lot and was given its sigma. */
export function previousLot({ stages }: Analysis, stage: Stage): Stage | undefined {
  return stages.findLast(
    ({ start, lot, standard, target }) =>
      start < stage.start && lot !== stage.lot && Boolean(standard?.sigma) && target !== 0,
  );
}

/** Rounded as they are shown, so that what is taken is what was offered. */
function offerFor(analysis: Analysis, spans: Stage[]): LotOffer | null {
  // The offer carries a CV over, which only plain results have.
  if (analysis.transform || KINDS[spans[0].scheme.kind].model !== 'normal') return null;
  const previous = previousLot(analysis, spans[0]);
  const { n, mean } = analysis.points;
  const indices = usableIndices(analysis, spans);
  const own = sum(indices, (index) => n[index] * mean[index]) / sum(indices, (index) => n[index]);
  if (!previous || !own) return null;
  const cv = (100 * previous.sigma) / Math.abs(previous.target);
  const sigma = Number(figure((cv * Math.abs(own)) / 100, 4));
  return { target: Number(measured(own, sigma)), sigma, cv, previousLot: previous.lot };
}

/** The points of these stages that have results and are not excluded. */
export function usableIndices({ points }: Analysis, spans: Stage[]): number[] {
  const indices = spans.flatMap(({ start, end }) => range(start, end));
  return indices.filter((index) => points.n[index] > 0 && !(points.flags[index] & EXCLUDED));
}

function chartedRows(chart: Chart, analysis: Analysis): LotRow[] {
  const { stages, points, unit } = analysis;
  return groups(stages, ({ key }) => keyText(key)).map(([, spans]) => {
    const [first] = spans;
    const latest = spans[spans.length - 1];
    const name = stages.length === 1 ? first.lot : first.name;
    const row = givenRow(chart, first.key, name, first.standard);
    return {
      ...row,
      unit,
      results: sum(spans, ({ start, end }) => sum(points.n.subarray(start, end))),
      inUse: ownStandard(analysis, latest),
      origin: standardOrigin(latest),
      offer: row.target === null && row.sigma === null ? offerFor(analysis, spans) : null,
    };
  });
}

/** A chart that cannot be drawn may only be waiting for its target. */
function unchartedRows(chart: Chart, { table }: Dataset): LotRow[] {
  const { data } = chart.settings;
  const column = findColumn(table, data.stage ?? '');
  const lots = column ? valuesInChart(table, data, column) : [''];
  return lots.map((value) => givenRow(chart, { value }, value, storedStandard(chart, { value })));
}

/** A row for each of a chart's lots: those with results, then those that have a standard and wait for results. */
export function lotRows(chart: Chart, dataset: Dataset, analysis: Analysis | null): LotRow[] {
  const rows = analysis ? chartedRows(chart, analysis) : unchartedRows(chart, dataset);
  const present = new Set(rows.flatMap(({ key }) => ('value' in key ? looseKey(key.value) : [])));
  const awaited = chart.settings.estimation.standards.flatMap(({ stage, ...standard }) => {
    if (!('value' in stage) || stage.value === '' || present.has(looseKey(stage.value))) return [];
    return givenRow(chart, stage, stage.value, standard);
  });
  return [...rows, ...awaited];
}
