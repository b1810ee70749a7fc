import { KINDS } from '../../kinds/kinds';
import { ownValueText } from '../../results/own-units';
import { stageOf } from '../../results/points';
import { holds, xAt } from '../geometry';
import type { Mark, Point } from '../scene';
import { signed, textWidth } from '../text';
import type { Label } from './labeller';
import type { Sheet } from './sheet';

export function segmentMeans(sheet: Sheet): { marks: Mark[]; labels: Label[] } {
  const { analysis, pen } = sheet.drawing;
  const { panel, columns } = sheet.content;
  const all = KINDS[panel.kind].plotted.isMean ? (analysis.changePoints?.segments ?? []) : [];
  const segments = all.filter(({ start, end }) => end > columns.start && start < columns.end);
  const runs = segments.map(({ start, end, mean }): Point[] => [
    [start, mean],
    [end, mean],
  ]);
  const marks = sheet.line('segmentMeans', runs);
  if (marks.length === 0 || !pen.format.segmentMeans.labelled) return { marks, labels: [] };
  const style = pen.style('lineLabels');
  const labels = segments.flatMap(({ start, end, mean }): Label[] => {
    const [from, to] = [Math.max(start, sheet.view.start), Math.min(end, sheet.view.end)];
    const value = signed(ownValueText(analysis, stageOf(analysis, start), mean));
    const text = `${pen.format.segmentMeans.label || 'mean'} ${value}`;
    const at = sheet.pixel([(from + to) / 2, mean]);
    const fits = xAt(sheet, to) - xAt(sheet, from) > textWidth(text, style) && holds(sheet.plot, at);
    return fits
      ? [
          {
            element: 'segmentMeans',
            text,
            style,
            at,
            gap: 4,
            directions: ['above', 'below'],
            insistent: true,
          },
        ]
      : [];
  });
  return { marks, labels };
}
