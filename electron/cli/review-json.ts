import type { Analysis } from '@shared/results/analysis';
import { runAt, type AnalyteRuns, type RunPoint } from '@shared/results/level-runs';
import { hasResultsInPeriod, isInPeriod } from '@shared/results/period';
import { stageOf } from '@shared/results/points';
import type { ChartReview } from '@shared/results/review';
import type { Chart } from '@shared/schema/project';
import { range } from 'd3-array';
import type { Reviewed } from '../project/review/review-project';
import type { Extras } from './chart-extras';
import { statusJson } from './status-json';

function figuresJson({ lots }: ChartReview, analysis: Analysis): { stages: object[]; months: object[] } {
  const named = lots.map((lot) => ({ ...lot, stage: stageOf(analysis, lot.lastIndex).name }));
  const months = named.flatMap(({ stage, months }) =>
    months.map(({ month, ...tally }) => ({ month, stage, ...tally })),
  );
  return {
    stages: named.map(({ stage, total, sigma, targetOrigin, sigmaOrigin, misfit }) => ({
      stage,
      ...total,
      sigma,
      targetOrigin,
      sigmaOrigin,
      misfit,
    })),
    months: months.sort((a, b) => a.month.localeCompare(b.month)),
  };
}

/** `analysis` is for the period, and absent where the chart could not be reviewed. */
export function chartReviewJson(
  chart: Chart,
  review: ChartReview,
  analysis?: Analysis,
  extras: Extras = {},
): object {
  const { name, unit, problem, signals, voids } = review;
  const hasResults = analysis && hasResultsInPeriod(analysis);
  return {
    name,
    keys: Object.fromEntries(chart.settings.data.filters.map(({ column, value }) => [column, value])),
    unit,
    status: hasResults ? statusJson(analysis) : null,
    ...(analysis ? figuresJson(review, analysis) : { stages: [], months: [] }),
    signals,
    voids,
    problem,
    checks: extras.findings,
    capability: extras.capability,
  };
}

/** The runs of the reviewed charts' analytes in the period, by analyte and then by time. */
export function runsJson(analytes: AnalyteRuns[], { charts }: Reviewed): object[] {
  const reviewed = new Map(charts.map(({ chart, analysis }) => [chart.id, analysis]));
  const isReviewed = ({ chartId, index }: RunPoint): boolean => {
    const analysis = reviewed.get(chartId);
    return analysis !== undefined && isInPeriod(analysis, index);
  };
  return analytes
    .filter(({ hasRules }) => hasRules)
    .flatMap((analyte) =>
      range(analyte.count).flatMap((run) => {
        const { label, verdict, rules, points } = runAt(analyte, run);
        return points.some(isReviewed) ? { keys: analyte.keys, label, verdict, rules } : [];
      }),
    );
}
