import { z } from 'zod';
import { answers } from './channel';

export const reportChannels = {
  /** The change log alone. The main process tells the user how it went. */
  'report:log': answers<void>().to(z.object({ action: z.enum(['print', 'pdf', 'csv']) })),
};
