import { PERCENTILES, type Estimate } from '@shared/schema/study';

/** Shorter runs are counted exactly, and longer ones to 13 binary digits, so that memory has a ceiling. */
export const EXACT_BELOW = 2 ** 14;

/** Whole numbers only, so that tallies add up to the same in any order. */
export interface Tally {
  runs: number;
  sum: bigint;
  squares: bigint;
  /** How many runs had each length. */
  counts: Map<number, number>;
}

export const emptyTally = (): Tally => ({ runs: 0, sum: 0n, squares: 0n, counts: new Map() });

function count({ counts }: Tally, length: number, times: number): void {
  counts.set(length, (counts.get(length) ?? 0) + times);
}

export function addRuns(tally: Tally, length: number, times: number): void {
  tally.runs += times;
  tally.sum += BigInt(length) * BigInt(times);
  tally.squares += BigInt(length) ** 2n * BigInt(times);
  const unit = length < EXACT_BELOW ? 1 : 2 ** (length.toString(2).length - 13);
  count(tally, Math.round(length / unit) * unit, times);
}

export function addTally(tally: Tally, more: Tally): void {
  tally.runs += more.runs;
  tally.sum += more.sum;
  tally.squares += more.squares;
  for (const [length, times] of more.counts) count(tally, length, times);
}

export function estimateOf({ runs, sum, squares, counts }: Tally): Estimate | null {
  if (runs < 2) return null;
  const sdrl = Math.sqrt(Number(squares * BigInt(runs) - sum * sum) / runs / (runs - 1));
  const percentiles: number[] = [];
  let upTo = 0;
  for (const length of Float64Array.from(counts.keys()).sort()) {
    upTo += counts.get(length) ?? 0;
    while (100 * upTo >= PERCENTILES[percentiles.length] * runs) percentiles.push(length);
  }
  return { runs, arl: Number(sum) / runs, sdrl, standardError: sdrl / Math.sqrt(runs), percentiles };
}
