import { z } from 'zod';
import type { StartUpComparison } from '../results/start-up';
import type { ProjectView } from './project-view';
import type { Method, RunLengthSummary, SchemeResults } from '../results/run-lengths';
import { between, idSchema, numberField, positive, text, wholeBetween } from '../schema/fields';
import { schemeSchema, type Scheme } from '../schema/scheme';
import {
  arl0Schema,
  shiftSchema,
  sizeSchema,
  studySchema,
  type SimulationRecord,
  type Study,
} from '../schema/study';
import { answers } from './channel';

export const MAX_SEGMENTS = 12;

export const designWishSchema = z.object({
  /** All but k and the limit, which are to be found. */
  scheme: schemeSchema.prefault({}),
  size: sizeSchema.default(1),
  shift: positive('The shift').default(1),
  inDataUnits: z.boolean().default(false),
  sigma: positive('Sigma').default(1),
  /** False alarms are given as one in so many `days`, not as `arl0`. */
  byTime: z.boolean().default(false),
  arl0: arl0Schema.default(370),
  days: positive('The number of days').default(365),
  hoursApart: positive('The time between samples').default(24),
});

const designRequestSchema = designWishSchema.extend({
  /** The chart's own scheme, to be shown beside the design. */
  inUse: schemeSchema.nullable().default(null),
});
export type DesignRequest = z.infer<typeof designRequestSchema>;

export interface Design {
  scheme: Scheme;
  method: Method;
  sentences: string[];
  /** The design, then the scheme in use if it differs, at shifts around the one that matters. */
  study: Study;
  results: SchemeResults[];
}

const segmentSchema = z.object({
  length: wholeBetween('The length of a segment', 1, 10_000),
  shift: shiftSchema,
  sigmaTimes: between('The sigma factor', 0.01, 100).default(1),
});

export const processRecipeSchema = z.object({
  target: numberField('The target')
    .min(-1e12, 'The target is too large.')
    .max(1e12, 'The target is too large.')
    .default(10),
  sigma: between('Sigma', 1e-9, 1e12).default(1),
  size: wholeBetween('The subgroup size', 1, 25).default(1),
  seed: wholeBetween('The seed', 0, Number.MAX_SAFE_INTEGER).default(1),
  segments: z
    .array(segmentSchema)
    .min(1, 'A process needs at least one segment.')
    .max(MAX_SEGMENTS, `A process can have at most ${MAX_SEGMENTS} segments.`)
    .prefault([0, 0.5, 1, 1.5].map((shift) => ({ length: shift === 0 ? 20 : 10, shift }))),
});
export type ProcessRecipe = z.infer<typeof processRecipeSchema>;

export interface SimulationStatus {
  studyId: string;
  state: 'running' | 'finished' | 'cancelled' | 'failed';
  /** From 0 to 1. */
  done: number;
  /** The estimates so far. */
  record: SimulationRecord | null;
  problem: string | null;
}

/** With no ARL₀, the chart's own is used. */
const startUp = z.object({ chartId: idSchema, arl0: arl0Schema.nullable() });
const study = z.object({ study: studySchema });

export const designChannels = {
  'design:summary': answers<RunLengthSummary>().to(
    z.object({ scheme: schemeSchema, size: sizeSchema.nullable() }),
  ),
  'design:solve': answers<Design>().to(designRequestSchema),
  'design:start-up': answers<StartUpComparison>().to(startUp),
  'design:start-up-paper': answers<void>().to(startUp.extend({ to: z.enum(['printer', 'pdf']) })),
  'design:simulate-process': answers<void>().to(processRecipeSchema),
  'study:results': answers<SchemeResults[]>().to(study),
  /** Adds the study to the project, or replaces the one with its id. */
  'study:save': answers<ProjectView>().to(study.extend({ label: text('A label') })),
  'study:delete': answers<void>().to(z.object({ studyId: idSchema })),
  'study:export': answers<void>().to(study.extend({ to: z.enum(['printer', 'pdf', 'html', 'xlsx', 'csv']) })),
  /** Starts simulating a study of the project, and answers at once. */
  'simulation:start': answers<void>().to(z.object({ studyId: idSchema })),
  'simulation:cancel': answers<void>().to(z.undefined()),
  /** For a window that was restarted while a simulation ran. */
  'simulation:status': answers<SimulationStatus | null>().to(z.undefined()),
};

export interface DesignEvents {
  'simulation:changed': SimulationStatus;
}
