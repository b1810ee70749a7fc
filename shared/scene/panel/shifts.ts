import { bisector } from 'd3-array';
import type { Shift, Side } from '../../results/analysis';
import { indexOfSubgroup } from '../../results/points';
import { corners, holds, upright } from '../geometry';
import type { Mark, Point } from '../scene';
import type { Label } from './labeller';
import type { Sheet } from './sheet';

/** A shift, by the indices of its points. */
interface ShiftInView {
  side: Side;
  began: number;
  signal: number;
}

/** With more shifts in view than one in this many pixels, their starts would hide the sums. */
const PIXELS_PER_START = 30;
const bySignal = bisector((shift: Shift) => shift.signalAt);

/** The shifts that signalled in view, at most one to a column, and then the next to signal. */
export function shiftsIn({ drawing, content: { columns } }: Sheet): ShiftInView[] {
  const { shifts, points } = drawing.analysis;
  const found: ShiftInView[] = [];
  let place = bySignal.left(shifts, points.subgroup[columns.start] ?? Infinity);
  while (place < shifts.length) {
    const { side, startedAt, signalAt } = shifts[place];
    const signal = indexOfSubgroup(points, signalAt);
    found.push({ side, began: indexOfSubgroup(points, startedAt), signal });
    if (signal >= columns.end) break;
    place = columns.size === 1 ? place + 1 : bySignal.left(shifts, signalAt + columns.size, place + 1);
  }
  return found;
}

/** A line where each shift probably began: on a tabular CUSUM from zero out to the limit that it went on to cross. */
export function shiftStarts(sheet: Sheet): { marks: Mark[]; labels: Label[] } {
  const { analysis, pen } = sheet.drawing;
  const { panel } = sheet.content;
  const { visible, labelled, label } = pen.format.shiftStarts;
  const shifts = visible && sheet.isMain ? shiftsIn(sheet) : [];
  if (shifts.length > (sheet.plot.right - sheet.plot.left) / PIXELS_PER_START)
    return { marks: [], labels: [] };
  const starts = shifts.map(({ side, began, signal }) => {
    // A V-mask lies above the start of a rise, so there the line goes the other way.
    const down =
      'mask' in panel ? side === 'upper' : side === 'lower' && pen.format.general.lowerSum === 'down';
    const [from, reach] =
      'mask' in panel ? [panel.cusum[began], panel.mask.h] : [0, 'limit' in panel ? panel.limit[began] : 0];
    const box = { left: began + 0.5, right: signal + 0.5, top: from + (down ? -reach : reach), bottom: from };
    return { box, down, subgroup: analysis.points.subgroup[began] };
  });
  const style = pen.style('lineLabels');
  const labels = starts.map(({ box, down, subgroup }): Label => {
    const at: Point = sheet.pixel([box.left, box.top]);
    const text = `${label || 'began'} ${subgroup}`;
    return {
      element: 'shiftStarts',
      text,
      style,
      at,
      gap: 4,
      directions: down
        ? ['below', 'left', 'below-left', 'above-left']
        : ['above', 'left', 'above-left', 'below-left'],
    };
  });
  const marks = [
    ...sheet.shade(
      'shiftStarts',
      starts.map(({ box }) => corners(box)),
    ),
    ...sheet.line(
      'shiftStarts',
      starts.map(({ box }) => upright(box.left, box.top, box.bottom)),
    ),
  ];
  return { marks, labels: labels.filter(({ at }) => labelled && holds(sheet.plot, at)) };
}
