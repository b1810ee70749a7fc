import { clamp, xAt } from '../geometry';
import type { Drawing } from '../panel/sheet';
import { textMark } from '../pen';
import type { Box, TextMark } from '../scene';
import { LINE_HEIGHT, shortened, textBox } from '../text';
import { stagesIn } from '../thinning';
import { pointsIn } from '../view';

/** In text sizes. Cut shorter, names would all read alike, so they overhang narrow stages and are thinned. */
const LEAST_ROOM = 7;
const GAP = 4;

export function stageNamesHeight({ analysis, pen }: Drawing): number {
  const { visible, labelled } = pen.format.stageBoundaries;
  return analysis.stages.length > 1 && visible && labelled ? pen.format.lineLabels.size * LINE_HEIGHT + 3 : 0;
}

/** Each stage's name over its part of the plot, where there is room. */
export function stageNameMarks(drawing: Drawing, plot: Box): TextMark[] {
  const { analysis, pen, view } = drawing;
  const height = stageNamesHeight(drawing);
  if (height === 0) return [];
  const style = { ...pen.style('lineLabels', true), bold: true };
  const marks: TextMark[] = [];
  let taken = -Infinity;
  for (const { name, start, end } of stagesIn(analysis, pointsIn(view, analysis.points.count))) {
    const [left, right] = [start, end].map((place) =>
      clamp(xAt({ view, plot }, place), plot.left, plot.right),
    );
    if (right - left < style.size) continue;
    const room = Math.max(right - left - GAP, LEAST_ROOM * style.size);
    const text = shortened(`${pen.format.stageBoundaries.label} ${name}`, style, room);
    const mark = textMark('stageBoundaries', text, [(left + right) / 2, plot.top - height / 2], style);
    const box = textBox(mark);
    if (box.left < Math.max(plot.left - GAP, taken + GAP) || box.right > plot.right + GAP) continue;
    marks.push(mark);
    taken = box.right;
  }
  return marks;
}
