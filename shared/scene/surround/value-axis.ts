import { extent, max, range, tickStep } from 'd3-array';
import { FURTHEST_VALUE } from '../../schema/fields';
import type { ChartFormat } from '../../schema/format';
import { clamp, yAt } from '../geometry';
import { axisTitles } from '../panel/series';
import type { Sheet } from '../panel/sheet';
import { textMark } from '../pen';
import type { TextMark, TextStyle } from '../scene';
import { LINE_HEIGHT, shortened, signed, textWidth } from '../text';

type Wanted = Pick<ChartFormat['valueAxis'], 'min' | 'max' | 'tickStep' | 'decimals'>;

export interface ValueScale {
  min: number;
  max: number;
  ticks: { value: number; text: string }[];
}

/** Companions have their own units, so the range and ticks that the user sets are the main panel's alone. */
export const AUTOMATIC_SCALE: Wanted = { min: null, max: null, tickStep: null, decimals: null };

const TICK_GAP = 6;
/** Room beyond the outermost point, for its symbol and label. */
const HEADROOM = 20;
/** Asking for fewer can leave a single tick, which gives no scale. */
const FEWEST_TICKS = 3.5;

function tickText(value: number, step: number, decimals: number | null): string {
  const stepPower = Number(step.toExponential().split('e')[1]);
  const stepDigits = Number(step.toPrecision(12)).toExponential().split('e')[0].replace('.', '').length;
  const needed = Math.max(0, stepDigits - 1 - stepPower);
  if (Math.abs(value) >= 1e15 || (decimals === null && needed > 10))
    return signed(String(Number(value.toPrecision(14))));
  return signed(value.toFixed(decimals ?? needed).replace(/^-(?=[0.]*$)/, ''));
}

function bounds(values: number[], wanted: Wanted, height: number): [number, number] {
  const [low = 0, high = 0] = extent(values, (value) => clamp(value, -FURTHEST_VALUE, FURTHEST_VALUE));
  const span = high - low || Math.abs(high) || 1;
  const headroom = Math.min(HEADROOM, height / 6);
  const perPixel = span / (height - 2 * headroom);
  const min = wanted.min ?? low - perPixel * (low === 0 ? headroom / 2 : headroom);
  const max = wanted.max ?? high + perPixel * headroom;
  if (min < max) return [min, max];
  // One end was set beyond all the data, so the other gives way.
  const room = Math.max(span, Math.abs(wanted.min ?? max) * 1e-9);
  return wanted.min === null ? [max - room, max] : [min, min + room];
}

export function valueScale(values: number[], wanted: Wanted, height: number, textSize: number): ValueScale {
  const [min, max] = bounds(values, wanted, height);
  const closest = ((max - min) * textSize * LINE_HEIGHT) / height;
  const automatic = tickStep(min, max, Math.max(FEWEST_TICKS, height / (textSize * 3.8)));
  // Fewer decimals than the ticks need would write wrong numbers beside them.
  const asked = wanted.tickStep ?? Math.max(automatic, wanted.decimals === null ? 0 : 10 ** -wanted.decimals);
  const step = asked * Math.ceil(closest / asked);
  const first = Math.ceil(min / step - 1e-9);
  const count = Math.floor(max / step + 1e-9) - first + 1;
  if (!(count >= 2) && (wanted.tickStep !== null || wanted.decimals !== null)) {
    // What was asked for is too coarse or too fine to give a scale.
    return valueScale(values, { ...wanted, tickStep: null, decimals: null }, height, textSize);
  }
  const ticks = range(count > 0 && count < height && step < Infinity ? count : 0).map(
    (tick) => (first + tick) * step,
  );
  return { min, max, ticks: ticks.map((value) => ({ value, text: tickText(value, step, wanted.decimals) })) };
}

export function valueAxisWidth(scales: ValueScale[], titled: boolean, style: TextStyle): number {
  const widest =
    max(
      scales.flatMap(({ ticks }) => ticks),
      ({ text }) => textWidth(text, style),
    ) ?? 0;
  return widest + TICK_GAP + (titled ? style.size * LINE_HEIGHT + TICK_GAP : 0);
}

/** `above` is the y of the lowest number of the panel above, which large text here could run into. */
export function valueAxisMarks(sheet: Sheet, { ticks }: ValueScale, left: number, above: number): TextMark[] {
  const { plot, frame, drawing, content } = sheet;
  const { titled, title } = drawing.chart.format.valueAxis;
  const style = drawing.pen.style('valueAxis');
  const clear = ticks.filter(({ value }) => yAt(frame, value) - above >= style.size * LINE_HEIGHT);
  const numbers = clear.map(({ value, text }) =>
    textMark('valueAxis', text, [plot.left - TICK_GAP, yAt(frame, value)], style, 'end'),
  );
  if (!titled) return numbers;
  const height = plot.bottom - plot.top;
  const titles = sheet.isMain && title ? [title] : axisTitles(drawing.analysis, content.panel);
  const fitting = titles.find((text) => textWidth(text, style) <= height) ?? titles[titles.length - 1];
  const text = shortened(fitting, style, height);
  return [
    ...numbers,
    textMark('valueAxis', text, [left + style.size * 0.6, plot.top + height / 2], style, 'middle', 90),
  ];
}
