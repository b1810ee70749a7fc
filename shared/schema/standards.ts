import { z } from 'zod';
import { choice, numberField, positive, rowIdSchema, text } from './fields';

export const SIGMA_METHODS = ['moving-range', 'range', 'sd', 'pooled', 'overall'] as const;
export type SigmaMethod = (typeof SIGMA_METHODS)[number];

const count = z.int().nonnegative();
const time = z.number().min(-8.64e15).max(8.64e15);
/** The first and last dates of the results that a value was made from, if they had dates. */
const dates = z.tuple([time, time]).nullable();

/** An estimate that no longer follows the data, and what it was made from. */
const frozenOriginSchema = z.object({
  from: z.literal('frozen'),
  method: choice('The method', ['mean', ...SIGMA_METHODS]),
  subgroups: count,
  observations: count,
  excluded: count,
  dates,
});

const givenOriginSchema = z.discriminatedUnion('from', [
  z.object({ from: z.literal('entered') }),
  frozenOriginSchema,
  z.object({ from: z.literal('table'), name: text('The name of a table of targets', 1000) }),
  z.object({ from: z.literal('adopted'), observations: count, dates }),
  /** A sigma that gives a new lot the CV of this one. */
  z.object({ from: z.literal('lot-cv'), lot: text('A stage', 32_767) }),
]);
/** Where a value that is not estimated afresh came from. */
export type GivenOrigin = z.infer<typeof givenOriginSchema>;

/** Whether a value was set by the lab, and not estimated by the chart, now or earlier. */
export function isGiven({ from }: { from: string }): boolean {
  return from === 'entered' || from === 'table' || from === 'adopted' || from === 'lot-cv';
}

/** A value that is null is that of all stages, or else is estimated. */
export const standardSchema = z.object({
  target: numberField('The target').nullable().default(null),
  sigma: positive('Sigma').nullable().default(null),
  targetOrigin: givenOriginSchema.default({ from: 'entered' }),
  sigmaOrigin: givenOriginSchema.default({ from: 'entered' }),
  /** In percent of the target, for the review: the allowable total error, and the target's standard uncertainty. */
  allowableError: positive('The allowable error').nullable().default(null),
  uncertainty: numberField('The uncertainty')
    .nonnegative('The uncertainty must be 0 or more.')
    .nullable()
    .default(null),
});
export type Standard = z.infer<typeof standardSchema>;

export const NO_VALUES: Standard = standardSchema.parse({});

/** A stage is known by its value in the stage column (empty without one), or by the row where it was started by hand. */
export const stageKeySchema = z.union([
  z.strictObject({ value: text('A stage', 32_767) }),
  z.strictObject({ row: rowIdSchema }),
]);
export type StageKey = z.infer<typeof stageKeySchema>;

export const stageStandardSchema = standardSchema.extend({ stage: stageKeySchema });
export type StageStandard = z.infer<typeof stageStandardSchema>;

export function keyText(key: StageKey): string {
  return 'row' in key ? `row ${key.row}` : `value ${key.value}`;
}
