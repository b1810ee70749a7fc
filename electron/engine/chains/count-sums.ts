import { Distribution } from './distribution';
import type { Effort } from './effort';
import { excursionFrom, type CountSum, type Excursion, type Spread } from './excursions';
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
class RenewalWalk implements Walk {
  survival = 1;
  readonly settled = true;
  /** By t: the chance of having come back to 0 at step t with no signal. */
  private readonly atZero = [0];
  private readonly passed: Tail = { sum: 0, weighted: 0 };

  constructor(
    private readonly opening: Excursion,
    private readonly cycle: Excursion,
    private readonly effort: Effort,
  ) {}

  step(): number {
    const { opening, cycle, atZero, passed } = this;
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
    const { opening, cycle, atZero, passed } = this;
    const [opened, back] = [moments(opening.going), moments(opening.returns)];
    const [going, returns] = [moments(cycle.going), moments(cycle.returns)];
    const signal = moments(cycle.signals).sum;
    const fromZero = going.sum / signal;
    const fromZeroSlope = (going.weighted + fromZero * returns.weighted) / signal;
    const whole = opened.sum + back.sum * fromZero;
    const wholeSlope = opened.weighted + back.weighted * fromZero + back.sum * fromZeroSlope;
    const sum = whole - passed.sum;
    return { sum, weighted: wholeSlope - passed.weighted - (atZero.length - 1) * sum };
  }
}

const at = (first: number): Spread => ({ first, masses: Float64Array.of(1) });

/** The run length of a CUSUM of counts that starts at `headStart`. */
export function countSumRunLength(sum: CountSum, headStart: number, effort: Effort): Distribution {
  const cycle = excursionFrom(at(0), sum, effort);
  const opening = headStart === 0 ? cycle : excursionFrom(at(headStart), sum, effort);
  return new Distribution(new RenewalWalk(opening, cycle, effort), 'exact');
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
  const walk = new RenewalWalk(opening, excursionFrom(at(0), sum, effort), effort);
  return new Distribution(walk, isWhole ? 'exact' : 'approximate');
}
