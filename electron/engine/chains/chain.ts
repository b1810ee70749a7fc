import type { Effort } from './effort';
import type { Grid } from './grid';
import type { Step } from './steps';
import { total, Transitions } from './transitions';

/** Where one step from a single point leads. */
export interface Departure {
  masses: Float64Array;
  signal: number;
}

/** One statistic as a Markov chain on the nodes of a grid, with its limits settled. */
export interface Chain {
  transitions: Transitions;
  /** The chance of a signal at the next step, from each node. */
  signal: Float64Array;
  /** From the value at which a new chart starts. */
  start: Departure;
  /** From the atom at 0, if the statistic is a sum with a floor. */
  floor: Departure | null;
}

/** The statistic goes from x to `memory`·x − k + a step. Below the grid it rests on a floor, or signals. */
export interface Recursion {
  memory: number;
  k: number;
  start: number;
  hasFloor: boolean;
}

/** A density costs about as much as this many multiplications. */
const CELL_COST = 25;

function band({ nodes }: Grid, step: Step, centre: (x: number) => number, effort: Effort): Transitions {
  const first = new Int32Array(nodes.length);
  const end = new Int32Array(nodes.length);
  for (let i = 0, low = 0, high = 0; i < nodes.length; i++) {
    while (low < i && nodes[low] < centre(nodes[i]) + step.lowest) low++;
    while (high <= i || (high < nodes.length && nodes[high] <= centre(nodes[i]) + step.highest)) high++;
    first[i] = low;
    end[i] = high;
    effort.spend((high - low) * CELL_COST + (i - low) * (high - i));
  }
  return new Transitions(first, end);
}

/** Makes chances that quadrature got slightly wrong add up to what they should. */
function rescale(chances: Float64Array, wanted: number): void {
  const sum = total(chances);
  if (sum > 0) for (let j = 0; j < chances.length; j++) chances[j] *= Math.max(0, wanted) / sum;
}

/** Nyström's method: the integral equation of the recursion, held at the grid's nodes. */
export function chainOf(grid: Grid, step: Step, recursion: Recursion, effort: Effort): Chain {
  const { nodes, weights, from, to } = grid;
  const { memory, k, start, hasFloor } = recursion;
  const centre = (x: number): number => memory * x - k;
  const transitions = band(grid, step, centre, effort);
  const { first, end, base, values, leak } = transitions;
  const signal = new Float64Array(nodes.length);
  for (let i = 0; i < nodes.length; i++) {
    const middle = centre(nodes[i]);
    const over = step.above(to - middle);
    leak[i] = over + step.below(from - middle);
    signal[i] = hasFloor ? over : leak[i];
    for (let j = first[i]; j < end[i]; j++)
      values[base[i] + j] = weights[j] * step.density(nodes[j] - middle);
    if (step.rough) rescale(values.subarray(base[i] + first[i], base[i] + end[i]), 1 - leak[i]);
  }
  const departure = (x: number): Departure => {
    const middle = centre(x);
    const masses = new Float64Array(nodes.length);
    for (let j = 0; j < nodes.length; j++) masses[j] = weights[j] * step.density(nodes[j] - middle);
    const [over, under] = [step.above(to - middle), step.below(from - middle)];
    if (step.rough) rescale(masses, 1 - over - under);
    return { masses, signal: hasFloor ? over : over + under };
  };
  const floor = hasFloor ? departure(0) : null;
  return { transitions, signal, floor, start: floor && start === 0 ? floor : departure(start) };
}
