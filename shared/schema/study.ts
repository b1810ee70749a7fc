import { z } from 'zod';
import { idSchema, text } from './fields';

export const studySchema = z.object({ id: idSchema, name: text('The name of a study') });
export type Study = z.infer<typeof studySchema>;
