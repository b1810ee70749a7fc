import { latticeTotals } from './count-lattice';
import { Distribution } from './distribution';
import type { Effort } from './effort';
import { excursionFrom, type CountSum, type Excursion, type Spread, type Totals } from './excursions';
import type { Tail } from './tail';
import type { Walk } from './walk';

/** Σ xₜ and Σ t·xₜ. */
function moments(series: number[]): Tail {
  let sum = 0;
  let weighted = 0;
  for (let t = 0; t < series.length; t++) {
    sum += series[t];
    weighted += t * series[t];
  }
  return { sum, weighted };
}

/** A run is its opening excursion, and then one from 0 after another until one of them signals. */
interface Run<Part> {
  opening: Part;
  cycle: Part;
}

function totalsOf({ going, returns, signals }: Excursion): Totals {
  return { going: moments(going), returns: moments(returns), signal: moments(signals).sum };
}

class RenewalWalk implements Walk {
  survival = 1;
  readonly settled = true;
  readonly hasTailAtOnce = true;
  private excursions?: Run<Excursion>;
  /** By t: the chance of having come back to 0 at step t with no signal. */
  private readonly atZero = [0];
  private readonly passed: Tail = { sum: 0, weighted: 0 };

  /** The excursions are followed only if a step is taken. */
  constructor(
    private readonly totals: Run<Totals>,
    private readonly follow: () => Run<Excursion>,
    private readonly effort: Effort,
  ) {}

  step(): number {
    const { atZero, passed } = this;
    const { opening, cycle } = (this.excursions ??= this.follow());
    const t = atZero.length;
    passed.sum += this.survival;
    passed.weighted += (t - 1) * this.survival;
    const longest = Math.min(t, cycle.going.length);
    this.effort.spend(3 * longest + 500);
    let returned = opening.returns.at(t) ?? 0;
    let signal = opening.signals.at(t) ?? 0;
    let going = opening.going.at(t) ?? 0;
    for (let age = 1; age < longest; age++) {
      returned += atZero[t - age] * cycle.returns[age];
      signal += atZero[t - age] * cycle.signals[age];
      going += atZero[t - age] * cycle.going[age];
    }
    atZero.push(returned);
    this.survival = returned + going;
    return signal;
  }

  /** From Σ sᵗ P(RL > t) = going₀(s) + returns₀(s)·going(s)/(1 − returns(s)) and its slope, at s = 1. */
  tail(): Tail {
    const { totals, atZero, passed } = this;
    const { going: opened, returns: back } = totals.opening;
    const { going, returns, signal } = totals.cycle;
    const fromZero = going.sum / signal;
    const fromZeroSlope = (going.weighted + fromZero * returns.weighted) / signal;
    const whole = opened.sum + back.sum * fromZero;
    const wholeSlope = opened.weighted + back.weighted * fromZero + back.sum * fromZeroSlope;
    const sum = whole - passed.sum;
    return { sum, weighted: wholeSlope - passed.weighted - (atZero.length - 1) * sum };
  }
}

function walkAlong(run: Run<Excursion>, effort: Effort): Walk {
  return new RenewalWalk({ opening: totalsOf(run.opening), cycle: totalsOf(run.cycle) }, () => run, effort);
}

const at = (first: number): Spread => ({ first, masses: Float64Array.of(1) });

/** The run length of a CUSUM of counts that starts at `headStart`. */
export function countSumRunLength(sum: CountSum, headStart: number, effort: Effort): Distribution {
  function follow(): Run<Excursion> {
    const cycle = excursionFrom(at(0), sum, effort);
    return { cycle, opening: headStart === 0 ? cycle : excursionFrom(at(headStart), sum, effort) };
  }
  const totals = latticeTotals(sum, headStart, effort);
  return new Distribution(
    totals ? new RenewalWalk(totals, follow, effort) : walkAlong(follow(), effort),
    'exact',
  );
}

const NEWTON_ROUNDS = 200;
const NEGLIGIBLE = 1e-13;
const EXACT_WITHIN = 1e-8;

/** The g with Σ returnsₜ·eᵍᵗ = 1: how fast, in the long run, the chance of no signal falls. */
function decayRate({ returns }: Excursion): number {
  let rate = 0;
  for (let round = 0; round < NEWTON_ROUNDS; round++) {
    const { sum, weighted } = moments(returns.map((chance, t) => chance && chance * Math.exp(rate * t)));
    const change = (Math.log(sum) * sum) / weighted;
    if (!(Math.abs(change) > NEGLIGIBLE)) break;
    rate -= change;
  }
  return rate;
}

/** The run length from where the sum is after a long stretch in control without a signal. */
export function steadyCountSumRunLength(sum: CountSum, inControl: CountSum, effort: Effort): Distribution {
  const byAge = [at(0)];
  const quiet = excursionFrom(at(0), inControl, effort, (spread) => byAge.push(spread));
  const rate = decayRate(quiet);
  const weights = quiet.going.map((going, age) => going * Math.exp(rate * age));
  const total = moments(weights).sum;
  const opening: Excursion = { returns: [], signals: [], going: [] };
  for (const [age, { first, masses }] of byAge.entries()) {
    if (!(weights[age] > NEGLIGIBLE * total)) continue;
    const share = Math.exp(rate * age) / total;
    const part = excursionFrom({ first, masses: masses.map((mass) => mass * share) }, sum, effort);
    for (const series of ['returns', 'signals', 'going'] as const)
      part[series].forEach((chance, t) => (opening[series][t] = (opening[series].at(t) ?? 0) + chance));
  }
  const isWhole = weights[weights.length - 1] < EXACT_WITHIN * total;
  const walk = walkAlong({ opening, cycle: excursionFrom(at(0), sum, effort) }, effort);
  return new Distribution(walk, isWhole ? 'exact' : 'approximate');
}
