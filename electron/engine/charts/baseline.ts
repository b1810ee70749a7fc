import { EXCLUDED, type Points } from '@shared/results/analysis';
import type { Estimation, SubgroupRanges } from '@shared/schema/chart-settings';
import { tidyRanges } from '@shared/schema/subgroup-ranges';
import { bisectLeft, bisectRight } from 'd3-array';

/** The points of one stage that its estimates come from. */
export interface Baseline {
  /** Their indices, rising. Each has at least one result. */
  indices: Int32Array;
  observations: number;
  mean: number;
  smallestSize: number;
  largestSize: number;
}

function indexSpans({ subgroup }: Points, ranges: SubgroupRanges): [number, number][] {
  return tidyRanges(ranges).map(([first, last]) => [
    bisectLeft(subgroup, first),
    bisectRight(subgroup, last),
  ]);
}

export function flagExclusions(points: Points, exclude: SubgroupRanges): void {
  for (const [start, end] of indexSpans(points, exclude)) {
    for (let index = start; index < end; index++) points.flags[index] |= EXCLUDED;
  }
}

/** 1 for each point that is chosen for estimation and not excluded. */
export function chosenPoints(points: Points, { estimateFrom, exclude }: Estimation): Uint8Array {
  const chosen = new Uint8Array(points.count).fill(estimateFrom.length === 0 ? 1 : 0);
  for (const [start, end] of indexSpans(points, estimateFrom)) chosen.fill(1, start, end);
  for (const [start, end] of indexSpans(points, exclude)) chosen.fill(0, start, end);
  return chosen;
}

/** Null if no subgroup with a result is chosen. */
export function baselineOf(
  { n, mean }: Points,
  chosen: Uint8Array,
  { start, end }: { start: number; end: number },
): Baseline | null {
  const indices = new Int32Array(end - start);
  let count = 0;
  let observations = 0;
  let offsets = 0;
  let smallestSize = Infinity;
  let largestSize = 0;
  for (let index = start; index < end; index++) {
    const size = n[index];
    if (!chosen[index] || size === 0) continue;
    indices[count++] = index;
    observations += size;
    offsets += size * (mean[index] - mean[indices[0]]);
    if (size < smallestSize) smallestSize = size;
    if (size > largestSize) largestSize = size;
  }
  if (count === 0) return null;
  const grandMean = mean[indices[0]] + offsets / observations;
  return { indices: indices.subarray(0, count), observations, mean: grandMean, smallestSize, largestSize };
}
