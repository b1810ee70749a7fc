import { z } from 'zod';
import { grouped } from '../phrases';
import { text } from './fields';
import { importOptionsSchema } from './import-options';
import { linkSchema } from './link';
import { standardSchema } from './standards';

export const MOST_TARGET_ROWS = 20_000;

/** What a lab says of a lot. */
export const lotValuesSchema = standardSchema.omit({ targetOrigin: true, sigmaOrigin: true });
export type LotValues = z.infer<typeof lotValuesSchema>;
export const LOT_FIELDS = ['target', 'sigma', 'allowableError', 'uncertainty'] as const;
export type LotField = (typeof LOT_FIELDS)[number];

const targetRowSchema = lotValuesSchema.extend({
  /** Its number in the sheet. */
  row: z.int().nonnegative(),
  /** Its cell in each of the table's `keyColumns`. */
  keys: z.array(z.string()),
});
export type TargetRow = z.infer<typeof targetRowSchema>;

/** A table of targets as it was last read. It is kept for the charts that are added later. */
export const targetTableSchema = z.object({
  /** "controls.xlsx, sheet Targets" */
  name: text('The name of a table of targets', 1000),
  /** Null if it was pasted. */
  source: linkSchema.extend({ options: importOptionsSchema }).nullable().default(null),
  /** The columns that may pick a chart and its lot. */
  keyColumns: z.array(z.string()),
  rows: z
    .array(targetRowSchema)
    .max(MOST_TARGET_ROWS, `A table of targets can have at most ${grouped(MOST_TARGET_ROWS)} rows.`),
});
export type TargetTable = z.infer<typeof targetTableSchema>;
export type TargetLink = NonNullable<TargetTable['source']>;
