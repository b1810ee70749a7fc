import type { Departure } from './chain';
import type { Effort } from './effort';
import { tailOf, type Side, type Tail } from './tail';
import { dot, total } from './transitions';

/** A run, followed one sample at a time. */
export interface Walk {
  /** The chance of no signal so far. */
  readonly survival: number;
  /** From here on the limits do not change, so that `tail` holds. */
  readonly settled: boolean;
  /** `tail` holds even before the first step. */
  readonly hasTailAtOnce?: boolean;
  /** Takes the next sample, and gives the chance that it is the first to signal. */
  step(): number;
  tail(): Tail;
}

/**
 * Fills in the share of each node that has not signalled at time t, unless the limits have settled.
 * While two sums are `coupled`, the nodes kept are those where neither has, and the floors hold nothing.
 */
export type MovingLimits = (t: number, kept: Float64Array) => 'coupled' | 'moving' | 'settled';

/** A chart with no memory, on which every sample has the same chance to signal. */
export function memorylessWalk(chance: number): Walk {
  let survival = 1;
  return {
    settled: true,
    get survival() {
      return survival;
    },
    step() {
      const signal = survival * chance;
      survival -= signal;
      return signal;
    },
    tail: () => ({ sum: survival / chance, weighted: (survival * (1 - chance)) / chance ** 2 }),
  };
}

/**
 * Carries every side forward together. Only the nodes are held: a floor has whatever survives and is not
 * on them, so a signal on one side comes out of the other's floor by itself.
 */
export class ChainWalk implements Walk {
  survival = 1;
  settled: boolean;
  private t = 0;
  private spare: Float64Array;
  private readonly kept: Float64Array;

  /** With `fresh`, the first step is from each chain's start, not from its masses. */
  constructor(
    private readonly sides: Side[],
    private readonly fresh: boolean,
    private readonly limits: MovingLimits | null,
    private readonly effort: Effort,
  ) {
    this.settled = limits === null;
    this.spare = new Float64Array(sides[0].masses.length);
    this.kept = new Float64Array(sides[0].masses.length);
  }

  step(): number {
    const { sides, kept } = this;
    this.effort.spend(sides.length * sides[0].chain.transitions.values.length + 500);
    this.t++;
    const limits = this.settled ? 'settled' : this.limits?.(this.t, kept.fill(0));
    this.settled = limits === 'settled';
    let signal = 0;
    for (const side of sides)
      signal += side.copies * (this.carry(side) + (this.settled ? 0 : this.cut(side)));
    if (limits === 'coupled') signal = this.survival - total(sides[0].masses);
    this.survival = sides[0].chain.floor ? this.survival - signal : total(sides[0].masses);
    return signal;
  }

  tail(): Tail {
    return tailOf(this.sides, this.survival);
  }

  private carry(side: Side): number {
    const { chain, masses } = side;
    const next = this.spare.fill(0);
    side.masses = next;
    this.spare = masses;
    if (this.fresh && this.t === 1) return depart(chain.start, 1, next);
    chain.transitions.carry(masses, next);
    const fromFloor = chain.floor ? depart(chain.floor, this.survival - total(masses), next) : 0;
    return fromFloor + dot(masses, chain.signal);
  }

  /** Takes off what lies between the present limit and the settled one. */
  private cut({ masses }: Side): number {
    const { kept } = this;
    let beyond = 0;
    for (let node = 0; node < masses.length; node++) {
      beyond += masses[node] * (1 - kept[node]);
      masses[node] *= kept[node];
    }
    return beyond;
  }
}

function depart({ masses, signal }: Departure, chance: number, next: Float64Array): number {
  for (let node = 0; node < next.length; node++) next[node] += chance * masses[node];
  return chance * signal;
}
