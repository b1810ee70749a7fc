import { figure } from '../phrases';
import type { Scheme } from '../schema/scheme';
import { ONE_SIDED_PARAMETERS, type KindDefinition } from './definition';

const ofCounts = { needs: { size: 'any' }, watches: 'rate' } as const;
const ofEvents = { ...ofCounts, group: 'events', model: 'events' } as const;
const ofFailures = { ...ofCounts, group: 'failures', model: 'failures' } as const;
const USUAL_FAILURES = { rate: 0.05, sampleSize: 100 };

const cusum = {
  shape: 'sums',
  plotted: { name: 'Cumulative sum', short: 'CUSUM', unit: 'counts' },
  parameters: [...ONE_SIDED_PARAMETERS, 'rate', 'sampleSize'],
  options: ['designsK', 'shifts'],
} as const;
const counts = { unit: 'counts', kHint: 'What is taken off each count' } as const;

const shewhart = {
  shape: 'limits',
  parameters: ['width', 'laney', 'rate', 'sampleSize'],
  options: ['companion'],
} as const;

/** To 0.01, or as much finer as keeps k between the two mean counts, as for single passes and fails. */
function roundedReference(perUnit: number, { rate, sampleSize }: Scheme, detect: number): number {
  const k = sampleSize * (rate === detect ? rate : perUnit);
  const [low, high] = [sampleSize * Math.min(rate, detect), sampleSize * Math.max(rate, detect)];
  for (let scale = 100; scale < 1e12; scale *= 10) {
    const rounded = Math.round(k * scale) / scale;
    if (rounded > low && rounded < high) return rounded;
  }
  return k;
}

/** The factor on the rate, or on the odds, that raises a count of this variance by two standard errors; at most 3. */
function usualFactor(variance: number, sides: Scheme['sides']): number {
  const factor = Math.min(3, 1 + 2 / Math.sqrt(variance));
  return sides === 'lower' ? 1 / factor : factor;
}

/** With the fewest figures that still tell it well from the rate in control. */
function plainly(detect: number, rate: number): number {
  const fits = (value: number): boolean => Math.abs(value - detect) < Math.abs(detect - rate) / 10;
  return [2, 3, 4, 5].map((digits) => Number(figure(detect, digits))).find(fits) ?? detect;
}

export const poisson = {
  ...ofEvents,
  ...cusum,
  name: 'Poisson CUSUM',
  purpose: 'Finds a small, lasting change in the rate of counts soonest.',
  sums: counts,
  aim: {
    name: 'Rate to detect',
    inControl: ({ rate }) => rate,
    usual: ({ rate, sampleSize, sides }) => plainly(rate * usualFactor(rate * sampleSize, sides), rate),
    k: (scheme, detect) =>
      roundedReference((detect - scheme.rate) / Math.log(detect / scheme.rate), scheme, detect),
  },
  defaults: { sides: 'upper' },
} as const satisfies KindDefinition;

const oddsOf = (proportion: number): number => proportion / (1 - proportion);

export const binomial = {
  ...ofFailures,
  ...cusum,
  name: 'Binomial CUSUM',
  purpose: 'Finds a small, lasting change in the share that fail soonest, even from single passes and fails.',
  sums: counts,
  aim: {
    name: 'Proportion to detect',
    inControl: ({ rate }) => rate,
    usual({ rate, sampleSize, sides }) {
      const odds = oddsOf(rate) * usualFactor(sampleSize * rate * (1 - rate), sides);
      const detect = odds / (1 + odds);
      return plainly(detect, rate) < 1 ? plainly(detect, rate) : detect;
    },
    k(scheme, detect) {
      const perUnit =
        Math.log((1 - scheme.rate) / (1 - detect)) / Math.log(oddsOf(detect) / oddsOf(scheme.rate));
      return roundedReference(perUnit, scheme, detect);
    },
  },
  defaults: { ...USUAL_FAILURES, sides: 'upper' },
} as const satisfies KindDefinition;

export const c = {
  ...ofEvents,
  ...shewhart,
  name: 'c (count)',
  purpose: 'Finds one unusual count, in samples of the same size.',
  plotted: { name: 'Count', unit: null },
} as const satisfies KindDefinition;

export const u = {
  ...ofEvents,
  ...shewhart,
  name: 'u (rate)',
  purpose: 'Finds one unusual count, where the area, volume or time varies.',
  plotted: { name: 'Rate', unit: null, isValue: true },
} as const satisfies KindDefinition;

export const p = {
  ...ofFailures,
  ...shewhart,
  name: 'p (proportion)',
  purpose: 'Finds one unusual share of failures, where the number tested varies.',
  plotted: { name: 'Proportion', unit: null, isValue: true },
  defaults: USUAL_FAILURES,
} as const satisfies KindDefinition;

export const np = {
  ...ofFailures,
  ...shewhart,
  name: 'np (number failed)',
  purpose: 'Finds one unusual number of failures, where as many are tested each time.',
  plotted: { name: 'Number failed', short: 'Failed', unit: null },
  defaults: USUAL_FAILURES,
} as const satisfies KindDefinition;
