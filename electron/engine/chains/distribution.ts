import type { Method } from '@shared/results/run-lengths';
import type { Walk } from './walk';

const NEGLIGIBLE = 1e-13;
const STEADY_WITHIN = 1e-12;
/** Below this, E(RL²) − ARL² has lost too many digits. */
const SMALL_VARIANCE = 1e-3;

/** The whole distribution of a run length. It is followed only as far as a question needs. */
export class Distribution {
  /** Infinite, or not a number, if a signal is too rare to hold in a double. */
  readonly arl: number;
  private readonly variance: number;
  /** By t: P(RL > t) and P(RL = t). */
  private readonly survival = [1];
  private readonly chances = [0];
  private hazard = NaN;
  private steadySteps = 0;

  constructor(
    private readonly walk: Walk,
    readonly method: Method,
  ) {
    if (!walk.hasTailAtOnce) this.advance();
    while (!walk.settled && walk.survival > NEGLIGIBLE) this.advance();
    const t = this.last;
    const tail = walk.tail();
    let sum = tail.sum;
    let weighted = tail.weighted + t * tail.sum;
    for (let before = 0; before < t; before++) {
      sum += this.survival[before];
      weighted += before * this.survival[before];
    }
    this.arl = sum;
    this.variance = 2 * weighted + sum - sum * sum;
  }

  /** False where an approximation has broken down so far as to give no distribution at all. */
  get isProper(): boolean {
    return !(this.arl < 1 - 1e-9 || this.variance < -1e-6 * this.arl ** 2);
  }

  sdrl(): number {
    if (this.variance > SMALL_VARIANCE) return Math.sqrt(this.variance);
    while (!this.isGeometric) this.advance();
    const squares = this.chances.reduce((sum, chance, t) => sum + chance * (t - this.arl) ** 2, 0);
    return Math.sqrt(Math.max(0, squares));
  }

  /** The least t with P(RL ≤ t) ≥ p. */
  quantile(p: number): number {
    const reached = (survival: number): boolean => survival <= 1 - p + NEGLIGIBLE;
    while (!reached(this.survival[this.last]) && !this.isGeometric) this.advance();
    const found = this.survival.findIndex(reached);
    if (found >= 0) return found;
    return this.last + Math.ceil(Math.log((1 - p) / this.survival[this.last]) / Math.log1p(-this.hazard));
  }

  /** P(RL ≤ t). */
  by(t: number): number {
    return asChance(1 - this.beyond(t));
  }

  /** P(RL = t). */
  at(t: number): number {
    this.reach(t);
    return asChance(t <= this.last ? this.chances[t] : this.beyond(t - 1) * this.hazard);
  }

  private get last(): number {
    return this.survival.length - 1;
  }

  /** Once the chance of a signal stops changing from sample to sample, the rest follows from it. */
  private get isGeometric(): boolean {
    return this.steadySteps >= 3 || this.survival[this.last] <= NEGLIGIBLE;
  }

  private beyond(t: number): number {
    this.reach(t);
    if (t <= this.last) return this.survival[t];
    return this.survival[this.last] * Math.exp((t - this.last) * Math.log1p(-this.hazard));
  }

  private reach(t: number): void {
    while (this.last < t && !this.isGeometric) this.advance();
  }

  private advance(): void {
    const chance = this.walk.step();
    const hazard = asChance(chance / this.survival[this.last]);
    const isSteady = this.walk.settled && Math.abs(hazard - this.hazard) < STEADY_WITHIN * hazard;
    this.steadySteps = isSteady ? this.steadySteps + 1 : 0;
    this.hazard = hazard;
    this.chances.push(chance);
    this.survival.push(this.walk.survival);
  }
}

function asChance(value: number): number {
  return value > 0 ? Math.min(1, value) : 0;
}
