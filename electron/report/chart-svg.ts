import type { Analysis } from '@shared/results/analysis';
import { spanOf } from '@shared/results/period';
import { buildScene } from '@shared/scene/build-scene';
import type { View } from '@shared/scene/scene';
import { wholeView } from '@shared/scene/view';
import type { Chart } from '@shared/schema/project';
import { sceneSvg } from './scene-svg';

export interface ChartSvgOptions {
  width: number;
  height: number;
  /** Point indices, from `start` up to but not including `end`. Every range has the whole chart's value axes. */
  range?: View;
}

/** A chart for paper, which is always light. It has no ids, so any number can share a page. */
export function chartSvg(
  analysis: Analysis,
  chart: Chart,
  { width, height, range }: ChartSvgOptions,
): string {
  const whole = wholeView(analysis);
  const span = spanOf(analysis);
  // The last page keeps the scale of the others, unless that would show points after the period.
  const lastEnd = (end: number): number =>
    span.end < analysis.points.count ? span.end : Math.max(end, whole.end);
  // The first and last pages also hold what lies beyond the points: a V-mask's starting sum and its vertex.
  const view = range && {
    start: range.start <= span.start ? whole.start : range.start,
    end: range.end >= span.end ? lastEnd(range.end) : range.end,
  };
  return sceneSvg(buildScene(analysis, chart, { width, height, theme: 'light', view, wholeScale: true }));
}
