import { z } from 'zod';
import { choice, numberField, positive, rowIdSchema, text } from './fields';

export const SIGMA_METHODS = ['moving-range', 'range', 'sd', 'pooled', 'overall'] as const;
export type SigmaMethod = (typeof SIGMA_METHODS)[number];

const count = z.int().nonnegative();

/** An estimate that no longer follows the data, and what it was made from. */
const frozenOriginSchema = z.object({
  from: z.literal('frozen'),
  method: choice('The method', ['mean', ...SIGMA_METHODS]),
  subgroups: count,
  observations: count,
  excluded: count,
  /** The first and last dates of the baseline, if it had dates. */
  dates: z.tuple([z.number().min(-8.64e15).max(8.64e15), z.number().min(-8.64e15).max(8.64e15)]).nullable(),
});

const givenOriginSchema = z.discriminatedUnion('from', [
  z.object({ from: z.literal('entered') }),
  frozenOriginSchema,
]);
/** Where a value that is not estimated afresh came from. */
export type GivenOrigin = z.infer<typeof givenOriginSchema>;

/** A value that is null is that of all stages, or else is estimated. */
export const standardSchema = z.object({
  target: numberField('The target').nullable().default(null),
  sigma: positive('Sigma').nullable().default(null),
  targetOrigin: givenOriginSchema.default({ from: 'entered' }),
  sigmaOrigin: givenOriginSchema.default({ from: 'entered' }),
});
export type Standard = z.infer<typeof standardSchema>;

export const NO_VALUES: Standard = standardSchema.parse({});

/** A stage is known by its value in the stage column (empty without one), or by the row where it was started by hand. */
const stageKeySchema = z.union([
  z.strictObject({ value: text('A stage', 32_767) }),
  z.strictObject({ row: rowIdSchema }),
]);
export type StageKey = z.infer<typeof stageKeySchema>;

export const stageStandardSchema = standardSchema.extend({ stage: stageKeySchema });
export type StageStandard = z.infer<typeof stageStandardSchema>;

export function keyText(key: StageKey): string {
  return 'row' in key ? `row ${key.row}` : `value ${key.value}`;
}
