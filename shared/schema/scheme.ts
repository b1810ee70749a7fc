import { z } from 'zod';
import { between, choice, numberField, positive, wholeBetween } from './fields';

export const CHART_KINDS = [
  'cusum',
  'vmask',
  'ewma',
  'xbar',
  'range',
  'sd',
  'moving-range',
  'scale',
  'variance',
  'self-starting',
  'relative-range',
  'poisson',
  'c',
  'u',
  'binomial',
  'p',
  'np',
] as const;
export type ChartKind = (typeof CHART_KINDS)[number];

/**
 * The rule that decides when to signal. Charts, exact run lengths and simulation all read this one. It holds the
 * parameters of a chart and of its companions together; a kind's own are `SchemeOf` that kind.
 */
export const schemeSchema = z.object({
  kind: choice('The kind of chart', CHART_KINDS).default('cusum'),
  k: numberField('k').nonnegative('k must be 0 or more.').default(0.5),
  h: positive('h').default(5),
  headStart: numberField('The head start').nonnegative('The head start must be 0 or more.').default(0),
  sides: choice('Sides', ['both', 'upper', 'lower']).default('both'),
  restart: choice('Restart', ['none', 'zero', 'fir']).default('none'),
  limits: choice('Limits', ['constant', 'fir', 'mfir', 'gfir']).default('constant'),
  z: between('z', 0.1, 1).default(0.5),
  psi: numberField('ψ (psi)').default(0.3),
  holdFirst: z.boolean().default(false),
  lambda: positive('λ (lambda)').max(1, 'λ (lambda) must be at most 1.').default(0.2),
  width: positive('The width L').default(3),
  ewmaLimits: choice('EWMA limits', ['exact', 'asymptotic']).default('exact'),
  /** The rate, proportion or ratio of sigmas to detect. Unless it is null, it sets k. */
  detect: positive('The value to detect').nullable().default(null),
  /** The rate or proportion in control, and what a count is out of. A chart takes both from its data. */
  rate: positive('The rate in control').default(4),
  sampleSize: positive('The sample size').default(1),
  laney: z.boolean().default(false),
});
export type Scheme = z.infer<typeof schemeSchema>;

export type RuleAction = 'off' | 'warn' | 'reject';
const ruleLabel = z.string().max(8);

export const runsTestsSchema = z.object({
  set: choice('The set of runs tests', ['none', 'nelson', 'western-electric', 'westgard']).default('none'),
  /** Labels of the set's rules that are switched off, such as "4" or "1-2s". */
  off: z.array(ruleLabel).max(16).default([]),
  /** By label, for the rules that do not act as the set has them, or that it leaves off. */
  actions: z.record(ruleLabel, choice('What a rule does', ['warn', 'reject'])).default({}),
  /** By label, for the rules that count another number of points than usual. */
  counts: z.record(ruleLabel, wholeBetween('The number of points', 2, 30)).default({}),
});
export type RunsTests = z.infer<typeof runsTestsSchema>;
