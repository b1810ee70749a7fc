import { z } from 'zod';
import { voidMarkSchema } from '../schema/chart-settings';
import { idSchema } from '../schema/fields';
import { answers } from './channel';

/** One result of a subgroup: its row's identity and its column. */
export interface SubgroupResult {
  row: number;
  column: string;
  value: number;
}

const ofChart = z.object({ chartId: idSchema });
const ofSubgroup = ofChart.extend({ subgroup: z.int().positive() });

/** What the analyst does about a signal. */
export const signalChannels = {
  /** Those that are not void. */
  'chart:subgroup-results': answers<SubgroupResult[]>().to(ofSubgroup),
  'chart:void': answers<void>().to(
    ofSubgroup.extend({
      /** Null for the whole subgroup. */
      result: voidMarkSchema.pick({ row: true, column: true }).nullable(),
      reason: voidMarkSchema.shape.reason,
    }),
  ),
  'chart:restore': answers<void>().to(ofChart.extend({ markIds: z.array(idSchema) })),
};
