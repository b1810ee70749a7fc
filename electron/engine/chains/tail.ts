import type { Chain, Departure } from './chain';
import type { Effort } from './effort';
import { dot, total } from './transitions';

/** A chain, and the chance of being at each of its nodes with no signal yet. The rest lies on its floor. */
export interface Side {
  chain: Chain;
  masses: Float64Array;
  /** 2 where one chain stands for both sums, because they are alike. */
  copies: number;
}

/** Σ P(RL > t + u) and Σ u·P(RL > t + u) over u = 0, 1, …, from the present step t. */
export interface Tail {
  sum: number;
  weighted: number;
}

/** Generating functions at s = 1, and their slopes, of the time spent off the floor and of a signal in it. */
interface Excursion {
  time: number;
  timeSlope: number;
  signal: number;
  signalSlope: number;
}

function excursion({ transitions, signal }: Chain, masses: Float64Array): Excursion {
  const once = transitions.visits(masses);
  const twice = transitions.visits(once);
  const time = total(once);
  return { time, timeSlope: total(twice) - time, signal: dot(once, signal), signalSlope: dot(twice, signal) };
}

/** Signals per step of a sum that starts from its floor, ρ(s), and the slope of that. */
function signalRate(chain: Chain, floor: Departure): { rate: number; slope: number } {
  const next = excursion(chain, floor.masses);
  const time = 1 + next.time;
  const signal = floor.signal + next.signal;
  const rate = signal / time;
  return { rate, slope: (signal + next.signalSlope - rate * (next.time + next.timeSlope)) / time };
}

/**
 * The rest of the run length in closed form. Cutting each sum's path where it rests on the floor gives
 * Σ sᵘ P(RL > t + u) = (survival − Σ (signal − ρ·time)) / (1 − s + Σ ρ), summed over the sides.
 * No matrix of both sides is formed, so its spurious eigenvalue of 1 never arises.
 */
export function tailOf(sides: Side[], survival: number): Tail {
  let [top, topSlope, bottom, bottomSlope] = [survival, 0, 0, -1];
  for (const { chain, masses, copies } of sides) {
    const now = excursion(chain, masses);
    if (!chain.floor) return { sum: now.time, weighted: now.timeSlope };
    const { rate, slope } = signalRate(chain, chain.floor);
    top -= copies * (now.signal - rate * now.time);
    topSlope -= copies * (now.signalSlope - slope * now.time - rate * now.timeSlope);
    bottom += copies * rate;
    bottomSlope += copies * slope;
  }
  const sum = top / bottom;
  return { sum, weighted: (topSlope - sum * bottomSlope) / bottom };
}

/** The share of a run from `sides` that is spent at each node. */
function occupancy(sides: Side[]): Float64Array[] {
  const parts = sides.map(({ chain: { transitions, signal, floor }, masses, copies }) => {
    const now = transitions.visits(masses);
    const later = floor ? transitions.visits(floor.masses) : now;
    const cycle = 1 + total(later);
    const rate = floor ? (floor.signal + dot(later, signal)) / cycle : 0;
    return { now, later, cycle, copies, rate, lost: dot(now, signal) - rate * total(now), floor };
  });
  // One over the ARL, which stays finite however rare a signal is.
  const pace =
    parts.reduce((sum, { copies, rate }) => sum + copies * rate, 0) /
    parts.reduce((left, { copies, lost }) => left - copies * lost, 1);
  return parts.map(({ now, later, cycle, floor }) => {
    const time = total(now);
    if (!floor) return now.map((visits) => visits / time);
    const onFloor = (1 - pace * time) / cycle;
    return now.map((visits, node) => pace * visits + onFloor * later[node]);
  });
}

const MOST_ROUNDS = 2000;
const STEADY_WITHIN = 1e-12;

/** Where the sides are after a long stretch without a signal, by inverse iteration. */
export function steadyMasses(sides: Side[], effort: Effort): { masses: Float64Array[]; converged: boolean } {
  let masses = sides.map(({ chain }) => chain.floor?.masses ?? chain.start.masses);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    for (const { chain } of sides) effort.spend(3 * chain.transitions.values.length);
    const before = masses;
    masses = occupancy(sides.map((side, place) => ({ ...side, masses: before[place] })));
    const moved = masses.map((now, place) =>
      total(now.map((mass, node) => Math.abs(mass - before[place][node]))),
    );
    if (Math.max(...moved) < STEADY_WITHIN) return { masses, converged: true };
  }
  return { masses, converged: false };
}
