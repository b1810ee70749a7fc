import { plotsLevel } from '../../kinds/kinds';
import { figure, measured } from '../../phrases';
import { ownValueText } from '../../results/own-units';
import { clamp, holds, xAt, yAt } from '../geometry';
import { textMark } from '../pen';
import type { Point, TextMark } from '../scene';
import { LINE_HEIGHT, shortened, signed, textWidth } from '../text';
import type { PanelContent } from './content';
import type { GuideElement, GuideLine } from './guides';
import type { Label } from './labeller';
import type { Drawing, Sheet } from './sheet';

export const MARGIN_GAP = 6;
/** Lines this many pixels apart are seen as one. */
const SAME_LINE = 3;
/** In text sizes. */
const WIDEST = 12;

interface Caption {
  element: GuideElement;
  text: string;
  value: number;
}

function valueText({ analysis }: Drawing, { panel }: PanelContent, value: number): string {
  const stage = analysis.stages[analysis.stages.length - 1];
  if (!plotsLevel(panel.kind)) return signed(figure(value, 4));
  const own = signed(ownValueText(analysis, stage, value));
  return analysis.transform ? `${signed(measured(value, stage.sigma))} (${own})` : own;
}

/** The line's value at the last point in view. */
function lastValue({ runs }: GuideLine, { columns }: PanelContent): number | undefined {
  const run = runs.findLast(([[place]]) => place < columns.end);
  if (!run) return undefined;
  const after = run.findIndex(([place]) => place >= columns.end - 0.5);
  return run.at(after)?.[1];
}

/** What is written in the right margin, beside each reference line, the most important first. */
export function captionsOf(drawing: Drawing, content: PanelContent): Caption[] {
  const { format } = drawing.chart;
  const style = drawing.pen.style('lineLabels');
  return content.guides.flatMap(({ element, lines }) =>
    lines.flatMap((line) => {
      const { labelled, label } = format[element];
      const value = lastValue(line, content);
      if (!labelled || value === undefined) return [];
      const own = element === 'zones' ? `${label} ${line.name}` : label;
      const name = shortened(own || line.name, style, WIDEST * style.size);
      const showsValue = format.lineLabels.values && !line.nameOnly;
      return [{ element, value, text: showsValue ? `${name} ${valueText(drawing, content, value)}` : name }];
    }),
  );
}

/** Captions level with their lines. One that would touch another moves aside a little, or is left out. */
export function marginLabels(sheet: Sheet, room: number): TextMark[] {
  const { plot, drawing, frame } = sheet;
  const style = drawing.pen.style('lineLabels', true);
  const height = style.size * (LINE_HEIGHT - 0.1);
  const marks: TextMark[] = [];
  const captions = captionsOf(drawing, sheet.content);
  const levels = captions.filter(({ element }) => element !== 'zones').map(({ value }) => yAt(frame, value));
  for (const { element, text, value } of captions) {
    if (value < frame.min || value > frame.max) continue;
    const wanted = clamp(yAt(frame, value), plot.top + height / 3, plot.bottom - height / 3);
    const shifts = element === 'zones' ? [0] : [0, 0.25, -0.25, 0.5, -0.5, 1, -1];
    const isTaken = (y: number): boolean => marks.some(({ at }) => Math.abs(at[1] - y) < height - 0.01);
    const level = yAt(frame, value);
    const y = shifts
      .map((shift) => wanted + shift * height)
      .find(
        (y) =>
          y >= plot.top &&
          y <= plot.bottom &&
          !isTaken(y) &&
          !crosses(marks, wanted, y) &&
          !misleads(levels, level, y),
      );
    if (y === undefined) continue;
    const colour =
      drawing.chart.format.lineLabels.colour ?? drawing.chart.format[element].colour ?? style.colour;
    const at: Point = [plot.right + MARGIN_GAP, y];
    marks.push(textMark(element, shortened(text, style, room), at, { ...style, colour }, 'start'));
  }
  return marks;
}

/** Whether a caption at `y` would be taken for that of a line other than its own, which is at `own`. */
function misleads(levels: number[], own: number, y: number): boolean {
  return levels.some((level) => Math.abs(level - own) > SAME_LINE && Math.abs(level - y) < Math.abs(own - y));
}

/** Whether moving a caption would put it on the wrong side of another. */
function crosses(marks: TextMark[], from: number, to: number): boolean {
  return marks.some(({ at: [, y] }) => (y - from) * (y - to) < 0);
}

/** The margin tells of the last stage alone, so earlier stages have their own values written on their lines. */
export function stageValueLabels(sheet: Sheet): Label[] {
  const { drawing, content, plot } = sheet;
  const { format } = drawing.chart;
  const style = drawing.pen.style('lineLabels');
  const labels: Label[] = [];
  for (const { element, lines } of content.guides) {
    if (!format.lineLabels.values || !format[element].labelled || element === 'zones') continue;
    for (const line of lines) {
      for (const run of line.runs.slice(0, -1)) {
        const [end, value] = run[run.length - 1];
        const text = valueText(drawing, content, value);
        const width = textWidth(text, style);
        const at: Point = [xAt(sheet, end) - width / 2 - 5, yAt(sheet.frame, value)];
        const fits = xAt(sheet, end) - xAt(sheet, run[0][0]) > 2 * width && holds(plot, at);
        if (fits && value !== lastValue(line, content)) {
          labels.push({ element, text, style, at, gap: 3, directions: ['above', 'below'] });
        }
      }
    }
  }
  return labels;
}
