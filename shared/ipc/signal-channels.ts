import { z } from 'zod';
import { voidMarkSchema } from '../schema/chart-settings';
import { idSchema, rowIdSchema } from '../schema/fields';
import { acknowledgementSchema } from '../schema/project';
import { answers } from './channel';

/** One result of a subgroup: its row's identity and its column. */
export interface SubgroupResult {
  row: number;
  column: string;
  value: number;
}

const ofChart = z.object({ chartId: idSchema });
const ofSubgroup = ofChart.extend({ subgroup: z.int().positive() });
const namedSignal = acknowledgementSchema.pick({ row: true, answers: true });
const finding = acknowledgementSchema.pick({ cause: true, action: true });
const beforeDay = z.object({ chartIds: z.array(idSchema), day: z.iso.date('Give a date.') });

/** What the analyst does about a signal. */
export const signalChannels = {
  'chart:acknowledge': answers<void>().to(
    ofChart.extend({
      signals: z.array(namedSignal),
      finding,
      /** The acknowledgement that this one corrects, if any. */
      replaces: idSchema.optional(),
      restartAfterRows: z.array(rowIdSchema).optional(),
    }),
  ),
  'chart:withdraw': answers<void>().to(ofChart.extend({ acknowledgementId: idSchema })),
  /** How many signals `project:acknowledge-before` would answer. */
  'project:open-before': answers<number>().to(beforeDay),
  'project:acknowledge-before': answers<void>().to(beforeDay.extend({ finding })),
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
