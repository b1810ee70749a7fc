import type { Analysis } from '../results/analysis';
import { Answers } from '../results/answers';
import { statusOf, type State, type Status } from '../results/status';
import type { Acknowledgement } from '../schema/project';
import { dateOrSubgroup } from './point-names';
import {
  alarmText,
  answered,
  currentAlarms,
  firstToSignal,
  lastSignal,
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
  return failure ? `${state}: ${failure}.` : `${state}.`;
}

/** The chart in words. It leads with the state at the latest result, which is what needs action today. */
export function verdictOf(analysis: Analysis, acknowledgements: Acknowledgement[]): Verdict {
  const status = statusOf(analysis);
  const answers = new Answers(analysis, acknowledgements);
  return {
    tone: TONES[status.state],
    headline: stateSentence(analysis, status),
    details: [
      ...currentAlarms(analysis, status),
      ...latestResult(analysis, status),
      ...firstToSignal(analysis, status),
      ...(status.state === 'signalling' ? [] : lastSignal(analysis, status, answers)),
      ...answered(status, answers),
    ],
  };
}

/** The verdict's first sentence, which no acknowledgement changes. */
export function headlineOf(analysis: Analysis): string {
  return stateSentence(analysis, statusOf(analysis));
}
