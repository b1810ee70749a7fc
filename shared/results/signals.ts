import { SIGNAL_LOWER, SIGNAL_UPPER, type Analysis, type Panel, type Shift, type Side } from './analysis';
import { indexOfRow, indexOfSubgroup } from './points';
import type { Acknowledgement } from '../schema/project';
import type { ChartKind } from '../schema/scheme';

export const KIND_NAMES: Record<ChartKind, string> = {
  cusum: 'CUSUM',
  vmask: 'V-mask CUSUM',
  ewma: 'EWMA',
  xbar: 'X-bar',
  range: 'Range',
  sd: 'Standard deviation',
  'moving-range': 'Moving range',
  scale: 'Scale CUSUM',
};

export function panelName({ stages }: Analysis, kind: ChartKind): string {
  return kind === 'xbar' && stages.every((stage) => stage.size === 1) ? 'Individuals' : KIND_NAMES[kind];
}

/** One thing for the analyst to look into: a shift, a stretch beyond a limit, or a failed runs test. */
export interface Signal {
  /** The point where it first signalled, and the last that signalled with it. */
  index: number;
  lastIndex: number;
  /** The chart that signalled, or the runs test. */
  source: string;
  /** What happened, in a few words. */
  what: string;
  shift: Shift | null;
  warningOnly: boolean;
}

const SIDE_BITS: Record<Side, number> = { upper: SIGNAL_UPPER, lower: SIGNAL_LOWER };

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

function shiftSignals(analysis: Analysis, panel: Panel, side: Side): Signal[] {
  const shifts = analysis.shifts.filter((shift) => shift.side === side);
  const starts = shifts.map((shift) => indexOfSubgroup(analysis.points, shift.signalAt));
  return shifts.map((shift, position) => {
    let lastIndex = (starts[position + 1] ?? analysis.points.count) - 1;
    while (lastIndex > starts[position] && !(panel.signal[lastIndex] & SIDE_BITS[side])) lastIndex--;
    const what = side === 'upper' ? 'Upward shift' : 'Downward shift';
    const source = KIND_NAMES[panel.kind];
    return { index: starts[position], lastIndex, source, what, shift, warningOnly: false };
  });
}

function limitSignals(analysis: Analysis, panel: Panel, side: Side): Signal[] {
  const source = panelName(analysis, panel.kind);
  const what = side === 'upper' ? 'Above the upper limit' : 'Below the lower limit';
  return stretches(analysis, panel.signal, SIDE_BITS[side]).map(([index, lastIndex]) => ({
    index,
    lastIndex,
    source,
    what,
    shift: null,
    warningOnly: false,
  }));
}

function runsSignals(analysis: Analysis): Signal[] {
  const { runs } = analysis;
  return (runs?.rules ?? []).flatMap(({ label, description, warningOnly }, rule) =>
    stretches(analysis, runs?.failed ?? [], 1 << rule).map(([index, lastIndex]) => ({
      index,
      lastIndex,
      source: `Runs test ${label}`,
      what: description,
      shift: null,
      warningOnly,
    })),
  );
}

const listedBefore = new WeakMap<Analysis, Signal[]>();

/** Every signal of every panel and runs test, in the order of the data. */
export function signalsOf(analysis: Analysis): Signal[] {
  const known = listedBefore.get(analysis);
  if (known) return known;
  const onPanels = analysis.panels.flatMap((panel, position) => {
    const hasShifts = position === 0 && (panel.kind === 'cusum' || panel.kind === 'vmask');
    const find = hasShifts ? shiftSignals : limitSignals;
    return [...find(analysis, panel, 'upper'), ...find(analysis, panel, 'lower')];
  });
  const signals = [...onPanels, ...runsSignals(analysis)].sort((a, b) => a.index - b.index);
  listedBefore.set(analysis, signals);
  return signals;
}

/** Notes or acknowledgements, by the index of the point that holds their row. */
export function byPoint<Item extends { row: number }>(
  analysis: Analysis,
  items: Item[],
): Map<number, Item[]> {
  const grouped = new Map<number, Item[]>();
  for (const item of items) {
    const index = indexOfRow(analysis.points, item.row);
    if (index >= 0) grouped.set(index, [...(grouped.get(index) ?? []), item]);
  }
  return grouped;
}

export function unacknowledged(analysis: Analysis, acknowledgements: Acknowledgement[]): Signal[] {
  const acknowledged = byPoint(analysis, acknowledgements);
  return signalsOf(analysis).filter((signal) => !signal.warningOnly && !acknowledged.has(signal.index));
}

export function acknowledgementText({ cause, action }: Acknowledgement): string {
  return action ? `Cause: ${cause} · Action: ${action}` : `Cause: ${cause}`;
}
