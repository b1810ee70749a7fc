import { VOID, type Analysis } from '../results/analysis';
import type { Answers } from '../results/answers';
import { ownValueText } from '../results/own-units';
import { indexOfSubgroup, stageOf } from '../results/points';
import { alarmsOf, isRestarting, resultsBetween, type Alarm } from '../results/signals';
import type { Status } from '../results/status';
import { isVoid } from '../results/void-results';
import { allows, KINDS, modelOf } from '../kinds/kinds';
import { counted, figure } from '../phrases';
import { spanOf } from '../results/period';
import { dateOrSubgroup, pointDate } from './point-names';
import { valueName } from './value-names';

/** A result this many standard errors out is worth a sentence even where nothing signals. */
const NOTABLE_Z = 3;

/** "on 31 Mar 2026", or "at subgroup 90". */
export function onOrAt({ points }: Analysis, index: number): string {
  return `${pointDate(points, index) === null ? 'at' : 'on'} ${dateOrSubgroup(points, index)}`;
}

/** "104.1 mg" */
export function amountText(analysis: Analysis, index: number, value: number): string {
  return `${ownValueText(analysis, stageOf(analysis, index), value)} ${analysis.unit ?? ''}`.trim();
}

function againstTarget(analysis: Analysis, index: number, value: number): string {
  const stage = stageOf(analysis, index);
  const { target, sigma } = stage;
  const amount = amountText(analysis, index, value);
  if (!allows(analysis.panels[0].kind, 'levelStatistics'))
    return `${amount}, against ${amountText(analysis, index, target)} in control`;
  if (value === target) return `${amount}, on target`;
  const distance = `${figure(Math.abs(value - target) / sigma, 2)} σ ${value < target ? 'below' : 'above'}`;
  return `${amount}, ${distance} the ${modelOf(stage.scheme.kind).target.name.toLowerCase()} of ${ownValueText(analysis, stage, target)}`;
}

/** For the middle of a sentence: "upward shift", "Range chart above the upper limit", "Rule 2-2s". */
export function alarmText({ shift, panel, source, what }: Alarm): string {
  if (shift) return what.toLowerCase();
  return panel === null ? source : `${source} chart ${what.toLowerCase()}`;
}

/** What the leading alarm is, and which others fail with it. */
export function currentAlarms(analysis: Analysis, { alarms, state }: Status): string[] {
  const [leading, ...others] = alarms.filter(({ warningOnly }) => warningOnly === (state === 'warning'));
  if (!leading) return [];
  const sentences: string[] = [];
  if (leading.panel === null) sentences.push(`${leading.what}.`);
  if (leading.shift) {
    const began = onOrAt(analysis, indexOfSubgroup(analysis.points, leading.shift.startedAt));
    const mean = againstTarget(analysis, leading.index, leading.shift.newMean);
    const { value = 'Mean' } = modelOf(analysis.panels[0].kind);
    sentences.push(
      `It probably began ${began}; the ${value.toLowerCase()} from there to the signal is ${mean}.`,
    );
  }
  if (others.length > 0) sentences.push(`Also: ${others.map(alarmText).join(', ')}.`);
  return sentences;
}

/** Whether it is of the spread within subgroups, of which their mean tells nothing. */
function isWithinSubgroups({ panels }: Analysis, { panel }: Alarm): boolean {
  if (panel === null) return false;
  const { watches, needs, plotted } = KINDS[panels[panel].kind];
  return watches === 'sigma' && needs.size === 'several' && !plotted.isValue;
}

export function latestResult(analysis: Analysis, { alarms, index }: Status): string[] {
  const { n, mean, z } = analysis.points;
  const isNotable =
    alarms.some((alarm) => !isWithinSubgroups(analysis, alarm)) || Math.abs(z[index]) > NOTABLE_Z;
  if (!isNotable) return [];
  const name = valueName(analysis, n[index]).toLowerCase();
  return [`The latest ${name} is ${againstTarget(analysis, index, mean[index])}.`];
}

/** Which of the stacked charts was first to see what the main one signals now. */
export function firstToSignal(analysis: Analysis, { alarms: [leading] }: Status): string[] {
  if (!leading?.shift || analysis.panels.length < 2) return [];
  const began = indexOfSubgroup(analysis.points, leading.shift.startedAt);
  const since = alarmsOf(analysis).filter(
    ({ panel, side, index }) => panel !== null && side === leading.side && index >= began,
  );
  const earliest = since[0].index;
  const names = since.filter(({ index }) => index === earliest).map(({ source }) => source);
  return [`First chart to signal: ${names.join(' and ')}, ${onOrAt(analysis, earliest)}.`];
}

function noSignal(analysis: Analysis): string[] {
  const { start, end } = spanOf(analysis);
  const { n, flags } = analysis.points;
  const voided = flags.subarray(start, end).filter((bits) => bits & VOID).length;
  const empty = n.subarray(start, end).filter((size) => size === 0).length - voided;
  return [
    `No signal in ${counted(end - start, 'subgroup')}.`,
    ...(empty > 0 ? [`${counted(empty, 'of them has', 'of them have')} no result.`] : []),
    ...(voided > 0 ? [`${counted(voided, 'of them is', 'of them are')} void.`] : []),
  ];
}

/** A sum that restarts is inside its limits for a while whether or not the shift has ended. */
function mayGoOn(analysis: Analysis, alarm: Alarm, latest: number): boolean {
  if (!alarm.shift || !isRestarting(analysis, alarm.index)) return false;
  if (stageOf(analysis, alarm.index) !== stageOf(analysis, latest)) return false;
  const climb = resultsBetween(
    analysis,
    indexOfSubgroup(analysis.points, alarm.shift.startedAt),
    alarm.index,
  );
  return resultsBetween(analysis, alarm.lastIndex + 1, latest) <= 2 * climb;
}

/** On a chart that does not signal now: when it last did, and whether that was answered. */
export function lastSignal(analysis: Analysis, status: Status, answers: Answers): string[] {
  const ended = alarmsOf(analysis).filter(
    ({ warningOnly, lastIndex }) => !warningOnly && lastIndex <= status.index,
  );
  if (ended.length === 0) return noSignal(analysis);
  const last = ended.reduce((latest, alarm) => (alarm.lastIndex > latest.lastIndex ? alarm : latest));
  const ago = counted(resultsBetween(analysis, last.lastIndex + 1, status.index), 'subgroup');
  const when = `${onOrAt(analysis, last.lastIndex)}, ${ago} ago`;
  const answer = answers.toAlarm(last).length > 0 ? 'was acknowledged' : 'is not acknowledged';
  if (!mayGoOn(analysis, last, status.index)) {
    return [`The last signal (${alarmText(last)}) ended ${when}, and ${answer}.`];
  }
  return [
    `The last signal (${alarmText(last)}) came ${when}, and ${answer}.`,
    'The sum restarted then, so it is too soon to say that the shift has ended.',
  ];
}

/** Whether the present signal is answered, and how many in all are not. */
export function answered({ state, alarms }: Status, answers: Answers): string[] {
  const open = answers.openSignals().length;
  const isAnswered = state === 'signalling' && answers.openAmong(alarms).length === 0;
  if (!isAnswered) return open > 1 ? [`In all, ${counted(open, 'signal')} are not acknowledged.`] : [];
  const others = open > 0 ? `; ${counted(open, 'other is', 'others are')} not` : '';
  return [`The present signal is acknowledged${others}.`];
}

/** The verdict is then about an earlier result than the reader may suppose. */
export function laterVoid(analysis: Analysis, { index }: Status): string[] {
  const last = spanOf(analysis).end - 1;
  return last > index && isVoid(analysis, last) ? [`The result ${onOrAt(analysis, last)} is void.`] : [];
}
