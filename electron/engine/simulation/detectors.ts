import { Refusal } from '@shared/refusal';
import { hasSums } from '@shared/results/run-lengths';
import { activeRules } from '@shared/results/runs-rules';
import type { Scheme } from '@shared/schema/scheme';
import type { SimulationSettings } from '@shared/schema/study';
import { RunsTester } from '../charts/runs-tester';
import { limitFactor, narrowestGfirTime } from '../charts/start-up-limits';
import { scaleScore } from '../charts/tabular-cusum';
import { isBeyond } from '../charts/tolerance';
import { spreadLimits } from '../chains/shewhart-charts';
import type { Sampler } from './sampler';

export type Sample = Pick<Sampler, 'z' | 'lowest' | 'highest' | 'sd'>;

/** A chart that is fed one subgroup at a time, up to its first signal. */
export interface Detector {
  reset(): void;
  signals(sample: Sample): boolean;
}

const MOST_START_UP = 1_000_000;

/** Hₜ from t = 1, for as long as it is below h. */
export function startUpLimits(scheme: Scheme): Float64Array {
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

function sums(scheme: Scheme, settled: boolean): Detector {
  const { kind, k, h, headStart, sides } = scheme;
  const early = settled ? new Float64Array() : startUpLimits(scheme);
  const now = { upper: 0, lower: 0, t: 0 };
  return {
    reset() {
      now.upper = now.lower = settled ? 0 : headStart;
      now.t = 0;
    },
    signals({ z }) {
      const score = kind === 'scale' ? scaleScore(z) : z;
      const limit = now.t < early.length ? early[now.t++] : h;
      now.upper = Math.max(0, now.upper + score - k);
      now.lower = Math.max(0, now.lower - score - k);
      return (
        (sides !== 'lower' && isBeyond(now.upper, limit)) || (sides !== 'upper' && isBeyond(now.lower, limit))
      );
    },
  };
}

function ewma({ lambda, width, ewmaLimits }: Scheme, settled: boolean): Detector {
  const now = { value: 0, variance: 0 };
  return {
    reset() {
      now.value = 0;
      now.variance = settled || ewmaLimits === 'asymptotic' ? lambda / (2 - lambda) : 0;
    },
    signals({ z }) {
      now.value = lambda * z + (1 - lambda) * now.value;
      now.variance = (1 - lambda) * (1 - lambda) * now.variance + lambda * lambda;
      return isBeyond(Math.abs(now.value), width * Math.sqrt(now.variance));
    },
  };
}

function meanBeyond(limit: number): Detector {
  return { reset() {}, signals: ({ z }) => isBeyond(Math.abs(z), limit) };
}

function spread(scheme: Scheme, size: number): Detector {
  const [lower, upper] = spreadLimits(scheme, size);
  let previous = NaN;
  return {
    reset: () => void (previous = NaN),
    signals({ z, lowest, highest, sd }) {
      const value =
        scheme.kind === 'sd' ? sd : scheme.kind === 'range' ? highest - lowest : Math.abs(z - previous);
      previous = z;
      return isBeyond(value, upper) || isBeyond(lower, value);
    },
  };
}

function runsRules({ runsTests }: SimulationSettings, size: number): Detector {
  const tester = new RunsTester(activeRules(runsTests));
  return {
    reset: () => tester.reset(),
    signals: ({ z, lowest, highest }) =>
      ((size > 1 ? tester.next(z, lowest, highest) : tester.next(z)) & tester.rejecting) !== 0,
  };
}

/** With `settled`, the limits are those of a chart long past its start. */
export function schemeDetector(scheme: Scheme, size: number, settled: boolean): Detector {
  if (hasSums(scheme.kind)) return sums(scheme, settled);
  if (scheme.kind === 'ewma') return ewma(scheme, settled);
  return scheme.kind === 'xbar' ? meanBeyond(scheme.width) : spread(scheme, size);
}

/** What signals beside the scheme. */
export function addedDetectors(settings: SimulationSettings, size: number): Detector[] {
  return [
    ...(settings.shewhartLimit === null ? [] : [meanBeyond(settings.shewhartLimit)]),
    ...(settings.runsTests.set === 'none' ? [] : [runsRules(settings, size)]),
  ];
}
