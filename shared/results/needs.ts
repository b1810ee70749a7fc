import type { Acknowledgement } from '../schema/project';
import type { Analysis } from './analysis';
import { Answers } from './answers';
import { stageOf } from './points';
import { leadingChange, statusOf } from './status';

/** What a chart asks of the analyst, the most pressing first. */
export const NEEDS = [
  'rejected',
  'signalling',
  'acknowledged',
  'problem',
  'no-target',
  'overdue',
  'baseline',
  'warning',
  'open-signals',
  'nothing',
] as const;
export type Need = (typeof NEEDS)[number];

export function mostPressing(needs: (Need | false)[]): Need {
  return NEEDS.find((need) => needs.includes(need)) ?? 'nothing';
}

/** As far as the chart alone can tell. The overview adds what only the whole project shows. */
export function needOf(analysis: Analysis, acknowledgements: Acknowledgement[]): Need {
  const status = statusOf(analysis);
  const { state, index, alarms } = status;
  const answers = new Answers(analysis, acknowledgements);
  return mostPressing([
    answers.openAmong(alarms).length > 0 && 'signalling',
    state === 'signalling' && 'acknowledged',
    stageOf(analysis, index).provisional && 'no-target',
    leadingChange(analysis, status) !== null && 'baseline',
    state === 'warning' && 'warning',
    answers.openSignals().length > 0 && 'open-signals',
  ]);
}
