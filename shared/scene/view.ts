import type { Analysis, MaskPanel } from '../results/analysis';
import { clamp } from './geometry';
import type { View } from './scene';

const FEWEST_IN_VIEW = 4;

export function maskPanelOf({ panels }: Analysis): MaskPanel | undefined {
  return panels.find((panel) => 'mask' in panel);
}

/** Every point and, for a V-mask, its starting sum before them and its vertex after. */
export function wholeView(analysis: Analysis): View {
  const { count } = analysis.points;
  const mask = maskPanelOf(analysis)?.mask;
  if (!mask) return { start: 0, end: count };
  return { start: -1, end: count + Math.ceil(Math.min(mask.leadDistance ?? 0, Math.max(12, count / 3))) };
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
