/** Running totals: item i is the total of the first i observations. Weights are positive. */
export interface Totals {
  weight: Float64Array;
  /** Of weight × value, with values in standard deviations. */
  sum: Float64Array;
}

/** For each possible mean of the last segment, its best start: `starts[i]` serves the means up to `uppers[i]`. */
class Envelope {
  readonly starts: number[] = [];
  readonly uppers: number[] = [];
  size = 0;

  extend(start: number, upper: number): void {
    const isSamePiece = this.size > 0 && this.starts[this.size - 1] === start;
    if (!isSamePiece) this.size++;
    this.starts[this.size - 1] = start;
    this.uppers[this.size - 1] = upper;
  }
}

/** Fills `next` with the envelope in which `candidate` has taken every mean for which it is the better start. */
function admit(candidate: number, old: Envelope, next: Envelope, totals: Totals, cost: Float64Array): void {
  next.size = 0;
  let lower = -Infinity;
  for (let piece = 0; piece < old.size; piece++) {
    const start = old.starts[piece];
    const upper = old.uppers[piece];
    const weight = totals.weight[candidate] - totals.weight[start];
    const mean = (totals.sum[candidate] - totals.sum[start]) / weight;
    // The older start stays better within this distance of the mean between the two. NaN if it never does.
    const reach = Math.sqrt((cost[candidate] - cost[start]) / weight + mean * mean);
    const keptFrom = Math.max(lower, mean - reach);
    const keptTo = Math.min(upper, mean + reach);
    if (keptFrom < keptTo) {
      if (keptFrom > lower) next.extend(candidate, keptFrom);
      next.extend(start, keptTo);
      if (keptTo < upper) next.extend(candidate, upper);
    } else next.extend(candidate, upper);
    lower = upper;
  }
}

/**
 * Where the segments after the first begin, in the partition that minimises the weighted squares about segment means
 * plus `penalty` for each change. It is exact. Functional pruning (Maidstone, Hocking, Rigaill and Fearnhead 2017)
 * keeps it near n log n on a series with no change, where pruning by cost alone is quadratic.
 */
export function bestPartition(totals: Totals, penalty: number, shortest: number): number[] {
  const { weight, sum } = totals;
  const count = weight.length - 1;
  // The least cost of each beginning of the series, less its sum of squares, which every partition shares.
  const cost = new Float64Array(count + 1);
  const lastStart = new Int32Array(count + 1);
  let envelope = new Envelope();
  let spare = new Envelope();
  envelope.extend(0, Infinity);
  for (let end = shortest; end <= count; end++) {
    if (end >= 2 * shortest) {
      admit(end - shortest, envelope, spare, totals, cost);
      const admitted = spare;
      spare = envelope;
      envelope = admitted;
    }
    let least = Infinity;
    for (let piece = 0; piece < envelope.size; piece++) {
      const start = envelope.starts[piece];
      const total = sum[end] - sum[start];
      const candidateCost = cost[start] - (total * total) / (weight[end] - weight[start]);
      if (candidateCost >= least) continue;
      least = candidateCost;
      lastStart[end] = start;
    }
    cost[end] = least + penalty;
  }
  const starts: number[] = [];
  for (let start = lastStart[count]; start > 0; start = lastStart[start]) starts.push(start);
  return starts.reverse();
}

/** By how much the squares from `start` to `end` fall if they are split at `split`. */
export function gainOfSplit({ weight, sum }: Totals, start: number, split: number, end: number): number {
  const before = weight[split] - weight[start];
  const after = weight[end] - weight[split];
  const step = (sum[end] - sum[split]) / after - (sum[split] - sum[start]) / before;
  return (step * step * before * after) / (before + after);
}
