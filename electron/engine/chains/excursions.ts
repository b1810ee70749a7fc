import { chancesBefore, chancesFrom, type CountTable } from '../numerics/count-table';
import { TIE } from '../numerics/tolerance';
import type { Effort } from './effort';
import type { Tail } from './tail';

/** A sum that goes from C to max(0, C + count − k), and signals above h. */
export interface CountSum {
  table: CountTable;
  k: number;
  h: number;
}

/** The chances of the sum being `first`, `first` + 1, and so on. */
export interface Spread {
  first: number;
  masses: Float64Array;
}

/** A sum's path until it is back at 0 or signals. By t: the chance of each at step t, and of neither yet. */
export interface Excursion {
  returns: number[];
  signals: number[];
  going: number[];
}

/** All that the mean and variance of a run length need of an excursion. */
export interface Totals {
  going: Tail;
  returns: Tail;
  signal: number;
}

/** What is left of an excursion is dropped once it is this small beside its chance to signal, or outright. */
const NEGLIGIBLE_SHARE = 1e-12;
const NEGLIGIBLE = 1e-30;
/** In multiplications. It also bounds the steps that are kept. */
const STEP_COST = 300;

/**
 * Follows the Markov chain of the sum. Counts are whole, so after t steps the sum is a whole number less
 * t·k from its start: only about h states can be occupied at once, however fine the lattice of k is.
 */
export function excursionFrom(
  start: Spread,
  { table, k, h }: CountSum,
  effort: Effort,
  visit?: (spread: Spread) => void,
): Excursion {
  const { lowest, chances } = table;
  const before = chancesBefore(table);
  const from = chancesFrom(table);
  const limit = h * (1 + TIE);
  const room = Math.floor(limit) + 2;
  const stepCost = room * Math.min(room, chances.length) + STEP_COST;
  effort.spend(stepCost);
  let masses = new Float64Array(room);
  let next = new Float64Array(room);
  masses.set(start.masses);
  let states = start.masses.length;
  let first = start.first;
  let going = masses.reduce((sum, mass) => sum + mass, 0);
  let signalled = 0;
  const excursion: Excursion = { returns: [0], signals: [0], going: [going] };
  for (let t = 1, whole = 0; going > NEGLIGIBLE && going > NEGLIGIBLE_SHARE * signalled; t++) {
    effort.spend(stepCost);
    // The least count that keeps the first state above 0 leads to the first state of the next step.
    const leastCount = Math.floor(k - first + TIE) + 1;
    whole += leastCount;
    first = start.first + whole - t * k;
    const nextStates = Math.max(0, Math.floor(limit - first) + 1);
    let returned = 0;
    let signal = 0;
    for (let state = 0; state < nextStates; state++) next[state] = 0;
    for (let state = 0; state < states; state++) {
      const mass = masses[state];
      const offset = leastCount - state - lowest;
      const low = Math.min(chances.length, Math.max(0, offset));
      const high = Math.min(chances.length, Math.max(0, offset + nextStates));
      returned += mass * before[low];
      signal += mass * from[high];
      for (let place = low; place < high; place++) next[place - offset] += mass * chances[place];
    }
    const spare = masses;
    masses = next;
    next = spare;
    states = nextStates;
    going = 0;
    for (let state = 0; state < states; state++) going += masses[state];
    signalled += signal;
    excursion.returns.push(returned);
    excursion.signals.push(signal);
    excursion.going.push(going);
    visit?.({ first, masses: masses.slice(0, states) });
  }
  return excursion;
}
