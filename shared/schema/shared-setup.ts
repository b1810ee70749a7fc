import { z } from 'zod';
import { chartSettingsSchema } from './chart-settings';
import { idSchema } from './fields';
import { runsTestsSchema, schemeSchema } from './scheme';
import { templateNameSchema } from './template';

const formatSourceSchema = z.union([
  z.object({ chartId: idSchema }),
  z.object({ preset: z.string() }),
  z.object({ template: templateNameSchema }),
]);
export type FormatSource = z.infer<typeof formatSourceSchema>;

/** What to set on several charts at once. Each chart keeps what is left out. */
export const sharedSetupSchema = z.object({
  chartIds: z.array(idSchema).min(1, 'Choose at least one chart.').max(10_000),
  /** With k and h in standard errors, which mean the same on every chart. */
  scheme: schemeSchema.optional(),
  companions: chartSettingsSchema.shape.companions.unwrap().optional(),
  runsTests: runsTestsSchema.optional(),
  format: formatSourceSchema.optional(),
});
export type SharedSetup = z.infer<typeof sharedSetupSchema>;
