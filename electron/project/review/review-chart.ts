import { allows } from '@shared/kinds/kinds';
import type { Analysis } from '@shared/results/analysis';
import { Answers } from '@shared/results/answers';
import { inOwnUnits, ownStandard } from '@shared/results/own-units';
import { isInPeriod, spanOf, timesOf } from '@shared/results/period';
import type { ChartReview, LotReview, ReviewedSignal, ReviewedVoid, Tally } from '@shared/results/review';
import { signalsOf } from '@shared/results/signals';
import type { Chart } from '@shared/schema/project';
import { keyText, NO_VALUES } from '@shared/schema/standards';
import { isoDate, MS_PER_DAY, type Table } from '@shared/table';
import { dateOrSubgroup } from '@shared/wording/point-names';
import { groups } from 'd3-array';
import { misfitOf } from '../../engine/checks/standard';
import { figuresOf, momentsOf, ownMoments, subgroupSds, type SubgroupSds } from '../../engine/review/figures';
import { lotsInPeriod, type LotPoints } from './lot-points';

/** The points whose runs were rejected; null where no rule judges the chart's runs. */
type Rejections = Set<number> | null;

interface Subject {
  analysis: Analysis;
  sds: SubgroupSds;
  rejected: Rejections;
}

const dayOf = (time: number): number => Math.floor(time / MS_PER_DAY) * MS_PER_DAY;

function tallyOf({ analysis, sds, rejected }: Subject, { stage, indices }: LotPoints): Tally {
  return {
    ...figuresOf(
      ownMoments(analysis, momentsOf(analysis, indices, sds)),
      inOwnUnits(analysis, stage.target),
      stage.standard ?? NO_VALUES,
    ),
    rejectedRuns: rejected && indices.filter((index) => rejected.has(index)).length,
  };
}

function monthsOf(subject: Subject, { stage, indices }: LotPoints): LotReview['months'] {
  const times = timesOf(subject.analysis.points);
  if (!times) return [];
  const byDay = groups(indices, (index) => dayOf(times[index])).sort(([a], [b]) => a - b);
  return groups(byDay, ([day]) => isoDate(day).slice(0, -3)).map(([month, days]) => ({
    month,
    ...tallyOf(subject, { stage, indices: days.flatMap(([, ofDay]) => ofDay) }),
  }));
}

/** The lot's first point after the period, or else its last in it. */
function nextPoint(analysis: Analysis, { stage, indices }: LotPoints): number {
  const { end } = spanOf(analysis);
  const later = analysis.stages.find((each) => each.lot === stage.lot && each.end > end);
  return later ? Math.max(later.start, end) : indices[indices.length - 1];
}

function misfitIn({ analysis, sds }: Subject, { stage, indices }: LotPoints): LotReview['misfit'] {
  const { n, mean, squares } = momentsOf(analysis, indices, sds);
  const misfit = misfitOf({ n, mean, sd: Math.sqrt(squares / (n - 1)) }, stage);
  const fits =
    stage.provisional || stage.targetOrigin.from === 'learnt' || (misfit.mean ?? misfit.sd) === null;
  return fits ? null : { mean: misfit.mean !== null, sd: misfit.sd !== null };
}

function lotReview(subject: Subject, lot: LotPoints): LotReview {
  const { analysis } = subject;
  const { name, targetOrigin, sigmaOrigin, provisional, key } = lot.stage;
  const total = tallyOf(subject, lot);
  const next = nextPoint(analysis, lot);
  const time = timesOf(analysis.points)?.[next];
  const latest = analysis.stages.findLast((each) => each.lot === lot.stage.lot) ?? lot.stage;
  return {
    stage: analysis.stages.length === 1 ? lot.stage.lot : name,
    lastIndex: lot.indices[lot.indices.length - 1],
    sigma: ownStandard(analysis, lot.stage).sigma,
    targetOrigin,
    sigmaOrigin,
    provisional,
    total,
    months: monthsOf(subject, lot),
    misfit: misfitIn(subject, lot),
    isReplaced: keyText(latest.key) !== keyText(key),
    hasEnded: latest !== analysis.stages.at(-1) && latest.end <= spanOf(analysis).end,
    adoptFrom: time === undefined ? analysis.points.subgroup[next] : isoDate(dayOf(time)),
  };
}

function reviewedSignals(chart: Chart, analysis: Analysis): ReviewedSignal[] {
  const { points } = analysis;
  const answers = new Answers(analysis, chart.acknowledgements);
  return signalsOf(analysis).flatMap((signal) => {
    const { index, lastIndex, what, source, warningOnly } = signal;
    const responses = answers
      .to(signal)
      .map(({ cause, action, who, when }) => ({ cause, action, who, when }));
    if (warningOnly && responses.length === 0) return [];
    return {
      subgroup: points.subgroup[index],
      from: dateOrSubgroup(points, index),
      until: lastIndex > index ? dateOrSubgroup(points, lastIndex) : '',
      what: `${what} (${source})`,
      responses,
    };
  });
}

function reviewedVoids({ settings }: Chart, analysis: Analysis): ReviewedVoid[] {
  const reasons = new Map(settings.data.voids.map(({ id, reason }) => [id, reason]));
  return analysis.voidResults
    .filter(({ index }) => isInPeriod(analysis, index))
    .map(({ index, value, markId }) => ({
      at: dateOrSubgroup(analysis.points, index),
      value,
      reason: reasons.get(markId) ?? '',
    }));
}

/** `analysis` is for the period. */
export function reviewChart(
  chart: Chart,
  table: Table,
  analysis: Analysis,
  rejected: Rejections,
): ChartReview {
  const hasFigures = allows(chart.settings.scheme.kind, 'levelStatistics');
  const subject = { analysis, sds: subgroupSds(table, chart.settings), rejected };
  return {
    chartId: chart.id,
    name: chart.name,
    unit: analysis.unit,
    problem: hasFigures ? null : 'This kind of chart has no mean and CV to review.',
    lots: hasFigures ? lotsInPeriod(analysis).map((lot) => lotReview(subject, lot)) : [],
    signals: reviewedSignals(chart, analysis),
    voids: reviewedVoids(chart, analysis),
  };
}
