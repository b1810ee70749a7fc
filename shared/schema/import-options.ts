import { z } from 'zod';
import { text } from './fields';

/** How a file is read. What is left out is worked out from the file. */
export const importOptionsSchema = z.object({ sheet: text('The sheet name').optional() });
export type ImportOptions = z.infer<typeof importOptionsSchema>;
