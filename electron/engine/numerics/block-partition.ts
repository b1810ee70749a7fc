import { bestPartition, gainOfSplit, type Totals } from './partition';

/** The totals at the edges of whole blocks. What is left over joins the last. */
function atBlockEdges({ weight, sum }: Totals, block: number): Totals {
  const count = weight.length - 1;
  const blocks = Math.floor(count / block);
  const sampled = (totals: Float64Array): Float64Array =>
    new Float64Array(blocks + 1).map((_, edge) => totals[edge === blocks ? count : edge * block]);
  return { weight: sampled(weight), sum: sampled(sum) };
}

/** Moves each change to the best place within a block of where it is. */
function refined(totals: Totals, changes: number[], block: number, shortest: number): number[] {
  const moved: number[] = [];
  for (const [place, change] of changes.entries()) {
    const start = moved.at(-1) ?? 0;
    const end = changes[place + 1] ?? totals.weight.length - 1;
    const last = Math.min(change + block, end - shortest);
    let best = change;
    let bestGain = gainOfSplit(totals, start, change, end);
    for (let split = Math.max(change - block, start + shortest); split <= last; split++) {
      const gain = gainOfSplit(totals, start, split, end);
      if (gain <= bestGain) continue;
      best = split;
      bestGain = gain;
    }
    moved.push(best);
  }
  return moved;
}

/** A step inside a block is first found at both its edges, and one of the two is then worth nothing. */
function worthKeeping(totals: Totals, changes: number[], penalty: number): number[] {
  const kept: number[] = [];
  for (const [place, change] of changes.entries()) {
    const end = changes[place + 1] ?? totals.weight.length - 1;
    if (gainOfSplit(totals, kept.at(-1) ?? 0, change, end) > penalty) kept.push(change);
  }
  return kept;
}

/** `bestPartition` with bounded work: exact for blocks of 1, and otherwise liable to miss segments shorter than a block. */
export function blockPartition(totals: Totals, penalty: number, shortest: number, block: number): number[] {
  if (block === 1) return bestPartition(totals, penalty, shortest);
  const edges = bestPartition(atBlockEdges(totals, block), penalty, Math.ceil(shortest / block));
  const rough = edges.map((edge) => edge * block);
  const kept = worthKeeping(totals, refined(totals, rough, block, shortest), penalty);
  return refined(totals, kept, block, shortest);
}
