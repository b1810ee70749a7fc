import { group } from 'd3-array';
import { WARNING_SIGMAS } from '../kinds/definition';
import { allows, KINDS } from '../kinds/kinds';
import { SIGNAL_LOWER, SIGNAL_UPPER, type Analysis, type Shift, type Side } from './analysis';
import { indexOfRowId, indexOfSubgroup, stageOf } from './points';
import type { Acknowledgement } from '../schema/project';
import type { ChartKind } from '../schema/scheme';
import { touchesPeriod } from './period';

export function panelName({ stages }: Analysis, kind: ChartKind): string {
  const { name, ofIndividuals } = KINDS[kind];
  return ofIndividuals && stages.every((stage) => stage.size === 1) ? ofIndividuals.name : name;
}

/** A stretch over which one chart, on one side, or one rule fails. */
export interface Alarm {
  /** The point where it first failed, and the last that failed with it. */
  index: number;
  lastIndex: number;
  /** Where a sum that restarts by itself signalled the same shift again. */
  repeats: number[];
  /** Stored in acknowledgements, so never reworded: "cusum:upper", "rule:1-3s". */
  key: string;
  /** The place of its chart in the stack. Null for a rule; `side` is null for a rule or a warning. */
  panel: number | null;
  side: Side | null;
  /** The name of the chart or rule. */
  source: string;
  /** What happened, in a few words. */
  what: string;
  shift: Shift | null;
  warningOnly: boolean;
}

/** One event for the analyst to look into: all the alarms that begin at one point. */
export interface Signal extends Pick<
  Alarm,
  'index' | 'lastIndex' | 'source' | 'what' | 'shift' | 'warningOnly'
> {
  /** The main chart's first. The first gives `what` and `shift`; `source` names them all. */
  alarms: Alarm[];
}

export const SIDE_BITS: Record<Side, number> = { upper: SIGNAL_UPPER, lower: SIGNAL_LOWER };

/** Unbroken stretches of points with a bit set. A gap does not break one; a new stage does. */
function stretches({ stages, points }: Analysis, bits: ArrayLike<number>, bit: number): [number, number][] {
  const found: [number, number][] = [];
  for (const { start, end } of stages) {
    let open: [number, number] | null = null;
    for (let index = start; index < end; index++) {
      if (bits[index] & bit) {
        if (open) open[1] = index;
        else found.push((open = [index, index]));
      } else if (points.n[index] > 0) open = null;
    }
  }
  return found;
}

/** Whether the sums go back by themselves after a signal at this point. */
export function isRestarting(analysis: Analysis, index: number): boolean {
  return stageOf(analysis, index).scheme.restart !== 'none';
}

export function resultsBetween({ points }: Analysis, first: number, last: number): number {
  let count = 0;
  for (let index = first; index <= last; index++) if (points.n[index] > 0) count++;
  return count;
}

/**
 * Whether a shift only repeats the one before it, under a scheme that restarts: its sum rested at zero for no longer
 * than one of the two took to climb.
 */
function repeatsShift(analysis: Analysis, before: Shift, next: Shift): boolean {
  const [began, signalled, beganAgain, signalledAgain] = [before, next]
    .flatMap(({ startedAt, signalAt }) => [startedAt, signalAt])
    .map((subgroup) => indexOfSubgroup(analysis.points, subgroup));
  const isSameStage = signalledAgain < stageOf(analysis, signalled).end;
  if (!isRestarting(analysis, signalled) || !isSameStage || before.side !== next.side) return false;
  const rest = resultsBetween(analysis, signalled + 1, beganAgain - 1);
  const climbs = [
    resultsBetween(analysis, began, signalled),
    resultsBetween(analysis, beganAgain, signalledAgain),
  ];
  return rest <= Math.max(...climbs);
}

function shiftAlarms(analysis: Analysis): Alarm[] {
  const { shifts, points, panels } = analysis;
  const { kind, signal } = panels[0];
  const alarms: Alarm[] = [];
  for (const [place, shift] of shifts.entries()) {
    const { side } = shift;
    const index = indexOfSubgroup(points, shift.signalAt);
    if (place > 0 && repeatsShift(analysis, shifts[place - 1], shift)) {
      alarms[alarms.length - 1].repeats.push(index);
      continue;
    }
    const what = side === 'upper' ? 'Upward shift' : 'Downward shift';
    const named = { key: `${kind}:${side}`, source: KINDS[kind].name, what };
    alarms.push({
      index,
      lastIndex: index,
      repeats: [],
      ...named,
      panel: 0,
      side,
      shift,
      warningOnly: false,
    });
  }
  // Each lasts to the final signal on its side before the next begins.
  const nextStart: Record<Side, number> = { upper: points.count, lower: points.count };
  for (const alarm of alarms.toReversed()) {
    const { side } = alarm.shift as Shift;
    alarm.lastIndex = nextStart[side] - 1;
    while (!(signal[alarm.lastIndex] & SIDE_BITS[side])) alarm.lastIndex--;
    nextStart[side] = alarm.index;
  }
  return alarms;
}

function limitAlarms(analysis: Analysis, panel: number, side: Side): Alarm[] {
  const { kind, signal } = analysis.panels[panel];
  const source = panelName(analysis, kind);
  const what = side === 'upper' ? 'Above the upper limit' : 'Below the lower limit';
  const alike = { key: `${kind}:${side}`, panel, side, source, what, shift: null, warningOnly: false };
  return stretches(analysis, signal, SIDE_BITS[side]).map(([index, lastIndex]) => ({
    index,
    lastIndex,
    repeats: [],
    ...alike,
  }));
}

/** Of a main chart whose method has warning limits: the points between the upper one and the control limit. */
function warningAlarms(analysis: Analysis): Alarm[] {
  const [main] = analysis.panels;
  if (!allows(main.kind, 'warningLimits') || !('value' in main)) return [];
  const { kind, value, centre, spread } = main;
  const warns = main.signal.map((signals, index) =>
    Number(!signals && value[index] > centre[index] + WARNING_SIGMAS * spread[index]),
  );
  const named = { key: `${kind}:warning`, source: KINDS[kind].name, what: 'Above the warning limit' };
  const alike = { ...named, panel: 0, side: null, shift: null, warningOnly: true };
  return stretches(analysis, warns, 1).map(([index, lastIndex]) => ({
    index,
    lastIndex,
    repeats: [],
    ...alike,
  }));
}

function ruleAlarms(analysis: Analysis): Alarm[] {
  const { runs } = analysis;
  return (runs?.rules ?? []).flatMap(({ label, description, warningOnly }, rule) => {
    const named = { key: `rule:${label}`, source: `Rule ${label}`, what: description };
    const alike = { ...named, panel: null, side: null, shift: null, warningOnly };
    return stretches(analysis, runs?.failed ?? [], 1 << rule).map(([index, lastIndex]) => ({
      index,
      lastIndex,
      repeats: [],
      ...alike,
    }));
  });
}

function oncePerAnalysis<Value>(find: (analysis: Analysis) => Value): (analysis: Analysis) => Value {
  const found = new WeakMap<Analysis, Value>();
  return (analysis) => {
    if (!found.has(analysis)) found.set(analysis, find(analysis));
    return found.get(analysis) as Value;
  };
}

/** Those of every chart and rule, in the order of the data. */
export const alarmsOf = oncePerAnalysis((analysis): Alarm[] => {
  const onPanels = analysis.panels.flatMap((_, panel) =>
    panel === 0 && analysis.shifts.length > 0
      ? shiftAlarms(analysis)
      : [...limitAlarms(analysis, panel, 'upper'), ...limitAlarms(analysis, panel, 'lower')],
  );
  return [...onPanels, ...warningAlarms(analysis), ...ruleAlarms(analysis)].sort(
    (a, b) => a.index - b.index || Number(a.warningOnly) - Number(b.warningOnly),
  );
});

function signalFrom(all: Alarm[]): Signal {
  const [{ index, what, shift, warningOnly }] = all;
  // A warning adds nothing to a point that is rejected anyway.
  const alarms = all.filter((alarm) => alarm.warningOnly === warningOnly);
  const lastIndex = Math.max(...alarms.map((alarm) => alarm.lastIndex));
  const source = alarms.map((alarm) => alarm.source).join(', ');
  return { index, lastIndex, source, what, shift, warningOnly, alarms };
}

/** In the order of the data. For a period, those that went on during it. */
export const signalsOf = oncePerAnalysis((analysis): Signal[] => {
  const byStart = group(alarmsOf(analysis), ({ index }) => index);
  return [...byStart.values()]
    .map(signalFrom)
    .filter(({ index, lastIndex }) => touchesPeriod(analysis, index, lastIndex));
});

/** Notes or acknowledgements, by the index of the point that holds their row. */
export function byPoint<Item extends { row: number }>(
  analysis: Analysis,
  items: Item[],
): Map<number, Item[]> {
  const grouped = new Map<number, Item[]>();
  for (const item of items) {
    const index = indexOfRowId(analysis.points, item.row);
    if (index >= 0) grouped.set(index, [...(grouped.get(index) ?? []), item]);
  }
  return grouped;
}

export function acknowledgementText({ cause, action }: Acknowledgement): string {
  return action ? `Cause: ${cause} · Action: ${action}` : `Cause: ${cause}`;
}
