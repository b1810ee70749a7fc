import { z } from 'zod';
import { text } from './fields';
import { formatSchema } from './format';

export const templateNameSchema = text('The name of a template', 80)
  .trim()
  .min(1, 'A template needs a name.');

/** A chart's format under a name, kept across projects. */
export const templateSchema = z.object({ name: templateNameSchema, chartFormat: formatSchema });
export type Template = z.infer<typeof templateSchema>;
