import { max, range } from 'd3-array';
import { upright, xOfPoint } from '../geometry';
import type { Drawing } from '../panel/sheet';
import { textMark } from '../pen';
import { labelText } from '../point-text';
import type { Box, Mark } from '../scene';
import { LINE_HEIGHT, shortened, textBox, textWidth } from '../text';
import { pointsIn } from '../view';

const TICK_LENGTH = 4;
const SAMPLES = 60;
/** In text sizes. */
const WIDEST = 12;
const GREATEST_SHARE = 0.25;

/** A row of text under the ticks. */
interface Row {
  textAt: (index: number) => string;
  rotation: number;
  height: number;
  /** Pixels that it needs from one tick to the next. */
  pitch: number;
}

export interface GroupAxis {
  rows: Row[];
  height: number;
}

export function groupAxis({ analysis: { points }, pen, view }: Drawing, roomHeight: number): GroupAxis {
  const { shows, dateStyle, rotation, titled } = pen.format.groupAxis;
  const style = pen.style('groupAxis');
  const lineHeight = style.size * LINE_HEIGHT;
  const { start, end } = pointsIn(view, points.count);
  const sampled = range(end - 1, start - 1, -Math.max(1, Math.floor((end - start) / SAMPLES)));
  const number = (index: number): string => String(points.subgroup[index]);
  const label = (index: number): string => labelText(points, index, dateStyle);
  const hasLabels = points.labels && !sampled.every((index) => label(index) === number(index));
  const texts = !hasLabels ? [number] : { both: [number, label], numbers: [number], labels: [label] }[shows];
  const rows = texts.map((textOf, row): Row => {
    const turn = row === texts.length - 1 ? rotation : 0;
    const [sin, cos] = [Math.sin((turn * Math.PI) / 180), Math.cos((turn * Math.PI) / 180)];
    const longest = Math.min(WIDEST * style.size, (GREATEST_SHARE * Math.max(1, roomHeight)) / sin);
    const widest = Math.min(longest, max(sampled, (index) => textWidth(textOf(index), style)) ?? 0);
    return {
      // Turned text is held to the sample's width, since that set the height of the row.
      textAt: (index) => shortened(textOf(index), style, turn ? Math.min(longest, widest * 1.1) : longest),
      rotation: turn,
      height: widest * 1.1 * sin + lineHeight * cos,
      pitch: Math.min(widest + style.size * 1.5, (lineHeight * 1.2) / sin),
    };
  });
  const height = rows.reduce((sum, row) => sum + row.height, TICK_LENGTH + 2 + (titled ? lineHeight + 2 : 0));
  return { rows, height };
}

/** The least of 1, 2, 5, 10, 20… that is at least `least`; or of 30, 40… if that would leave `span` a single tick. */
function roundStep(least: number, span: number): number {
  const power = 10 ** Math.floor(Math.log10(Math.max(1, least)));
  const step = power * ([1, 2, 5].find((times) => times * power >= least) ?? 10);
  return span >= 2 * step ? step : power * Math.ceil(least / power);
}

/** The indices of the points that get a tick: those with round numbers, unless the numbers skip. */
export function groupTicks(
  { analysis: { points }, pen, view }: Drawing,
  { rows }: GroupAxis,
  plot: Box,
): number[] {
  const { start, end } = pointsIn(view, points.count);
  const pitch = max(rows, (row) => row.pitch) ?? 0;
  const least = (pitch * (view.end - view.start)) / (plot.right - plot.left);
  const asked = pen.format.groupAxis.tickStep;
  const step = asked ? asked * Math.ceil(least / asked) : roundStep(least, end - start);
  const first = start + ((step - (points.subgroup[start] % step)) % step);
  return range(first < end ? first : start, end, step);
}

export function groupAxisMarks(
  drawing: Drawing,
  axis: GroupAxis,
  ticks: number[],
  plot: Box,
  width: number,
): Mark[] {
  const { pen, view } = drawing;
  const style = pen.style('groupAxis');
  const xs = ticks.map((index) => xOfPoint({ view, plot }, index));
  const marks: Mark[] = pen.line(
    'frame',
    xs.map((x) => upright(x, plot.bottom, plot.bottom + TICK_LENGTH)),
  );
  let top = plot.bottom + TICK_LENGTH + 2;
  for (const { textAt, rotation, height } of axis.rows) {
    let taken = 0;
    for (const [tick, index] of ticks.entries()) {
      const y = top + style.size * 0.65 * Math.cos((rotation * Math.PI) / 180);
      const mark = textMark(
        'groupAxis',
        textAt(index),
        [xs[tick], y],
        style,
        rotation ? 'end' : 'middle',
        rotation,
      );
      const { left, right } = textBox(mark);
      if (mark.text === '' || left < taken || right > width) continue;
      marks.push(mark);
      if (rotation === 0) taken = right + 4;
    }
    top += height;
  }
  const { titled, title } = pen.format.groupAxis;
  if (!titled) return marks;
  const text = shortened(title || 'Subgroup', style, plot.right - plot.left);
  return [
    ...marks,
    textMark('groupAxis', text, [(plot.left + plot.right) / 2, top + 2 + style.size * 0.65], style),
  ];
}
