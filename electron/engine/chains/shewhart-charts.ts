import gammainc from '@stdlib/math-base-special-gammainc';
import { integrate } from '../numerics/gauss-legendre';
import { normalCdf, normalDensity } from '../numerics/normal';
import { Distribution } from './distribution';
import type { Effort } from './effort';
import { addShareBelow, gridOn } from './grid';
import type { Process } from './process';
import { normalStep, REACH } from './steps';
import { Transitions } from './transitions';
import { ChainWalk, memorylessWalk } from './walk';

const RANGE_NODES = 400;

/** The run length of a chart on which every sample has this chance to signal. */
export function memoryless(chance: number): Distribution {
  return new Distribution(memorylessWalk(Math.min(1, chance)), 'exact');
}

export function meanOutside(width: number, process: Process): number {
  const z = normalStep(process);
  return z.above(width) + z.below(-width);
}

/** Given the smallest of n normals, the others are above it; the range is small if none is far above. */
export function rangeOutside(n: number, lower: number, upper: number): number {
  const givenSmallest = (x: number): number => {
    const above = normalCdf(-x);
    const logWithin = (span: number): number =>
      (n - 1) * Math.log1p(-Math.min(1, normalCdf(-x - span) / above));
    const outside = Math.exp(logWithin(lower)) - Math.expm1(logWithin(upper));
    return n * normalDensity(x) * above ** (n - 1) * outside;
  };
  return integrate(givenSmallest, -REACH - 2, REACH - 2, RANGE_NODES);
}

export function sdOutside(n: number, lower: number, upper: number): number {
  const shape = (n - 1) / 2;
  return gammainc(shape * lower ** 2, shape, true, false) + gammainc(shape * upper ** 2, shape, true, true);
}

/** The state is the last result. Its density is smooth, so the window that the next allows is a cut of the grid. */
function movingRangeWalk(lower: number, upper: number, effort: Effort): ChainWalk {
  const grid = gridOn(-REACH - 2, REACH + 2, 0.75, true);
  const { nodes, weights } = grid;
  const count = nodes.length;
  effort.spend(count ** 3);
  const masses = nodes.map((x, node) => weights[node] * normalDensity(x));
  const transitions = new Transitions(new Int32Array(count), new Int32Array(count).fill(count));
  const kept = new Float64Array(count);
  for (const [j, next] of nodes.entries()) {
    kept.fill(0);
    for (const sign of [1, -1]) {
      addShareBelow(grid, next + sign * upper, sign, kept);
      if (lower > 0) addShareBelow(grid, next + sign * lower, -sign, kept);
    }
    for (let i = 0; i < count; i++) {
      transitions.values[transitions.base[i] + j] = masses[j] * kept[i];
      transitions.leak[i] += masses[j] * (1 - kept[i]);
    }
  }
  const chain = { transitions, signal: transitions.leak, start: { masses, signal: 0 }, floor: null };
  return new ChainWalk([{ chain, copies: 1, masses: new Float64Array(count) }], true, null, effort);
}

export function movingRangeRunLength(lower: number, upper: number, effort: Effort): Distribution {
  // Pairs of results signal so seldom that their overlap cannot bring the ARL under the bound.
  const pairChance = 2 * normalCdf(-upper / Math.SQRT2);
  if (lower === 0 && pairChance < 1e-16) return memoryless(pairChance);
  return new Distribution(movingRangeWalk(lower, upper, effort), 'exact');
}
