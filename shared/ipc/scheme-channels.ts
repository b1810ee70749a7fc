import { z } from 'zod';
import type { Checks } from '../results/checks';
import { chartSettingsSchema, dataRolesSchema } from '../schema/chart-settings';
import { idSchema, text } from '../schema/fields';
import type { Verification } from '../results/verification';
import type { Scheme } from '../schema/scheme';
import { answers } from './channel';

const chart = z.object({ chartId: idSchema });

export const schemeChannels = {
  /** Changes which cells are charted, and fits the other settings to them. Answers with what else changed. */
  'chart:set-data': answers<string[]>().to(
    chart.extend({ label: text('A label'), changed: z.partialRecord(dataRolesSchema.keyof(), z.unknown()) }),
  ),
  /** For a chart about to have these settings: what to detect, and h, to suit its data. */
  'chart:starting-scheme': answers<Scheme>().to(chart.extend({ settings: chartSettingsSchema })),
  /** The first few hundred different texts in a column of the chart's table. */
  'chart:column-values': answers<string[]>().to(chart.extend({ column: text('A column name', 1000) })),
  'chart:checks': answers<Checks>().to(chart),
  /** Both answer with what to tell the user, or null if they cancelled. */
  'scheme:save': answers<string | null>().to(chart),
  'scheme:apply': answers<string | null>().to(chart),
  'verify:run': answers<Verification>().to(z.void()),
  /** Prints or saves the record of the last run, which the window therefore cannot alter. */
  'verify:record': answers<void>().to(z.enum(['print', 'pdf'])),
};
