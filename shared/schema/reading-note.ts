import { z } from 'zod';

/** Something that the reader left out, reinterpreted or doubts. */
export const readingNoteSchema = z.object({
  text: z.string(),
  /** A `remark` records what was done and needs no decision. A `caution` may mean wrong or missing results. */
  level: z.enum(['remark', 'caution']),
  /** The one column that it is about, so that charts of other columns need not show it. */
  column: z.string().optional(),
  /** `order`: the table's dates go back in time. `question`: the preview asks the same. */
  topic: z.enum(['order', 'question']).optional(),
});
export type ReadingNote = z.infer<typeof readingNoteSchema>;

export const remark = (text: string): ReadingNote => ({ text, level: 'remark' });
export const caution = (text: string): ReadingNote => ({ text, level: 'caution' });

/** The order of a table's rows says nothing of a chart of some of them, which judges its own. */
export const holdsForCharts = ({ topic }: ReadingNote): boolean => topic !== 'order';

export const textsForCharts = (notes: ReadingNote[]): string[] =>
  notes.filter(holdsForCharts).map(({ text }) => text);
