import { bisector } from 'd3-array';
import type { Analysis, Stage } from '../results/analysis';
import type { View } from './scene';
import { pointsIn } from './view';

/** The points in view, cut into columns no wider than a pixel. */
export interface Columns extends View {
  /** Points in each. */
  size: number;
  /** The points of each stage in view, with a neighbour beyond each edge so that lines run out to it. */
  stretches: View[];
}

const stageEnds = bisector((stage: Stage) => stage.end);

export function stagesIn({ stages }: Analysis, { start, end }: View): Stage[] {
  return stages.slice(stageEnds.right(stages, start), stageEnds.left(stages, end) + 1);
}

export function columnsOf(analysis: Analysis, view: View, pixels: number): Columns {
  const { start, end } = pointsIn(view, analysis.points.count);
  const reach = { start: Math.max(0, start - 1), end: Math.min(analysis.points.count, end + 1) };
  const stages = stagesIn(analysis, reach);
  const stretches = (stages.length > pixels / 2 ? [reach] : stages).map((stage) => ({
    start: Math.max(stage.start, reach.start),
    end: Math.min(stage.end, reach.end),
  }));
  return { start, end, size: Math.max(1, Math.floor((end - start) / pixels)), stretches };
}

/** The first and last of the points from `first` to `last`, and between them the least and the greatest. */
function pushOutline(run: number[], values: Float64Array, first: number, last: number): void {
  let [lowAt, highAt] = [first, first];
  let low = values[first];
  let high = low;
  for (let index = first + 1; index <= last; index++) {
    const value = values[index];
    if (value < low) {
      low = value;
      lowAt = index;
    } else if (value > high) {
      high = value;
      highAt = index;
    }
  }
  for (const index of [first, Math.min(lowAt, highAt), Math.max(lowAt, highAt), last]) {
    if (index !== run.at(-1)) run.push(index);
  }
}

/**
 * The indices that draw the same line as all the points would (M4 aggregation), as unbroken runs.
 * A run ends with its stage. Given the subgroup `sizes`, it also ends at a column with no results.
 */
export function thinLine(values: Float64Array, columns: Columns, sizes?: Int32Array): number[][] {
  const isGap = (index: number): boolean => !Number.isFinite(values[index]) || sizes?.[index] === 0;
  const runs: number[][] = [];
  for (const { start, end } of columns.stretches) {
    let run: number[] = [];
    runs.push(run);
    for (let from = start; from < end; from += columns.size) {
      let [first, last] = [from, Math.min(from + columns.size, end) - 1];
      while (first <= last && isGap(first)) first++;
      while (last > first && isGap(last)) last--;
      if (first <= last) pushOutline(run, values, first, last);
      else if (sizes && run.length > 0) runs.push((run = []));
    }
  }
  return runs.filter((run) => run.length > 0);
}

const bitsFound = new WeakMap<Uint8Array | Uint16Array, number>();

/** Whether any point has one of these bits set. Remembered, since for most bits none has. */
export function anyMarked(flags: Uint8Array | Uint16Array, bits: number): boolean {
  let found = bitsFound.get(flags);
  if (found === undefined) {
    found = 0;
    for (let index = 0; index < flags.length; index++) found |= flags[index];
    bitsFound.set(flags, found);
  }
  return (found & bits) !== 0;
}

/** Of the points in view with any of these bits set, the least and the greatest in each column. */
export function thinMarked(
  values: Float64Array,
  { start, end, size }: Columns,
  flags: Uint8Array | Uint16Array,
  bits: number,
): number[] {
  const kept: number[] = [];
  for (let from = start; from < end; from += size) {
    const to = Math.min(from + size, end);
    let [lowAt, highAt, low, high] = [-1, -1, Infinity, -Infinity];
    for (let index = from; index < to; index++) {
      if ((flags[index] & bits) === 0) continue;
      const value = values[index];
      if (value < low) {
        low = value;
        lowAt = index;
      }
      if (value > high) {
        high = value;
        highAt = index;
      }
    }
    if (lowAt >= 0) kept.push(Math.min(lowAt, highAt));
    if (lowAt !== highAt) kept.push(Math.max(lowAt, highAt));
  }
  return kept;
}
