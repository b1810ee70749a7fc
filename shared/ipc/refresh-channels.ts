import { z } from 'zod';
import { choice, idSchema, rowIdSchema } from '../schema/fields';
import { importOptionsSchema } from '../schema/import-options';
import { answers } from './channel';
import type { Question } from './import-channels';

export const refreshChoicesSchema = z.object({
  /** Settles cells that were changed both here and in the source. */
  keepTyped: z.boolean().default(true),
  /** Of rows that the source no longer holds, those from its old end usually stay and the others go. */
  gone: choice('What happens to rows that are gone', ['usual', 'keep', 'drop']).default('usual'),
  /** The doubtful rows that the user takes to be the same result as their like in the source. */
  sameRows: z.array(rowIdSchema).default([]),
  /** Whether new analytes and levels get charts. Null gives them charts if most others have one. */
  addCharts: z.boolean().nullable().default(null),
});
export type RefreshChoices = z.infer<typeof refreshChoicesSchema>;

export interface RowChange {
  kind: 'new' | 'changed' | 'gone';
  /** Its number in the sheet; 0 for a row that the sheet does not hold. */
  number: number;
  /** `was` is the value that a changed cell has now, before the refresh. */
  cells: { text: string; was?: string }[];
}

/** A row of the project and a row of the source that may be one result or two. */
export interface Doubt {
  id: number;
  here: string;
  there: string;
}

export interface TablePreview {
  columns: string[];
  counts: Record<RowChange['kind'], number>;
  /** How many rows have left the source since it was last read, and how many of those stay as history. */
  left: number;
  kept: number;
  /** The first few of each kind. */
  rows: RowChange[];
  /** The identities of all the doubtful rows, and the first few in words. */
  doubtfulRows: number[];
  doubts: Doubt[];
  /** What would be lost or broken. */
  cautions: string[];
  /** What else happens, and how the file was read. */
  remarks: string[];
  /** Cells that were corrected both here and in the workbook. */
  conflicts: number;
  changesNothing: boolean;
}

/** What a refresh does to one chart's verdict and standards. */
export interface ChartEffect {
  name: string;
  /** `signal` and `caution` need action or a decision; `none` is only news. */
  tone: 'signal' | 'caution' | 'none';
  sentences: string[];
}

export interface RefreshPreview extends TablePreview {
  fileName: string;
  /** The most urgent first. */
  effects: ChartEffect[];
  /** How many charts get other values from their table of targets. */
  retargeted: number;
  /** The names of the charts that new analytes and levels could have, and whether this refresh makes them. */
  newCharts: string[];
  addsCharts: boolean;
}

/** `untrusted`: the user has not chosen this file on this PC, so it has not been touched. */
export type SourceState = 'current' | 'changed' | 'missing' | 'untrusted';

const dataset = z.object({ datasetId: idSchema });

export const refreshChannels = {
  'source:state': answers<SourceState>().to(dataset),
  /** Asks the user in a dialog of the system, and says whether the file may now be read. */
  'source:allow': answers<boolean>().to(dataset),
  /** Lets the user choose files or a folder in place of the table's own, or files beside them, and says whether they did. */
  'source:find': answers<boolean>().to(
    dataset.extend({ how: z.enum(['replace', 'add', 'folder']).default('replace') }),
  ),
  'source:unlink': answers<void>().to(dataset),
  'refresh:preview': answers<RefreshPreview | Question>().to(
    dataset.extend({
      ...refreshChoicesSchema.shape,
      answers: importOptionsSchema.pick({ decimal: true, dates: true }),
    }),
  ),
  'refresh:apply': answers<void>().to(z.void()),
  'refresh:cancel': answers<void>().to(z.void()),
};
