import { z } from 'zod';
import { idSchema } from '../schema/fields';
import { sharedSetupSchema } from '../schema/shared-setup';
import { templateNameSchema } from '../schema/template';
import { answers } from './channel';

const named = z.object({ name: templateNameSchema });
const namedForChart = named.extend({ chartId: idSchema });

export const formatChannels = {
  'format:copy': answers<void>().to(
    z.object({ chartId: idSchema, toChartIds: z.array(idSchema).max(10_000) }),
  ),
  /** Answers with how many charts changed. Refused, and none changes, if it would break one that works. */
  'chart:set-up': answers<number>().to(sharedSetupSchema),
  /** The names of the user's templates, in order. */
  'template:names': answers<string[]>().to(z.void()),
  /** Replaces a template of the same name. */
  'template:save': answers<void>().to(namedForChart),
  'template:apply': answers<void>().to(namedForChart),
  'template:delete': answers<void>().to(named),
  /** These answer with the name of the file or of the new template, or null if the user cancelled. */
  'template:export': answers<string | null>().to(named),
  'template:import': answers<string | null>().to(z.void()),
};
