import type { Analysis } from '../results/analysis';
import { Answers } from '../results/answers';
import type { BaselineChange } from '../results/changes';
import { ownValueText } from '../results/own-units';
import { stageOf } from '../results/points';
import { midSentence } from './stage-summary';
import { leadingChange, statusOf, type State, type Status } from '../results/status';
import type { Acknowledgement } from '../schema/project';
import { counted } from '../phrases';
import { approximation } from './changes';
import { dateOrSubgroup } from './point-names';
import {
  alarmText,
  amountText,
  answered,
  currentAlarms,
  firstToSignal,
  lastSignal,
  laterVoid,
  latestResult,
  onOrAt,
} from './verdict-details';

/** Red needs action, and amber a decision. */
export type Tone = 'signal' | 'caution' | 'good';

export interface Verdict {
  tone: Tone;
  headline: string;
  /** Further sentences. */
  details: string[];
}

const TONES: Record<State, Tone> = { signalling: 'signal', warning: 'caution', 'in-control': 'good' };
const STATE_NAMES: Record<State, string> = {
  signalling: 'Signalling',
  warning: 'Warning',
  'in-control': 'In control',
};

/** "upward shift since 3 Feb 2026"; empty if nothing fails. */
export function failureText({ points }: Analysis, { alarms: [leading], index, sinceIndex }: Status): string {
  if (!leading) return '';
  const isNew = sinceIndex === null || sinceIndex === index;
  return isNew ? alarmText(leading) : `${alarmText(leading)} since ${dateOrSubgroup(points, sinceIndex)}`;
}

function stateSentence(analysis: Analysis, status: Status): string {
  const state = `${STATE_NAMES[status.state]} ${onOrAt(analysis, status.index)}`;
  const failure = failureText(analysis, status);
  if (failure) return `${state}: ${failure}.`;
  const { name, provisional } = stageOf(analysis, status.index);
  // A new lot's first result always lies on the target that is estimated from it.
  return provisional ? `${state}, provisionally: "${name}" awaits its target and sigma.` : `${state}.`;
}

/** "The mean rose on 22 Jan 2026, from 99.93 to 104.1 mg" */
export function changeText(analysis: Analysis, { before, after }: BaselineChange): string {
  const from = ownValueText(analysis, stageOf(analysis, before.start), before.mean);
  const to = amountText(analysis, after.start, after.mean);
  const moved = after.mean > before.mean ? 'rose' : 'fell';
  return `The mean ${moved} ${onOrAt(analysis, after.start)}, from ${from} to ${to}`;
}

/** Against a target that lies between two levels a signal's side says little, so the headline gives only the change's. */
function verdictOnChange(
  analysis: Analysis,
  status: Status,
  change: BaselineChange,
  answers: Answers,
): Verdict {
  const signals = status.state === 'signalling';
  const today = signals ? `; signalling ${onOrAt(analysis, status.index)}` : '';
  const others = change.others > 0 ? [`It is the clearest of ${counted(change.others + 1, 'change')}.`] : [];
  return {
    tone: signals ? 'signal' : 'caution',
    headline: `${changeText(analysis, change)}${today}.`,
    details: [
      ...others,
      'The target is estimated across this change, so the chart’s signals can point the wrong way.',
      `Against that target, ${midSentence(stateSentence(analysis, status))}`,
      ...latestResult(analysis, status),
      ...(signals ? answered(status, answers) : []),
      ...laterVoid(analysis, status),
      ...approximation(change.block),
    ],
  };
}

/** The chart in words. It leads with the state at the latest result, unless that is judged by a doubtful target. */
export function verdictOf(analysis: Analysis, acknowledgements: Acknowledgement[]): Verdict {
  const status = statusOf(analysis);
  const change = leadingChange(analysis, status);
  const answers = new Answers(analysis, acknowledgements);
  if (change) return verdictOnChange(analysis, status, change, answers);
  return {
    tone:
      status.state === 'in-control' && stageOf(analysis, status.index).provisional
        ? 'caution'
        : TONES[status.state],
    headline: stateSentence(analysis, status),
    details: [
      ...currentAlarms(analysis, status),
      ...latestResult(analysis, status),
      ...firstToSignal(analysis, status),
      ...(status.state === 'signalling' ? [] : lastSignal(analysis, status, answers)),
      ...answered(status, answers),
      ...laterVoid(analysis, status),
    ],
  };
}

/** The verdict's first sentence, which no acknowledgement changes. */
export function headlineOf(analysis: Analysis): string {
  return verdictOf(analysis, []).headline;
}
