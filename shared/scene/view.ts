import type { Analysis, MaskPanel } from '../results/analysis';
import { spanOf } from '../results/period';
import { clamp } from './geometry';
import type { View } from './scene';

const FEWEST_IN_VIEW = 4;

export function maskPanelOf({ panels }: Analysis): MaskPanel | undefined {
  return panels.find((panel) => 'mask' in panel);
}

/** Every point of the period and, for a V-mask, its starting sum before them and its vertex after. */
export function wholeView(analysis: Analysis): View {
  const { start, end } = spanOf(analysis);
  const mask = maskPanelOf(analysis)?.mask;
  if (!mask) return { start, end };
  const lead = Math.ceil(Math.min(mask.leadDistance ?? 0, Math.max(12, (end - start) / 3)));
  return { start: start === 0 ? -1 : start, end: end === analysis.points.count ? end + lead : end };
}

/** A view of the same length moved inside the whole, or null if it would show the whole. */
export function zoomWithin(whole: View, { start, end }: View): View | null {
  const length = Math.max(end - start, FEWEST_IN_VIEW);
  if (length >= whole.end - whole.start) return null;
  const from = clamp((start + end - length) / 2, whole.start, whole.end - length);
  return { start: from, end: from + length };
}

/** The indices of the points whose middles are in view: from `start`, up to but not including `end`. */
export function pointsIn({ start, end }: View, count: number): View {
  return { start: clamp(Math.ceil(start - 0.5), 0, count), end: clamp(Math.floor(end + 0.5), 0, count) };
}
