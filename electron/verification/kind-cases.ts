import type { LimitsPanel, SumsPanel } from '@shared/results/analysis';
import { schemeSchema, type Scheme } from '@shared/schema/scheme';
import { runLength, zeroState } from '../engine/runlength/run-length';
import { fromR, R_SPC, type CaseGroup } from './case';
import { chart, LAST, type Changes } from './sample';

/** λ is the peak of a flat curve, so it has half the digits of the likelihood. */
const LAMBDA_TOLERANCE = 1e-4;
const FIRST_RESULTS = 15;

const COLONIES: Changes = { data: { values: ['colonies'] }, estimation: {} };
const EXPOSED: Changes = { data: { values: ['colonies'], outOf: 'tested' }, estimation: {} };
const FAILURES: Changes = { data: { values: ['failed'], outOf: 'tested' }, estimation: {} };
const SKEWED: Changes = { data: { values: ['skewed'] }, estimation: {} };

function lastLimit(data: Changes, scheme: Partial<Scheme>): number {
  return (chart({ ...data, scheme }).panels[0] as LimitsPanel).ucl[LAST];
}

function upperSums(data: Changes, scheme: Partial<Scheme>): number[] {
  const { upper } = chart({ ...data, scheme: { sides: 'upper', ...scheme } }).panels[0] as SumsPanel;
  return [...(upper ?? [])];
}

function arlInControl(scheme: Partial<Scheme>, size = 1): number {
  return runLength(schemeSchema.parse({ sides: 'upper', ...scheme }), 0, zeroState(size)).arl;
}

export const kindCases: CaseGroup = {
  title: 'Counts, variances, duplicates, new lots and transforms',
  source: `A separate calculation in ${R_SPC}, on 30 simulated samples`,
  cases: [
    fromR(
      'poissonSum',
      'Poisson CUSUM from 4 to detect 8: last sum',
      () => upperSums({ ...COLONIES, estimation: { target: 4 } }, { kind: 'poisson', detect: 8 })[LAST],
    ),
    fromR(
      'binomialSum',
      'Binomial CUSUM from 0.05 to detect 0.1: last sum',
      () => upperSums({ ...FAILURES, estimation: { target: 0.05 } }, { kind: 'binomial', detect: 0.1 })[LAST],
    ),
    fromR('arlPoisson', 'Poisson ARL at 4, k = 5, h = 10', () =>
      arlInControl({ kind: 'poisson', rate: 4, k: 5, h: 10 }),
    ),
    fromR('arlBinomial', 'Binomial ARL at 0.05 of 50, k = 3.6, h = 6', () =>
      arlInControl({ kind: 'binomial', rate: 0.05, sampleSize: 50, k: 3.6, h: 6 }),
    ),
    fromR('cLimit', 'c chart: upper limit', () => lastLimit(COLONIES, { kind: 'c' })),
    fromR('uLimit', 'u chart: last upper limit', () => lastLimit(EXPOSED, { kind: 'u' })),
    fromR('pLimit', 'p chart: last upper limit', () => lastLimit(FAILURES, { kind: 'p' })),
    fromR('laneyLimit', 'The same with Laney’s correction', () =>
      lastLimit(FAILURES, { kind: 'p', laney: true }),
    ),
    fromR('npLimit', 'np chart: last upper limit', () => lastLimit(FAILURES, { kind: 'np' })),
    fromR('varianceSum', 'Variance CUSUM, k = 1.5: highest sum', () =>
      Math.max(...upperSums({}, { kind: 'variance', k: 1.5 })),
    ),
    fromR('arlVariance', 'Its ARL in subgroups of 5, h = 3', () =>
      arlInControl({ kind: 'variance', k: 1.5, h: 3 }, 5),
    ),
    fromR('relativeRangeLimit', 'Relative range: upper limit', () =>
      lastLimit({ estimation: {} }, { kind: 'relative-range' }),
    ),
    fromR('selfStartingSum', `Self-starting CUSUM: highest of ${FIRST_RESULTS} upper sums`, () =>
      Math.max(...upperSums({ data: { values: ['A'] } }, { kind: 'self-starting' }).slice(0, FIRST_RESULTS)),
    ),
    fromR('logSum', 'CUSUM of logarithms: highest upper sum', () =>
      Math.max(...upperSums({ ...SKEWED, transform: { kind: 'log10' } }, {})),
    ),
    fromR(
      'boxCox',
      'Box-Cox λ',
      () => chart({ ...SKEWED, transform: { kind: 'box-cox' } }).transform?.lambda ?? NaN,
      LAMBDA_TOLERANCE,
    ),
  ],
};
