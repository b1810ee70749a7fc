import { Refusal } from '@shared/refusal';
import type { Analysis } from '@shared/results/analysis';
import { RUN_VERDICTS, type AnalyteRuns } from '@shared/results/level-runs';
import { daysOf, inPeriod, timesOf, today } from '@shared/results/period';
import type { ChartReview, Review } from '@shared/results/review';
import type { Period } from '@shared/schema/period';
import type { Chart, Project } from '@shared/schema/project';
import { periodName } from '@shared/wording/period-names';
import { byId } from '../create';
import { reviewChart } from './review-chart';

/** A project with its charts worked out. */
export interface Analysed {
  project: Project;
  /** Throws a `Refusal` for a chart that cannot be drawn. */
  analysis: (chartId: string) => Analysis;
  runs: () => AnalyteRuns[];
}

export interface Reviewed {
  review: Review;
  /** The charts that could be reviewed, each with its analysis for the period. */
  charts: { chart: Chart; analysis: Analysis }[];
}

/** For each chart under rules, its points in rejected runs, whichever level it was that failed. */
function rejectedPoints(analytes: AnalyteRuns[]): Map<string, Set<number>> {
  const rejected = new Map<string, Set<number>>();
  for (const { levels, verdicts, start, level, index } of analytes.filter(({ hasRules }) => hasRules)) {
    const ofLevels = levels.map(() => new Set<number>());
    verdicts.forEach((verdict, run) => {
      if (RUN_VERDICTS[verdict] !== 'reject') return;
      for (let member = start[run]; member < start[run + 1]; member++)
        ofLevels[level[member]].add(index[member]);
    });
    levels.forEach(({ chartId }, place) => rejected.set(chartId, ofLevels[place]));
  }
  return rejected;
}

function withoutFigures({ id, name }: Chart, problem: string): ChartReview {
  return { chartId: id, name, unit: null, problem, lots: [], signals: [], voids: [] };
}

/** A chart that cannot be reviewed is listed with the reason, and stops no other. */
export function reviewProject(
  analysed: Analysed,
  period: Period,
  { chartIds, day = today() }: { chartIds?: string[]; day?: number } = {},
): Reviewed {
  const { project } = analysed;
  const chosen = project.charts.filter(({ id }) => chartIds?.includes(id) ?? true);
  const rejected = rejectedPoints(analysed.runs());
  const charts: Reviewed['charts'] = [];
  const reviews = chosen.map((chart) => {
    let whole: Analysis;
    try {
      whole = analysed.analysis(chart.id);
    } catch (error) {
      if (error instanceof Refusal) return withoutFigures(chart, `Not charted. ${error.message}`);
      throw error;
    }
    if (daysOf(period, day) && !timesOf(whole.points))
      return withoutFigures(chart, 'Its points have no dates, so none can be placed in the period.');
    const analysis = inPeriod(whole, period, day);
    charts.push({ chart, analysis });
    return reviewChart(
      chart,
      byId(project.datasets, chart.datasetId).table,
      analysis,
      rejected.get(chart.id) ?? null,
    );
  });
  return { review: { periodName: periodName(period, day), charts: reviews }, charts };
}
