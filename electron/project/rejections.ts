import { Answers } from '@shared/results/answers';
import { runAt, type AnalyteRuns, type Run } from '@shared/results/level-runs';
import { inPeriod, isInPeriod } from '@shared/results/period';
import { statusOf } from '@shared/results/status';
import type { Period } from '@shared/schema/period';
import type { Chart } from '@shared/schema/project';
import { MS_PER_DAY } from '@shared/table';
import { dateOrSubgroup } from '@shared/wording/point-names';
import { bisectRight } from 'd3-array';
import { byId } from './create';

/** A rejected run that needs action today. */
export interface Rejection {
  text: string;
  isLatest: boolean;
  hasLevels: boolean;
}

/** An instrument that logs all day can make thousands of runs. */
const MOST_RUNS_A_DAY = 50;

const dayOf = ({ time }: Run): number => Math.floor(time / MS_PER_DAY);

function isAnswered({ levels }: AnalyteRuns, run: Run, charts: Chart[]): boolean {
  return run.points.every(({ chartId, level, index }) => {
    const { analysis } = levels[level];
    const ofRules = statusOf(analysis, index + 1).alarms.filter(({ panel }) => panel === null);
    return new Answers(analysis, byId(charts, chartId).acknowledgements).openAmong(ofRules).length === 0;
  });
}

function rejectionOf(analyte: AnalyteRuns, run: Run, isLatest: boolean, answered: boolean): Rejection {
  const [{ level, index }] = run.points;
  const { points, runs } = analyte.levels[level].analysis;
  const isWarning = (rule: string): boolean =>
    runs?.rules.find(({ label }) => label === rule)?.warningOnly ?? false;
  const rules = run.rules.filter((rule) => !isWarning(rule)).join(', ');
  const when = isLatest ? '' : ` in the run of ${dateOrSubgroup(points, index)}`;
  const text = `Fails ${rules}${when}${answered ? ', acknowledged' : ''}`;
  return { text, isLatest, hasLevels: analyte.levels.length > 1 };
}

/** The last run with a result in the period; −1 if there is none. */
function lastRunIn({ levels, start, level, index }: AnalyteRuns, period: Period): number {
  const shown = levels.map(({ analysis }) => inPeriod(analysis, period));
  const member = index.findLastIndex((point, at) => isInPeriod(shown[level[at]], point));
  return bisectRight(start, member) - 1;
}

/**
 * By chart, for every level of the run, whichever of them failed. An analyte's latest run stays rejected, answered or
 * not, until another is made; an earlier one of the same day counts until it is answered.
 */
export function rejectionsByChart(
  analytes: AnalyteRuns[],
  charts: Chart[],
  period: Period,
): Map<string, Rejection> {
  const rejections = new Map<string, Rejection>();
  for (const analyte of analytes.filter(({ hasRules, count }) => hasRules && count > 0)) {
    const last = period.kind === 'all' ? analyte.count - 1 : lastRunIn(analyte, period);
    if (last < 0) continue;
    const today = dayOf(runAt(analyte, last));
    for (let place = last; place > last - MOST_RUNS_A_DAY && place >= 0; place--) {
      const run = runAt(analyte, place);
      if (place < last && dayOf(run) !== today) break;
      if (run.verdict !== 'reject') continue;
      const answered = isAnswered(analyte, run, charts);
      if (answered && place < last) continue;
      const rejection = rejectionOf(analyte, run, place === last, answered);
      for (const { chartId } of run.points) if (!rejections.has(chartId)) rejections.set(chartId, rejection);
    }
  }
  return rejections;
}
