import { z } from 'zod';
import type { Review } from '../results/review';
import { idSchema } from '../schema/fields';
import { periodSchema } from '../schema/period';
import { answers } from './channel';

const adoptionSchema = z.object({
  chartId: idSchema,
  /** The results to adopt from: those of the period, in the lot that has this point. */
  period: periodSchema,
  lastIndex: z.int().nonnegative(),
  mean: z.boolean(),
  sd: z.boolean(),
  /** The day from which the new standard holds. On a chart with no dates, the subgroup. */
  from: z.union([z.iso.date(), z.int().positive()], 'Enter from when the new standard holds.'),
});
export type Adoption = z.infer<typeof adoptionSchema>;

export const reviewChannels = {
  'review:view': answers<Review>().to(z.object({ period: periodSchema })),
  'review:output': answers<void>().to(
    z.object({ period: periodSchema, action: z.enum(['print', 'pdf', 'xlsx']) }),
  ),
  'review:adopt': answers<void>().to(adoptionSchema),
};
