import { z } from 'zod';
import { text } from './fields';

export const formatSchema = z.object({
  title: z.object({ text: text('The title').default('') }).prefault({}),
});
export type ChartFormat = z.infer<typeof formatSchema>;
