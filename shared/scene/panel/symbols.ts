import { allows, KINDS } from '../../kinds/kinds';
import { EXCLUDED, ODD_SIZE, SIGNAL_LOWER, SIGNAL_UPPER } from '../../results/analysis';
import { rejectingBits } from '../../results/runs-rules';
import { byPoint } from '../../results/signals';
import { clamp, holds, xOfPoint } from '../geometry';
import type { SymbolElement } from '../pen';
import type { Point, SymbolsMark } from '../scene';
import { anyMarked, thinMarked } from '../thinning';
import type { Trace } from './content';
import type { Sheet } from './sheet';

/** Closer than this many pixels, ordinary symbols would only thicken the line. */
const LEAST_SPACING = 2.5;
const ALL_RULES = 0xffff;

/** The points of one series that get a symbol, by why. */
export interface MarkedPoints {
  trace: Trace;
  ordinary: number[];
  upper: number[];
  lower: number[];
  runs: number[];
  excluded: number[];
  oddSize: number[];
}

export function markedPoints(sheet: Sheet, trace: Trace): MarkedPoints {
  const { points, panels, runs } = sheet.drawing.analysis;
  const { format } = sheet.drawing.chart;
  const { panel, columns, traces } = sheet.content;
  // Symbols are several pixels wide, so wider columns lose nothing.
  const wide = { ...columns, size: Math.max(1, Math.floor(LEAST_SPACING / sheet.spacing)) };
  const having = (flags: Uint8Array | Uint16Array, bits: number): number[] =>
    anyMarked(flags, bits)
      ? thinMarked(trace.values, wide, flags, bits).filter((index) => points.n[index] > 0)
      : [];
  // Of two sums, the one that the point pushed carries its marks.
  const isItsSide = (index: number): boolean =>
    traces.length === 1 || points.z[index] >= 0 === (trace.signalBits === SIGNAL_UPPER);
  const flagged = having(points.flags, EXCLUDED | ODD_SIZE).filter(isItsSide);
  const firstTested = panels.find(({ kind }) => allows(kind, 'runsTests'));
  const showsRuns = runs && (panel === firstTested || KINDS[panel.kind].plotted.isMean === true);
  return {
    trace,
    ordinary: trace.runs
      .filter((run) => sheet.spacing >= LEAST_SPACING || run.length === 1)
      .flat()
      .filter((index) => index >= columns.start && index < columns.end),
    upper: having(panel.signal, trace.signalBits & SIGNAL_UPPER),
    lower: having(panel.signal, trace.signalBits & SIGNAL_LOWER),
    runs: showsRuns
      ? having(runs.failed, ALL_RULES).filter((index) => isItsSide(index) && !panel.signal[index])
      : [],
    excluded: flagged.filter((index) => format.excludedSymbol.visible && points.flags[index] & EXCLUDED),
    oddSize: flagged.filter((index) => format.oddSizeSymbol.visible && points.flags[index] & ODD_SIZE),
  };
}

const specialScale = ({ spacing }: Sheet): number => clamp(0.6 + spacing / 18, 0, 1);

/** A point that only draws a warning is hollow, so that a rejection stands out. */
function ruleMarks(sheet: Sheet, marked: MarkedPoints[]): SymbolsMark[] {
  const { pen, analysis } = sheet.drawing;
  if (!analysis.runs) return [];
  const { failed, rules } = analysis.runs;
  const rejecting = rejectingBits(rules);
  const isWarning = (index: number): boolean => (failed[index] & rejecting) === 0;
  return [true, false].flatMap((warns) => {
    const at = marked.flatMap(({ trace, runs }) =>
      runs.filter((index) => isWarning(index) === warns).map((index) => sheet.pinned(trace, index)),
    );
    return pen.symbols('runsSymbol', at, specialScale(sheet), warns);
  });
}

/** Symbols shrink as points crowd; those that mean something shrink less. */
export function symbolMarks(sheet: Sheet, marked: MarkedPoints[]): SymbolsMark[] {
  const { pen } = sheet.drawing;
  const special = (element: SymbolElement, kind: Exclude<keyof MarkedPoints, 'trace'>): SymbolsMark[] =>
    pen.symbols(
      element,
      marked.flatMap((points) => points[kind].map((index) => sheet.pinned(points.trace, index))),
      specialScale(sheet),
    );
  const ordinary = marked.flatMap(({ trace, ordinary, excluded, oddSize, upper, lower }) => {
    const replaced = new Set([
      ...excluded,
      ...oddSize,
      ...(pen.format.upperSignalSymbol.visible ? upper : []),
      ...(pen.format.lowerSignalSymbol.visible ? lower : []),
    ]);
    const at = ordinary
      .filter((index) => !replaced.has(index))
      .map((index) => sheet.pixel([index + 0.5, trace.sign * trace.values[index]]))
      .filter((point) => holds(sheet.plot, point));
    return pen.symbols(trace.symbol, at, clamp(sheet.spacing / 8, 0.5, 1));
  });
  return [
    ...ordinary,
    ...special('oddSizeSymbol', 'oddSize'),
    ...special('excludedSymbol', 'excluded'),
    ...ruleMarks(sheet, marked),
    ...special('upperSignalSymbol', 'upper'),
    ...special('lowerSignalSymbol', 'lower'),
  ];
}

export function observationMarks(sheet: Sheet): SymbolsMark[] {
  const at = sheet.content.observations.map((point) => sheet.pixel(point));
  return sheet.drawing.pen.symbols(
    'observationSymbol',
    at.filter((point) => holds(sheet.plot, point)),
  );
}

/** Along the top of the main panel, over the points that have a note. */
export function noteMarks(sheet: Sheet): SymbolsMark[] {
  const { analysis, chart, pen } = sheet.drawing;
  if (!sheet.isMain) return [];
  const y = sheet.plot.top + chart.format.noteSymbol.size / 2 + 3;
  const at = [...byPoint(analysis, chart.notes).keys()].map((index): Point => [xOfPoint(sheet, index), y]);
  return pen.symbols(
    'noteSymbol',
    at.filter((point) => holds(sheet.plot, point)),
  );
}
