import type { Analysis, Side } from './analysis';
import type { BaselineChange } from './changes';
import { spanOf } from './period';
import { stageOf } from './points';
import { alarmsOf, SIDE_BITS, type Alarm } from './signals';

export type State = 'signalling' | 'warning' | 'in-control';

/** How a chart stands at its latest result. */
export interface Status {
  state: State;
  /** The last point that has a result and is not void. */
  index: number;
  /** The charts and rules that fail there, warnings included. The first gives the side. */
  alarms: Alarm[];
  /** Null unless signalling, as is `sinceIndex`. */
  side: Side | null;
  /** The first point of the unbroken signal. */
  sinceIndex: number | null;
}

/** A sum that has been pushed outward this often shows a move of the process, not a wild result or two. */
const PUSHES_OF_A_REVERSAL = 3;

/** Whether the later of two opposite shifts, both still beyond their limits, is the one that tells of today. */
function hasReversed({ panels: [main] }: Analysis, later: Alarm, last: number): boolean {
  if (!('limit' in main) || !main.upper || !main.lower) return false;
  const [own, other] = later.side === 'upper' ? [main.upper, main.lower] : [main.lower, main.upper];
  if (Math.abs(own[last]) > Math.abs(other[last])) return true;
  let pushes = 0;
  for (let index = later.index; index <= last; index++) {
    if (Math.abs(own[index]) > Math.abs(own[index - 1])) pushes++;
  }
  return pushes >= PUSHES_OF_A_REVERSAL;
}

function failsAt({ panels }: Analysis, alarm: Alarm, index: number): boolean {
  if (index < alarm.index || index > alarm.lastIndex) return false;
  if (alarm.panel === null || alarm.side === null) return true;
  return (panels[alarm.panel].signal[index] & SIDE_BITS[alarm.side]) !== 0;
}

/** The main chart's alarms, then the companions', the rejecting rules' and the warnings. */
function alarmsAt(analysis: Analysis, index: number): Alarm[] {
  const ofRules = analysis.panels.length;
  const rank = ({ panel, warningOnly }: Alarm): number => (warningOnly ? ofRules + 1 : (panel ?? ofRules));
  const alarms = alarmsOf(analysis)
    .filter((alarm) => failsAt(analysis, alarm, index))
    .sort((a, b) => rank(a) - rank(b));
  const [first, second, ...rest] = alarms;
  return second?.panel === 0 && hasReversed(analysis, second, index) ? [second, first, ...rest] : alarms;
}

/** A sum can dip inside its limit and come out again within one shift; a restarted one is meant to. */
function unbrokenSince(analysis: Analysis, alarm: Alarm, last: number): number {
  if (alarm.repeats.length > 0) return alarm.index;
  let since = last;
  for (let index = last - 1; index >= alarm.index; index--) {
    if (analysis.points.n[index] === 0) continue;
    if (!failsAt(analysis, alarm, index)) break;
    since = index;
  }
  return since;
}

/** With `end`, as the chart stood before that point was added. */
export function statusOf(analysis: Analysis, end = spanOf(analysis).end): Status {
  const { points } = analysis;
  const index = points.n.subarray(0, end).findLastIndex((n) => n > 0);
  const alarms = alarmsAt(analysis, index);
  const leading = alarms.at(0);
  if (!leading || leading.warningOnly) {
    return { state: leading ? 'warning' : 'in-control', index, alarms, side: null, sinceIndex: null };
  }
  const side = leading.side ?? (points.mean[index] < stageOf(analysis, index).target ? 'lower' : 'upper');
  return { state: 'signalling', index, alarms, side, sinceIndex: unbrokenSince(analysis, leading, index) };
}

/** A change in the baseline, if it had come by the point that is judged. */
export function leadingChange({ baselineChange }: Analysis, { index }: Status): BaselineChange | null {
  return baselineChange && baselineChange.after.start <= index ? baselineChange : null;
}
