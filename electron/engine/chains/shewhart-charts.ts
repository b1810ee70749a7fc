import type { Scheme } from '@shared/schema/scheme';
import gammainc from '@stdlib/math-base-special-gammainc';
import { c4, d2, d3 } from '../numerics/chart-constants';
import { integrate } from '../numerics/gauss-legendre';
import { normalCdf, normalDensity } from '../numerics/normal';
import { Distribution } from './distribution';
import { OutOfReach, type Effort } from './effort';
import { addShareBelow, gridOn } from './grid';
import type { Process } from './process';
import { normalStep, REACH } from './steps';
import { Transitions } from './transitions';
import { ChainWalk, memorylessWalk } from './walk';

const RANGE_NODES = 400;

/** The limits of a range, moving-range or standard deviation chart, in σ of one result. */
export function spreadLimits({ kind, width }: Scheme, size: number): [lower: number, upper: number] {
  const n = Math.max(2, size);
  const [centre, spread] = kind === 'sd' ? [c4(n), Math.sqrt(1 - c4(n) ** 2)] : [d2(n), d3(n)];
  return [Math.max(0, centre - width * spread), centre + width * spread];
}

/** Given the smallest of n normals, the others are above it; the range is small if none is far above. */
function rangeOutside(n: number, lower: number, upper: number): number {
  const givenSmallest = (x: number): number => {
    const above = normalCdf(-x);
    const logWithin = (span: number): number =>
      (n - 1) * Math.log1p(-Math.min(1, normalCdf(-x - span) / above));
    const outside = Math.exp(logWithin(lower)) - Math.expm1(logWithin(upper));
    return n * normalDensity(x) * above ** (n - 1) * outside;
  };
  return integrate(givenSmallest, -REACH - 2, REACH - 2, RANGE_NODES);
}

function sdOutside(n: number, lower: number, upper: number): number {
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

/** The run length of an X-bar, range, standard deviation or moving-range chart. */
export function shewhart(
  scheme: Scheme,
  process: Process,
  { size, steadyState }: { size: number; steadyState: boolean },
  effort: Effort,
): Distribution {
  const geometric = (chance: number): Distribution =>
    new Distribution(memorylessWalk(Math.min(1, chance)), 'exact');
  if (scheme.kind === 'xbar') {
    const z = normalStep(process);
    return geometric(z.above(scheme.width) + z.below(-scheme.width));
  }
  const [lower, upper] = spreadLimits(scheme, size).map((limit) => limit / process.sd);
  if (scheme.kind === 'range') return geometric(rangeOutside(size, lower, upper));
  if (scheme.kind === 'sd') return geometric(sdOutside(size, lower, upper));
  if (steadyState)
    throw new OutOfReach(
      'The steady state of a moving-range chart has no formula here. Simulate it instead.',
    );
  // Pairs of results signal so seldom that their overlap cannot bring the ARL under the bound.
  const pairChance = 2 * normalCdf(-upper / Math.SQRT2);
  if (lower === 0 && pairChance < 1e-16) return geometric(pairChance);
  return new Distribution(movingRangeWalk(lower, upper, effort), 'exact');
}
