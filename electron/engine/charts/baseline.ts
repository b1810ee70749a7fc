import { EXCLUDED, type Points } from '@shared/results/analysis';
import { isEmptyChoice, type Estimation, type RowChoice } from '@shared/schema/chart-settings';
import { subgroupsHolding } from './row-choices';

/** The points of one stage that its estimates come from. */
export interface Baseline {
  /** Their indices, rising. Each has at least one result. */
  indices: Int32Array;
  observations: number;
  mean: number;
  smallestSize: number;
  largestSize: number;
}

export function flagExclusions(points: Points, { rows }: RowChoice): void {
  if (rows.length === 0) return;
  subgroupsHolding(points, points, rows).forEach(
    (holds, index) => holds && (points.flags[index] |= EXCLUDED),
  );
}

/** 1 for each point that is not excluded. The exclusions must have been flagged. */
export function notExcludedPoints({ flags }: Points): Uint8Array {
  return flags.map((bits) => (bits & EXCLUDED ? 0 : 1));
}

/** 1 for each point that is chosen for estimation and not excluded. The exclusions must have been flagged. */
export function chosenPoints(points: Points, { estimateFrom, exclude }: Estimation): Uint8Array {
  const chosen = isEmptyChoice(estimateFrom)
    ? new Uint8Array(points.count).fill(1)
    : subgroupsHolding(points, points, estimateFrom.rows);
  if (exclude.rows.length > 0) points.flags.forEach((bits, index) => bits & EXCLUDED && (chosen[index] = 0));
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
