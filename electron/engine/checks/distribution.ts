import type { Points } from '@shared/results/analysis';
import type { Distribution } from '@shared/results/checks';
import { deviation, mean, range } from 'd3-array';
import { normalCdf, normalQuantile } from '../numerics/normal';
import type { Sample } from './samples';

const MOST_PLOTTED = 200;
const MOST_BARS = 30;

/** A stage's results, sorted; or its z, for summarised data. */
export function sortedValues({ z }: Points, { results, indices }: Sample): Float64Array {
  return results.length > 0 ? results : Float64Array.from(indices, (index) => z[index]).sort();
}

/** With mean 0 and standard deviation 1; empty if they do not vary. */
export function studentised(values: Float64Array): Float64Array {
  const [centre = 0, spread] = [mean(values), deviation(values)];
  return spread && values.length > 2 ? values.map((value) => (value - centre) / spread) : new Float64Array(0);
}

/** Sorted parts as one sorted whole. */
export function merged(parts: Float64Array[]): Float64Array {
  const all = new Float64Array(parts.reduce((count, part) => count + part.length, 0));
  let filled = 0;
  for (const part of parts) {
    all.set(part, filled);
    filled += part.length;
  }
  return parts.length > 1 ? all.sort() : all;
}

/** Every stage's values with mean 0 and standard deviation 1, sorted together. */
export function standardised(points: Points, samples: Sample[]): Float64Array {
  return merged(samples.map((sample) => studentised(sortedValues(points, sample))));
}

/** The least difference between two sorted values that differ by more than `noise`, and how many are distinct. */
export function resolution(sorted: Float64Array, noise: number): { step: number; distinct: number } {
  let step = Infinity;
  let distinct = 1;
  for (let at = 1; at < sorted.length; at++) {
    const gap = sorted[at] - sorted[at - 1];
    if (gap <= noise) continue;
    step = Math.min(step, gap);
    distinct++;
  }
  return { step, distinct };
}

function histogram(sorted: Float64Array): Distribution['histogram'] {
  const span = sorted[sorted.length - 1] - sorted[0];
  const { step } = resolution(sorted, 1e-9);
  // Each bar holds the same number of rounding steps, or rounded data would look like a comb.
  const width = step * Math.ceil(span / Math.min(MOST_BARS, Math.ceil(Math.sqrt(sorted.length)) + 1) / step);
  const from = sorted[0] - step / 2;
  const counts = new Array<number>(Math.ceil((span + step / 2) / width)).fill(0);
  for (const value of sorted) counts[Math.min(counts.length - 1, Math.floor((value - from) / width))]++;
  const below = (bar: number): number => sorted.length * normalCdf(from + bar * width);
  return { from, width, counts, normal: counts.map((_, bar) => below(bar + 1) - below(bar)) };
}

/** Blom's scores. Thinning is even along the normal scale, which keeps the tails, where departures show. */
function normalPlot(sorted: Float64Array): Distribution['normalPlot'] {
  const count = sorted.length;
  const score = (rank: number): number => normalQuantile((rank + 0.625) / (count + 0.25));
  const rankAt = (place: number): number =>
    Math.round(normalCdf(score(0) * (1 - (2 * place) / (MOST_PLOTTED - 1))) * (count + 0.25) - 0.625);
  const ranks = count <= MOST_PLOTTED ? range(count) : [...new Set(range(MOST_PLOTTED).map(rankAt))];
  return { expected: ranks.map(score), observed: ranks.map((rank) => sorted[rank]) };
}

export function distributionOf(sorted: Float64Array): Distribution | null {
  if (sorted.length === 0) return null;
  return { count: sorted.length, histogram: histogram(sorted), normalPlot: normalPlot(sorted) };
}
