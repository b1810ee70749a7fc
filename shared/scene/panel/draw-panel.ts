import { around, clamp, corners, level, upright, xAt, xOfPoint, yAt } from '../geometry';
import { SOLID, type LabelSpace } from '../label-space';
import type { Mark, Point } from '../scene';
import { stagesIn } from '../thinning';
import type { Trace } from './content';
import { stageValueLabels } from './guide-labels';
import type { Guide } from './guides';
import { Labeller } from './labeller';
import { maskMarks } from './mask';
import { pointLabels, runsLabels, signalLabels } from './point-labels';
import { segmentMeans } from './segments';
import type { Sheet } from './sheet';
import { shiftStarts } from './shifts';
import { markedPoints, noteMarks, observationMarks, symbolMarks } from './symbols';
import { voidMarks } from './void-marks';

const LEAST_STAGE_PIXELS = 4;

/** A hairline is sharp in the middle of a pixel. */
const crisp = (pixel: number): number => Math.floor(pixel) + 0.5;

function gridMarks(sheet: Sheet, values: number[], indices: number[]): Mark[] {
  const { pen } = sheet.drawing;
  const { left, top, right, bottom } = sheet.plot;
  return [
    ...pen.line(
      'horizontalGrid',
      values.map((value) => level(crisp(yAt(sheet.frame, value)), left, right)),
    ),
    ...pen.line(
      'verticalGrid',
      indices.map((index) => upright(crisp(xOfPoint(sheet, index)), top, bottom)),
    ),
  ];
}

function stageMarks(sheet: Sheet): Mark[] {
  const { plot, drawing, content } = sheet;
  const edges: number[] = [];
  for (const { start } of stagesIn(drawing.analysis, content.columns)) {
    const x = xAt(sheet, start);
    if (start > 0 && x - (edges.at(-1) ?? plot.left) >= LEAST_STAGE_PIXELS) edges.push(x);
  }
  return drawing.pen.line(
    'stageBoundaries',
    edges.map((x) => upright(crisp(x), plot.top, plot.bottom)),
  );
}

function guideShade(sheet: Sheet, { element, lines: [first, second] }: Guide): Mark[] {
  if (!second) return sheet.shadeTo(element, first.runs);
  return sheet.shade(
    element,
    first.runs.map((run, stage) => [...run, ...second.runs[stage].toReversed()]),
  );
}

function traceMarks(sheet: Sheet, { runs, values, sign, line }: Trace): Mark[] {
  const drawn = runs.map((run) => run.map((index): Point => [index + 0.5, sign * values[index]]));
  const thinning = clamp(0.6 + sheet.spacing / 8, 0, 1);
  return [
    ...sheet.shadeTo(line, drawn, line === 'seriesLine' ? undefined : 0),
    ...sheet.line(line, drawn, thinning),
  ];
}

function occupy(space: LabelSpace, marks: Mark[]): void {
  for (const mark of marks) {
    if (mark.type === 'line' && mark.element !== 'zones') mark.runs.forEach((run) => space.takeLine(run));
    if (mark.type === 'symbols') mark.at.forEach((at) => space.take(around(at, mark.size / 2 - 0.5), SOLID));
  }
}

/** All that lies inside a panel, back to front, given where the axes have their ticks. */
export function panelMarks(
  sheet: Sheet,
  space: LabelSpace,
  valueTicks: number[],
  groupTicks: number[],
): Mark[] {
  const { pen } = sheet.drawing;
  const { guides, traces } = sheet.content;
  const [mask, starts] = [maskMarks(sheet), shiftStarts(sheet)];
  const segments = segmentMeans(sheet);
  const marked = traces.map((trace) => markedPoints(sheet, trace));
  const border = corners(sheet.plot);
  const behind = [
    pen.background('plot', sheet.plot),
    ...gridMarks(sheet, valueTicks, groupTicks),
    ...guides.flatMap((guide) => guideShade(sheet, guide)),
    ...pen.line('frame', [[...border, border[0]]]),
    ...observationMarks(sheet),
  ];
  const ink = [
    ...stageMarks(sheet),
    ...guides.toReversed().flatMap(({ element, lines }) =>
      sheet.line(
        element,
        lines.flatMap(({ runs }) => runs),
      ),
    ),
    ...starts.marks,
    ...mask.marks,
    ...mask.crossings,
    ...traces.flatMap((trace) => traceMarks(sheet, trace)),
    ...segments.marks,
    ...voidMarks(sheet),
    ...noteMarks(sheet),
    ...symbolMarks(sheet, marked),
  ];
  occupy(space, ink);

  const signals = signalLabels(sheet, marked);
  const labeller = new Labeller(sheet, space);
  const byImportance = [
    signals.first,
    mask.labels,
    segments.labels,
    stageValueLabels(sheet),
    runsLabels(sheet, marked),
    starts.labels,
    signals.rest,
    pointLabels(sheet),
  ];
  for (const label of byImportance.flat()) labeller.place(label);
  return [...behind, ...ink, ...labeller.marks];
}
