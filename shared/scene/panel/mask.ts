import { bisectLeft } from 'd3-array';
import type { MaskPanel } from '../../results/analysis';
import { indexOfSubgroup, stageOf } from '../../results/points';
import { figure } from '../../phrases';
import { holds, level } from '../geometry';
import type { Mark, Point } from '../scene';
import type { Label } from './labeller';
import type { Sheet } from './sheet';

/** A lead distance may be too long to turn into pixels. */
const OUT_OF_SIGHT = 1e12;

/** How far the arms lie from the origin's sum, back from the origin. They stay level across a gap. */
function opening(sheet: Sheet, { mask }: MaskPanel, origin: number): Point[] {
  const { analysis } = sheet.drawing;
  const { columns } = sheet.content;
  const { n } = analysis.points;
  const last = Math.max(stageOf(analysis, origin).start, columns.start) - 1;
  const bends: Point[] = [[origin + 0.5, mask.h]];
  let steps = 0;
  let bentAt = Infinity;
  for (let index = origin - 1; index >= last; index--) {
    if (n[index + 1] > 0) steps++;
    const bendsHere =
      n[index] > 0 !== n[index + 1] > 0 && index <= columns.end && bentAt - index >= columns.size;
    if (bendsHere || index === last) bends.push([(bentAt = index) + 0.5, mask.h + mask.k * steps]);
  }
  return bends;
}

function crossingPoints(sheet: Sheet, { mask, cusum }: MaskPanel, origin: number): Point[] {
  const { analysis } = sheet.drawing;
  const { columns } = sheet.content;
  const { subgroup } = analysis.points;
  const { start } = stageOf(analysis, origin);
  const found: Point[] = mask.crossings[0] < subgroup[start] ? [[start - 0.5, 0]] : [];
  let place = bisectLeft(mask.crossings, subgroup[Math.max(start, columns.start)] ?? Infinity);
  while (place < mask.crossings.length) {
    const index = indexOfSubgroup(analysis.points, mask.crossings[place]);
    if (index >= columns.end) break;
    found.push([index + 0.5, cusum[index]]);
    place = bisectLeft(mask.crossings, mask.crossings[place] + columns.size, place + 1);
  }
  return found.map((point) => sheet.pixel(point)).filter((point) => holds(sheet.plot, point));
}

/** The V-mask: its arms, their meeting at the lead distance ahead of the origin, and the points outside them. */
export function maskMarks(sheet: Sheet): { marks: Mark[]; crossings: Mark[]; labels: Label[] } {
  const { panel } = sheet.content;
  if (!('mask' in panel)) return { marks: [], crossings: [], labels: [] };
  const { analysis, pen } = sheet.drawing;
  const { h, leadDistance } = panel.mask;
  const origin = indexOfSubgroup(analysis.points, panel.mask.origin);
  const [place, sum] = [origin + 0.5, panel.cusum[origin]];
  const bends = opening(sheet, panel, origin);
  const arm = (side: number): Point[] => bends.map(([x, away]) => [x, sum + side * away]);
  const outline = [...arm(1).reverse(), ...arm(-1)];
  const vertex: Point = [place + Math.min(leadDistance ?? 0, OUT_OF_SIGHT), sum];
  const nose: Point[][] = [[[place, sum + h], vertex, [place, sum - h]], level(sum, place, vertex[0])];
  const { visible, labelled, label } = pen.format.mask;
  const lead = leadDistance === null ? '' : `d = ${figure(leadDistance, 3)}`;
  const caption: Label = {
    element: 'mask',
    text: `${label} ${lead}`,
    style: pen.style('lineLabels'),
    at: sheet.pixel([(place + Math.min(vertex[0], sheet.view.end)) / 2, sum]),
    gap: 3,
    directions: ['above', 'below'],
    insistent: true,
  };
  return {
    marks: [
      ...sheet.shade('mask', [outline]),
      ...sheet.line('mask', [outline]),
      ...(leadDistance === null ? [] : sheet.line('mask', nose, 0.4)),
    ],
    crossings: pen.symbols(
      'crossingSymbol',
      crossingPoints(sheet, panel, origin),
      Math.min(1, 0.6 + sheet.spacing / 18),
    ),
    labels: visible && labelled && holds(sheet.plot, caption.at) ? [caption] : [],
  };
}
