import { z } from 'zod';

export const NAMED_PERIODS = ['all', 'this-month', 'last-month', 'last-30-days', 'this-lot'] as const;

const day = (name: string): z.ZodNullable<z.ZodISODate> =>
  z.iso.date(`${name} must be a date, written as 2026-03-31.`).nullable();

/** Both days are included; null leaves that end open. */
const datesSchema = z
  .object({ kind: z.literal('dates'), from: day('The first day'), to: day('The last day') })
  .refine(({ from, to }) => !from || !to || from <= to, 'The period ends before it begins.');

/** What is shown and reported of a record. It is never stored, and changes nothing that is computed. */
export const periodSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.enum(NAMED_PERIODS) }),
  datesSchema,
]);
export type Period = z.infer<typeof periodSchema>;

export const WHOLE_RECORD: Period = { kind: 'all' };
