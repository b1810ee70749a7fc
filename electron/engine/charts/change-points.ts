import type { Points, Stage } from '@shared/results/analysis';
import type { BaselineChange, ChangePoint, ChangePoints, Segment } from '@shared/results/changes';
import { Refusal } from '@shared/refusal';
import { greatest, pairs } from 'd3-array';
import { blockPartition } from '../numerics/block-partition';
import { gainOfSplit, type Totals } from '../numerics/partition';
import { baselineOf, type Baseline } from './baseline';
import type { Charted } from '../panels/charted';
import { estimateSigma } from './estimate-sigma';

const SHORTEST_SEGMENT = 3;
/** Each change costs this many times ln N. */
const PENALTY_FACTOR = 3;
/** Up to this many points are searched exactly, which takes a few milliseconds. */
const MOST_EXACT = 20_000;
/** However long the chart, each stage is searched in at least this many blocks. */
const FEWEST_BLOCKS = 20;

/** Some points of a stage, cut into segments. */
interface Split {
  sample: Baseline;
  sigma: number;
  totals: Totals;
  penalty: number;
  block: number;
  /** Where each segment begins among the sample's points, and then how many points there are. */
  edges: number[];
}

/** By the default method, whatever was entered. Null if the results cannot give one. */
function ownSigma(charted: Charted, sample: Baseline): number | null {
  try {
    return estimateSigma(charted, sample, 'auto', '').sigma;
  } catch (error) {
    if (error instanceof Refusal) return null;
    throw error;
  }
}

function totalsOf({ n, mean }: Points, { indices, mean: centre }: Baseline, sigma: number): Totals {
  const weight = new Float64Array(indices.length + 1);
  const sum = new Float64Array(indices.length + 1);
  for (let at = 0; at < indices.length; at++) {
    const index = indices[at];
    weight[at + 1] = weight[at] + n[index];
    sum[at + 1] = sum[at] + (n[index] * (mean[index] - centre)) / sigma;
  }
  return { weight, sum };
}

let lastSearch: { totals: Totals; block: number; changes: number[] } | undefined;

const isSame = (a: Float64Array, b: Float64Array): boolean =>
  a.length === b.length && a.every((value, at) => value === b[at]);

/** The search does not depend on the scheme, and is not made again for each keystroke in k or h. */
function search(totals: Totals, penalty: number, block: number): number[] {
  const last = lastSearch;
  if (
    last?.block === block &&
    isSame(last.totals.sum, totals.sum) &&
    isSame(last.totals.weight, totals.weight)
  )
    return last.changes;
  const changes = blockPartition(totals, penalty, SHORTEST_SEGMENT, block);
  lastSearch = block === 1 ? { totals, block, changes } : undefined;
  return changes;
}

/** `searched` counts the points of every stage that is searched, so that the work is bounded for the whole chart. */
function split(charted: Charted, sample: Baseline, searched: number): Split {
  const count = sample.indices.length;
  const estimate = ownSigma(charted, sample);
  const sigma = estimate ?? 1;
  const totals = totalsOf(charted.points, sample, sigma);
  const penalty = PENALTY_FACTOR * Math.log(count);
  const block = Math.min(Math.ceil(searched / MOST_EXACT), Math.ceil(count / FEWEST_BLOCKS));
  const changes = estimate === null ? [] : search(totals, penalty, block);
  return { sample, sigma, totals, penalty, block, edges: [0, ...changes, count] };
}

function segmentOf({ sample, sigma, totals: { weight, sum } }: Split, from: number, to: number): Segment {
  const mean = sample.mean + (sigma * (sum[to] - sum[from])) / (weight[to] - weight[from]);
  return { start: sample.indices[from], end: sample.indices[to - 1] + 1, mean };
}

/** Within each stage, of all its subgroups that have a result. */
export function changePoints(charted: Charted): ChangePoints {
  const { points, stages } = charted;
  const everyPoint = new Uint8Array(points.count).fill(1);
  const splits = stages
    .map((stage) => baselineOf(points, everyPoint, stage))
    .filter((sample) => sample !== null)
    .map((sample) => split(charted, sample, points.count));
  const byStage = splits.map((found) => pairs(found.edges, (from, to) => segmentOf(found, from, to)));
  return {
    segments: byStage.flat(),
    changes: byStage.flatMap((segments) =>
      pairs(segments, (before, after): ChangePoint => ({ before, after })),
    ),
    block: Math.max(1, ...splits.map(({ block }) => block)),
  };
}

/**
 * One wild result gets a shortest segment of its own, and so two changes. A real change keeps at least half of what
 * it had to gain when the shorter of its segments loses the point that helps it most.
 */
function restsOnOnePoint(
  { totals: { weight, sum }, penalty }: Split,
  from: number,
  at: number,
  to: number,
): boolean {
  const meanOf = (start: number, end: number): number =>
    (sum[end] - sum[start]) / (weight[end] - weight[start]);
  const [[start, end], [otherStart, otherEnd]] = [
    [from, at],
    [at, to],
  ].sort((a, b) => a[1] - a[0] - (b[1] - b[0]));
  const otherMean = meanOf(otherStart, otherEnd);
  const direction = Math.sign(meanOf(start, end) - otherMean);
  let wildest = start;
  for (let place = start + 1; place < end; place++) {
    if (direction * meanOf(place, place + 1) > direction * meanOf(wildest, wildest + 1)) wildest = place;
  }
  const restWeight = weight[end] - weight[start] - (weight[wildest + 1] - weight[wildest]);
  const restMean = (sum[end] - sum[start] - (sum[wildest + 1] - sum[wildest])) / restWeight;
  const otherWeight = weight[otherEnd] - weight[otherStart];
  const step = Math.max(0, direction * (restMean - otherMean));
  return (step * step * restWeight * otherWeight) / (restWeight + otherWeight) < penalty / 2;
}

/** The stage whose own results give the latest result its target; none if that target was entered. */
function estimatingStage({ points, stages }: Charted): Stage | undefined {
  const latest = points.n.findLastIndex((n) => n > 0);
  const stage = stages.findLast(
    ({ start, targetOrigin }) => start <= latest && targetOrigin.from !== 'previous-stage',
  );
  return stage?.targetOrigin.from === 'estimated' ? stage : undefined;
}

/** A target estimated across a change lies between two levels, so that a rise is first signalled as a fall. */
export function baselineChange(charted: Charted, chosen: Uint8Array): BaselineChange | null {
  const stage = estimatingStage(charted);
  const sample = stage && baselineOf(charted.points, chosen, stage);
  if (!sample) return null;
  const found = split(charted, sample, sample.indices.length);
  const { edges, totals, block } = found;
  const lasting = edges
    .slice(1, -1)
    .map((at, place) => ({ from: edges[place], at, to: edges[place + 2] }))
    .filter(({ from, at, to }) => !restsOnOnePoint(found, from, at, to));
  const clearest = greatest(lasting, ({ from, at, to }) => gainOfSplit(totals, from, at, to));
  if (!clearest) return null;
  const { from, at, to } = clearest;
  return {
    before: segmentOf(found, from, at),
    after: segmentOf(found, at, to),
    others: lasting.length - 1,
    block,
  };
}
