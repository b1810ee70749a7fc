import { readableDay } from '@shared/dates';
import type { Adoption } from '@shared/ipc/review-channels';
import { figure, measured } from '@shared/phrases';
import { Refusal } from '@shared/refusal';
import type { Analysis, Stage } from '@shared/results/analysis';
import { ownStandard } from '@shared/results/own-units';
import { inPeriod, timesOf } from '@shared/results/period';
import { rowIdOf, stageOf } from '@shared/results/points';
import type { Chart } from '@shared/schema/project';
import { keyText, NO_VALUES, type Standard } from '@shared/schema/standards';
import type { Table } from '@shared/table';
import { range } from 'd3-array';
import { momentsOf, ownMoments, subgroupSds } from '../../engine/review/figures';
import { adoptedOrigin, withStoredStandard } from '../targets/set-standard';
import { lotsInPeriod } from './lot-points';

/** The lot's first point from that day or subgroup on. */
function firstPoint(analysis: Analysis, { lot }: Stage, from: Adoption['from']): number {
  const { points } = analysis;
  const times = timesOf(points);
  const isReached = (index: number): boolean =>
    typeof from === 'number' ? points.subgroup[index] >= from : (times?.[index] ?? NaN) >= Date.parse(from);
  const index = points.n.findIndex((_, at) => isReached(at) && stageOf(analysis, at).lot === lot);
  if (index >= 0) return index;
  const when = typeof from === 'number' ? `subgroup ${from}` : readableDay(Date.parse(from));
  throw new Refusal(
    `The lot has no result from ${when} on, and a standard begins at a result. Choose an earlier one.`,
  );
}

function stageName({ lot }: Stage, from: Adoption['from']): string | null {
  if (typeof from === 'number') return null;
  const day = readableDay(Date.parse(from));
  return lot === '' ? `From ${day}` : `${lot} from ${day}`;
}

/** A stage that is cut in two would otherwise have its estimates made afresh, on both sides of the cut. */
function valuesInUse(analysis: Analysis, stage: Stage): Standard {
  const standard = { ...NO_VALUES, ...stage.standard };
  for (const field of ['target', 'sigma'] as const) {
    if (stage[`${field}Origin`].from !== 'estimated') continue;
    standard[field] = ownStandard(analysis, stage)[field];
    standard[`${field}Origin`] = adoptedOrigin(analysis, range(stage.start, stage.end));
  }
  return standard;
}

/** The chart with a period's mean, SD or both as a lot's standard from a date. What came before keeps the old one. */
export function withAdoption(chart: Chart, table: Table, analysis: Analysis, adoption: Adoption): Chart {
  if (!adoption.mean && !adoption.sd) throw new Refusal('Tick the mean, the SD or both.');
  const lot = lotsInPeriod(inPeriod(analysis, adoption.period)).find(
    ({ indices }) => indices.at(-1) === adoption.lastIndex,
  );
  if (!lot)
    throw new Refusal('The results have changed since this review was made. Close this and try again.');
  const { n, mean, squares } = ownMoments(
    analysis,
    momentsOf(analysis, lot.indices, subgroupSds(table, chart.settings)),
  );
  const sd = Number(figure(Math.sqrt(squares / (n - 1)), 4));
  if (adoption.sd && !(sd > 0)) throw new Refusal('These results give no SD to adopt.');
  const index = firstPoint(analysis, lot.stage, adoption.from);
  const stage = stageOf(analysis, index);
  const origin = adoptedOrigin(analysis, lot.indices);
  const inUse = valuesInUse(analysis, stage);
  const standard = {
    ...inUse,
    ...(adoption.mean && { target: Number(measured(mean, sd || stage.sigma)), targetOrigin: origin }),
    ...(adoption.sd && { sigma: sd, sigmaOrigin: origin }),
  };
  const isFirstWithKey = analysis.stages.find(({ key }) => keyText(key) === keyText(stage.key)) === stage;
  if (index === stage.start && isFirstWithKey) return withStoredStandard(chart, stage.key, standard);
  const row = rowIdOf(analysis.points, index);
  const isEstimated = [stage.targetOrigin, stage.sigmaOrigin].some(({ from }) => from === 'estimated');
  const { settings } = isEstimated ? withStoredStandard(chart, stage.key, inUse) : chart;
  const { data } = settings;
  const stageStarts = [
    ...data.stageStarts.filter((start) => start.row !== row),
    { row, name: stageName(stage, adoption.from) },
  ];
  const staged = { ...chart, settings: { ...settings, data: { ...data, stageStarts } } };
  return withStoredStandard(staged, { row }, standard);
}
