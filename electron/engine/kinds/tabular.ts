// What the tabular CUSUMs of normal scores have in common.
import type { SchemeOf } from '@shared/kinds/kinds';
import { figure } from '@shared/phrases';
import { Refusal } from '@shared/refusal';
import { WIDEST } from '../chains/memory-charts';
import { hasConstantLimits, limitFactor, narrowestGfirTime } from '../panels/start-up-limits';
import { isBeyond } from '../numerics/tolerance';
import { NARROWEST, type Detector, type LimitSearch, type RunLengths, type Sample } from './definition';

export type Tabular = SchemeOf<'cusum'>;

/** The tabular scheme of a kind that has only some of its parameters. */
export const PLAIN = {
  headStart: 0,
  sides: 'both',
  restart: 'none',
  limits: 'constant',
  z: 1,
  psi: 0,
  holdFirst: false,
} as const;

export function checkSums(scheme: Tabular): void {
  const factor = limitFactor(scheme);
  if (scheme.limits === 'gfir' && !hasConstantLimits(scheme)) {
    const t = narrowestGfirTime(scheme);
    if (!(factor(t) > 0)) {
      throw new Refusal(
        `With ψ (psi) = ${scheme.psi} and z = ${scheme.z}, the GFIR limit falls to zero or below ` +
          `at point ${figure(t)}. Use a smaller ψ.`,
      );
    }
  }
  const firstLimit = scheme.h * factor(1);
  if (!isBeyond(firstLimit, scheme.headStart)) {
    const limit = hasConstantLimits(scheme) ? 'h' : 'the first start-up limit';
    throw new Refusal(
      `The head start (${figure(scheme.headStart)}) must be less than ${limit} (${figure(firstLimit)}).`,
    );
  }
}

const MOST_START_UP = 1_000_000;

/** Hₜ from t = 1, for as long as it is below h. */
export function startUpLimits(scheme: Tabular): Float64Array {
  const factor = limitFactor(scheme);
  const narrowest = scheme.limits === 'gfir' && factor(1) < 1 ? narrowestGfirTime(scheme) : 0;
  const limits: number[] = [];
  for (let t = 1; t <= narrowest || isBeyond(1, factor(t)); t++) {
    limits.push(scheme.h * factor(t));
    if (limits.length > MOST_START_UP)
      throw new Refusal(
        `With z = ${scheme.z} the limits take too long to settle. Use z of at most 0.989, or constant limits.`,
      );
  }
  return Float64Array.from(limits);
}

export function sumsDetector(
  scheme: Tabular,
  settled: boolean,
  scoreOf: (sample: Sample) => number,
): Detector {
  const { k, h, headStart, sides } = scheme;
  const early = settled ? new Float64Array() : startUpLimits(scheme);
  const now = { upper: 0, lower: 0, t: 0 };
  return {
    reset() {
      now.upper = now.lower = settled ? 0 : headStart;
      now.t = 0;
    },
    signals(sample) {
      const score = scoreOf(sample);
      const limit = now.t < early.length ? early[now.t++] : h;
      now.upper = Math.max(0, now.upper + score - k);
      now.lower = Math.max(0, now.lower - score - k);
      return (
        (sides !== 'lower' && isBeyond(now.upper, limit)) || (sides !== 'upper' && isBeyond(now.lower, limit))
      );
    },
  };
}

/** Of a sum whose steps have a standard deviation of 1. */
export function sumsMemory({ k, h }: Pick<Tabular, 'k' | 'h'>): number {
  return 1 / (k ** 2 / 2 + 3.7 / (h + 1.2) ** 2);
}

/** Siegmund's approximation, roughly inverted. */
function guessAtH({ k, sides }: Tabular, arl0: number): number {
  const oneSided = sides === 'both' ? 2 * arl0 : arl0;
  const diffusion = Math.sqrt(oneSided);
  const b = k * diffusion < 1e-3 ? diffusion : Math.log1p(2 * k * k * oneSided + 2 * k * diffusion) / (2 * k);
  return Math.max(0.1, b - 1.166);
}

export function sumsSearch(scheme: Tabular, arl0: number): LimitSearch {
  const least = (scheme.headStart / limitFactor(scheme)(1)) * (1 + NARROWEST) + NARROWEST;
  return { guess: guessAtH(scheme, arl0), least, most: WIDEST };
}

/** The run lengths of a kind whose own parameters amount to a tabular scheme. */
export function withSome<Own>(
  whole: RunLengths<Tabular>,
  asTabular: (scheme: Own) => Tabular,
): RunLengths<Own> {
  const { exact, designShift, toDetect, search, simulated } = whole;
  return {
    exact: (scheme, ...rest) => exact(asTabular(scheme), ...rest),
    designShift: (scheme, size) => designShift(asTabular(scheme), size),
    toDetect: toDetect && ((shift, size, scheme) => toDetect(shift, size, asTabular(scheme))),
    search: (scheme, ...rest) => search(asTabular(scheme), ...rest),
    simulated: {
      isPlainCusum: simulated.isPlainCusum,
      detector: (scheme, ...rest) => simulated.detector(asTabular(scheme), ...rest),
      memory: (scheme) => sumsMemory(asTabular(scheme)),
    },
  };
}
