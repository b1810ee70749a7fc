import { z } from 'zod';
import { MAX_SUBGROUP_SIZE } from './chart-settings';
import { between, choice, idSchema, numberField, text, wholeBetween } from './fields';
import { runsTestsSchema, schemeSchema } from './scheme';

export const MAX_SCHEMES = 8;
const MAX_SHIFTS = 50;
export const PERCENTILES = [5, 10, 25, 50, 75, 90, 95, 99] as const;

export const arl0Schema = numberField('The in-control ARL')
  .gt(1, 'The in-control ARL must be greater than 1: a run is at least one sample long.')
  .max(1e12, 'The in-control ARL can be at most 1e12.');
/** In σ of one result. */
export const shiftSchema = between('A shift', -1000, 1000);
export const sizeSchema = wholeBetween('The subgroup size', 1, MAX_SUBGROUP_SIZE);
export const firstSamplesSchema = wholeBetween('The number of first samples', 1, 1_000_000);

/** What a run length depends on, besides the scheme and the shift. */
export const conditionsSchema = z.object({
  size: sizeSchema.default(1),
  /** A shift of δ in sigma, or in the rate of counts, multiplies it by 1 + δ. */
  shiftOf: choice('What shifts', ['mean', 'sigma', 'rate']).default('mean'),
  steadyState: z.boolean().default(false),
});
export type Conditions = z.infer<typeof conditionsSchema>;

export const DATA_SHAPES = ['normal', 'twelve-uniform', 'skewed', 'heavy-tailed'] as const;

export const simulationSettingsSchema = z.object({
  runs: wholeBetween('The number of runs', 2, 100_000_000).default(50_000),
  seed: wholeBetween('The seed', 0, Number.MAX_SAFE_INTEGER).default(1),
  data: choice('The kind of data', DATA_SHAPES).default('normal'),
  /** Of the gamma distribution that skewed data follows. */
  skewness: between('The skewness', -4, 4)
    .refine((skewness) => Math.abs(skewness) >= 0.01, 'The skewness must be at least 0.01, of either sign.')
    .default(1),
  /** Of the t distribution that heavy-tailed data follows. */
  degreesOfFreedom: between('The degrees of freedom', 2.5, 1000).default(5),
  /** Between one result and the next. */
  autocorrelation: between('The autocorrelation', -0.99, 0.99).default(0),
  /** Each run first estimates target and sigma from this many subgroups. Null takes them as known. */
  estimatedFrom: wholeBetween('The number of baseline subgroups', 2, 10_000).nullable().default(null),
  /** A subgroup mean beyond this many standard errors signals too. */
  shewhartLimit: between('The Shewhart limit', 0.1, 100).nullable().default(null),
  runsTests: runsTestsSchema.prefault({}),
});
export type SimulationSettings = z.infer<typeof simulationSettingsSchema>;

const schemes = z
  .array(schemeSchema)
  .min(1, 'A study needs at least one scheme.')
  .max(MAX_SCHEMES, `A study can have at most ${MAX_SCHEMES} schemes.`);
const shifts = z
  .array(shiftSchema)
  .min(1, 'Give at least one shift.')
  .max(MAX_SHIFTS, `There can be at most ${MAX_SHIFTS} shifts.`);

/** All that decides a simulation's results. */
export const simulationPlanSchema = conditionsSchema.extend({
  schemes,
  shifts,
  simulation: simulationSettingsSchema.prefault({}),
});
export type SimulationPlan = z.infer<typeof simulationPlanSchema>;

const estimateSchema = z.object({
  runs: z.int().positive(),
  arl: z.number(),
  sdrl: z.number(),
  standardError: z.number(),
  /** One for each of `PERCENTILES`. */
  percentiles: z.array(z.number()).length(PERCENTILES.length),
});
export type Estimate = z.infer<typeof estimateSchema>;

/** It carries its own plan, so that it stays true when the study is changed. */
const simulationRecordSchema = z.object({
  plan: simulationPlanSchema,
  /** Each shift of the first scheme, then of the second, and so on. */
  cells: z
    .array(
      z.object({
        /** Null until some of its runs are done. */
        estimate: estimateSchema.nullable(),
        /** The ARL by formula: of the scheme alone, on independent normal data with known target and sigma. */
        formula: z.object({ arl: z.number(), method: z.enum(['exact', 'approximate']) }).nullable(),
      }),
    )
    .max(MAX_SCHEMES * MAX_SHIFTS),
});
export type SimulationRecord = z.infer<typeof simulationRecordSchema>;

/** Schemes compared over a range of shifts. */
export const studySchema = conditionsSchema.extend({
  id: idSchema,
  name: text('The name of a study', 200).regex(/\S/, 'A study needs a name.'),
  schemes: schemes.prefault([{}]),
  shifts: shifts.default([0, 0.5, 1, 2]),
  /** Each scheme's h or L is set to give this zero-state ARL₀. Null takes the schemes as entered. */
  tunedTo: arl0Schema.nullable().default(null),
  /** The N of "a false alarm in the first N samples". */
  firstSamples: firstSamplesSchema.default(20),
  /** The shift whose whole distribution is shown. */
  distributionShift: shiftSchema.default(0),
  simulation: simulationSettingsSchema.prefault({}),
  /** The last simulation that ran to its end. */
  simulated: simulationRecordSchema.nullable().default(null),
});
export type Study = z.infer<typeof studySchema>;
