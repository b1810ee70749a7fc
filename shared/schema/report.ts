import { z } from 'zod';
import { text } from './fields';

export const reportSettingsSchema = z.object({ labName: text('The lab name').default('') });
export type ReportSettings = z.infer<typeof reportSettingsSchema>;
