import type { Overview, OverviewRow } from '@shared/ipc/project-channels';
import { allows } from '@shared/kinds/kinds';
import type { Analysis } from '@shared/results/analysis';
import { Answers } from '@shared/results/answers';
import { mostPressing, needOf, NEEDS, type Need } from '@shared/results/needs';
import { stageOf } from '@shared/results/points';
import { leadingChange, statusOf } from '@shared/results/status';
import type { Chart } from '@shared/schema/project';
import { MS_PER_DAY } from '@shared/table';
import { dateOrSubgroup, readableLabel } from '@shared/wording/point-names';
import { changeText, failureText, headlineOf } from '@shared/wording/verdict';
import { amountText } from '@shared/wording/verdict-details';
import { counted } from '@shared/phrases';
import { daysOf, hasResultsInPeriod, inPeriod } from '@shared/results/period';
import { WHOLE_RECORD, type Period } from '@shared/schema/period';
import { max, sort, sum } from 'd3-array';
import { daysOverdue, recentDays } from './overdue';
import { rejectionsByChart, type Rejection } from './rejections';
import type { Session } from './session';
import { sparkline } from './sparkline';

/** What only the whole project shows of a chart. */
interface Circumstances {
  rejection: Rejection | undefined;
  overdue: number;
}

const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** All that a chart needs, with why, in a few words each. */
function reasonsOf(
  chart: Chart,
  analysis: Analysis,
  { rejection, overdue }: Circumstances,
): Map<Need, string> {
  const status = statusOf(analysis);
  const stage = stageOf(analysis, status.index);
  const own = needOf(analysis, chart.acknowledgements);
  const open = new Answers(analysis, chart.acknowledgements).openSignals().length;
  const failure = failureText(analysis, status);
  const change = leadingChange(analysis, status);
  const reasons = new Map<Need, string>();
  if (rejection) reasons.set('rejected', rejection.text);
  // The run's own words already name the rules.
  const isTold = rejection?.isLatest && status.alarms[0]?.panel === null;
  if (status.state === 'signalling' && !isTold) {
    // Against a target that is estimated across a change, the side of a signal can be the wrong one.
    const text = change ? changeText(analysis, change) : capitalised(failure);
    reasons.set(
      own,
      own === 'acknowledged' ? `Still signalling: ${change ? 'the mean changed' : failure}` : text,
    );
  } else if (change) reasons.set('baseline', changeText(analysis, change));
  if (stage.provisional) reasons.set('no-target', `${stage.name} is charted on its own estimates`);
  if (overdue > 0) reasons.set('overdue', `No result for ${counted(overdue, 'day')}`);
  if (status.state === 'warning' && !rejection) reasons.set('warning', failure);
  if (open > (own === 'signalling' ? 1 : 0)) reasons.set('open-signals', counted(open, 'open signal'));
  return reasons;
}

function rowOf(chart: Chart, analysis: Analysis, circumstances: Circumstances): OverviewRow {
  const { points, panels } = analysis;
  const { index } = statusOf(analysis);
  const { target, sigma, provisional } = stageOf(analysis, index);
  const reasons = reasonsOf(chart, analysis, circumstances);
  return {
    chartId: chart.id,
    need: mostPressing([...reasons.keys()]),
    reason: NEEDS.flatMap((need) => reasons.get(need) ?? []).join(' · '),
    verdict: headlineOf(analysis),
    showsRuns: circumstances.rejection?.hasLevels ?? false,
    lacksTarget: provisional,
    latest: {
      value: amountText(analysis, index, points.mean[index]),
      sigmas:
        allows(panels[0].kind, 'levelStatistics') && !provisional
          ? (points.mean[index] - target) / sigma
          : null,
      label: readableLabel(points, index) || dateOrSubgroup(points, index),
    },
    sparkline: sparkline(analysis),
  };
}

function emptyRow(chartId: string, need: Need, reason: string): OverviewRow {
  const nothing = { showsRuns: false, lacksTarget: false, latest: null, sparkline: null };
  return { chartId, need, reason, verdict: reason, ...nothing };
}

/**
 * Every chart as it stood at the end of the period, the most pressing first. "Today" is the last day with a result, so
 * an old record is not all overdue.
 */
export function overviewOf(session: Session, period: Period = WHOLE_RECORD): Overview {
  const { charts } = session.project;
  const drawn = charts.filter((chart) => session.status(chart).problem === null);
  const days = new Map(drawn.map(({ id }) => [id, recentDays(session.analysis(id).points)]));
  const today = max(days.values(), (recent) => recent[0]);
  const endsToday = (daysOf(period)?.end ?? Infinity) > (today ?? 0) * MS_PER_DAY;
  const rejections = rejectionsByChart(session.runs(), charts, period);
  const rows = charts.map((chart) => {
    const { problem } = session.status(chart);
    if (problem !== null) return emptyRow(chart.id, 'problem', problem);
    const analysis = inPeriod(session.analysis(chart.id), period);
    if (!hasResultsInPeriod(analysis)) return emptyRow(chart.id, 'overdue', 'No result in the period');
    const overdue = endsToday ? daysOverdue(days.get(chart.id) ?? [], today ?? 0) : 0;
    return rowOf(chart, analysis, { rejection: rejections.get(chart.id), overdue });
  });
  return {
    rows: sort(rows, ({ need }) => NEEDS.indexOf(need)),
    latestDay: today === undefined ? null : today * MS_PER_DAY,
    openSignals: sum(drawn, (chart) => session.status(chart).unacknowledged),
  };
}
