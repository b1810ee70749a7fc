import { allows } from '../../kinds/kinds';
import { SIGNAL_LOWER, SIGNAL_UPPER, type RunsResult } from '../../results/analysis';
import type { ChartFormat } from '../../schema/format';
import { labelText } from '../point-text';
import type { Trace } from './content';
import type { Direction, Label } from './labeller';
import type { Sheet } from './sheet';
import { shiftsIn } from './shifts';
import type { MarkedPoints } from './symbols';

type LabelElement = 'signalLabels' | 'runsLabels' | 'pointLabels';

/** With more shifts in view than this, leader lines would bury the chart. */
const MOST_INSISTENT = 40;
/** Closer than this many pixels, nobody could tell which point of a stretch a label names. */
const LEAST_SPACING = 1.5;
/** From this spacing up, a label is plainly its own point's on any side. */
const ROOM_ALL_ROUND = 18;

/** The first test that a point fails; a mere warning does not hide a rejection. */
function failedTest(runs: RunsResult | null, index: number): string {
  const failed = runs?.rules.filter((_, rule) => runs.failed[index] & (1 << rule)) ?? [];
  return (failed.find((rule) => !rule.warningOnly) ?? failed.at(0))?.label ?? '';
}

function directions(
  sheet: Sheet,
  position: ChartFormat[LabelElement]['position'],
  trace: Trace,
  index: number,
): Direction[] {
  if (position !== 'auto') return [position];
  const { panel } = sheet.content;
  const isLow =
    'limit' in panel
      ? trace.signalBits === SIGNAL_LOWER && trace.sign > 0
      : 'mask' in panel
        ? panel.signal[index] === SIGNAL_LOWER
        : panel.value[index] < panel.centre[index];
  const outward: Direction[] = isLow ? ['below', 'below-left', 'left'] : ['above', 'above-left', 'left'];
  return sheet.spacing < ROOM_ALL_ROUND ? outward : [...outward, 'right', isLow ? 'above' : 'below'];
}

function labeller(
  sheet: Sheet,
  element: LabelElement,
  symbolSize: number,
): (trace: Trace, index: number, text: string) => Label {
  const { pen } = sheet.drawing;
  const style = pen.style(element);
  return (trace, index, text) => ({
    element,
    text,
    style,
    at: sheet.pinned(trace, index),
    gap: symbolSize / 2 + 3,
    directions: directions(sheet, pen.format[element].position, trace, index),
  });
}

/** Where each shift, or each stretch beyond a limit, first signalled on a series. */
function firstSignals(sheet: Sheet, { trace, upper, lower }: MarkedPoints): number[] {
  const { panel, columns } = sheet.content;
  if (sheet.isMain && allows(panel.kind, 'shifts')) {
    return shiftsIn(sheet)
      .filter(
        ({ side, signal }) =>
          trace.signalBits & (side === 'upper' ? SIGNAL_UPPER : SIGNAL_LOWER) && signal < columns.end,
      )
      .map(({ signal }) => signal);
  }
  const opening = (bit: number) => (index: number) => !(panel.signal[index - 1] & bit);
  return [...upper.filter(opening(SIGNAL_UPPER)), ...lower.filter(opening(SIGNAL_LOWER))];
}

/** The labels of signals: the first of each shift, which must be kept, and the rest. */
export function signalLabels(sheet: Sheet, marked: MarkedPoints[]): { first: Label[]; rest: Label[] } {
  const { analysis, chart } = sheet.drawing;
  const { signalLabels: wanted, groupAxis, upperSignalSymbol, lowerSignalSymbol } = chart.format;
  const label = labeller(sheet, 'signalLabels', Math.max(upperSignalSymbol.size, lowerSignalSymbol.size));
  const textOf = (index: number): string =>
    (wanted.content === 'test' && failedTest(analysis.runs, index)) ||
    (wanted.content === 'label' && labelText(analysis.points, index, groupAxis.dateStyle)) ||
    String(analysis.points.subgroup[index]);
  const [first, rest]: Label[][] = [[], []];
  for (const points of wanted.points === 'none' ? [] : marked) {
    const firsts = new Set(firstSignals(sheet, points));
    for (const index of firsts) {
      const made = label(points.trace, index, textOf(index));
      const insistence = { insistent: true, style: { ...made.style, bold: true } };
      first.push(firsts.size > MOST_INSISTENT ? made : { ...made, ...insistence });
    }
    if (wanted.points === 'first' || sheet.spacing < LEAST_SPACING) continue;
    for (const index of [...points.upper, ...points.lower]) {
      if (!firsts.has(index)) rest.push(label(points.trace, index, textOf(index)));
    }
  }
  return { first, rest };
}

export function runsLabels(sheet: Sheet, marked: MarkedPoints[]): Label[] {
  const { analysis, chart } = sheet.drawing;
  if (!chart.format.runsLabels.visible) return [];
  const label = labeller(sheet, 'runsLabels', chart.format.runsSymbol.size + 1);
  return marked.flatMap(({ trace, runs }) =>
    runs.map((index) => label(trace, index, failedTest(analysis.runs, index))),
  );
}

/** Labels for the points of the main panel that no signal has labelled, on the series furthest from zero. */
export function pointLabels(sheet: Sheet): Label[] {
  const { points } = sheet.drawing.analysis;
  const { format } = sheet.drawing.chart;
  const { content } = format.pointLabels;
  if (content === 'none' || !sheet.isMain) return [];
  const { columns, traces, panel } = sheet.content;
  const label = labeller(sheet, 'pointLabels', format[traces[0].symbol].size);
  const saysTheSame = format.signalLabels.points === 'all' && content === format.signalLabels.content;
  const labels: Label[] = [];
  for (let index = columns.start; index < columns.end; index++) {
    const trace = traces.reduce((a, b) => (Math.abs(b.values[index]) > Math.abs(a.values[index]) ? b : a));
    if (points.n[index] === 0 || Number.isNaN(trace.values[index])) continue;
    if (saysTheSame && panel.signal[index]) continue;
    const own = content === 'subgroup' ? '' : labelText(points, index, format.groupAxis.dateStyle);
    if (content === 'label' && own === '') continue;
    labels.push(label(trace, index, own || String(points.subgroup[index])));
    index += columns.size - 1;
  }
  return labels;
}
