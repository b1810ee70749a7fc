import { z } from 'zod';
import type { Analysis } from '../results/analysis';
import { typedSettingsSchema } from '../schema/chart-settings';
import { idSchema, text } from '../schema/fields';
import { answers } from './channel';

const ofChart = z.object({ chartId: idSchema });
const subgroup = z.int().positive();

export const standardChannels = {
  /** Sets what is given by subgroup number, which only the main process can turn into rows. */
  'chart:set-typed': answers<void>().to(
    ofChart.extend({ label: text('A label'), typed: typedSettingsSchema }),
  ),
  /** The subgroup numbers of the baseline and exclusions, even of a chart that cannot be drawn. */
  'chart:numbered': answers<Analysis['numbered']>().to(ofChart),
  'chart:estimate-from': answers<void>().to(ofChart.extend({ first: subgroup, last: subgroup })),
  /** Turns every estimate into a value. */
  'chart:freeze': answers<void>().to(ofChart),
};
