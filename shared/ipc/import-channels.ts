import { z } from 'zod';
import type { ColumnInfo } from './project-view';
import { dataRolesSchema } from '../schema/chart-settings';
import { numberField, positive, text } from '../schema/fields';
import { importOptionsSchema, type Delimiter } from '../schema/import-options';
import type { ReadingNote } from '../schema/reading-note';
import { answers } from './channel';

const LONGEST_PASTE = 50_000_000;

/** A column that can be read in two ways. It is kept as text until the option is set. */
export interface Question {
  option: 'decimal' | 'dates';
  column: string;
  /** A cell that shows the doubt. */
  address: string;
  text: string;
}

/** What the reader worked out from the file. */
export interface ReadingFacts {
  /** 0 if there is none. */
  headerRow: number;
  outOfOrder: boolean;
  /** The names of the sheet's blocks of results, if it has several, and of those that were read. */
  blocks?: { all: string[]; read: string[] };
  /** The column that names each row's block, where several were asked for. */
  blockColumn?: string;
  delimiter?: Delimiter;
  encoding?: string;
}

/** The charts to make of a table that is being imported. */
const importPlanSchema = z.object({
  roles: dataRolesSchema,
  /** A chart for each column of results, where they are different analytes and not replicates. */
  separate: z.boolean(),
  /** A chart for each combination of values in these columns. */
  splitBy: z.array(text('A column name', 1000)).max(4),
  /** Each is a CUSUM over a Levey-Jennings chart, with Westgard rules. */
  labControls: z.boolean().default(false),
  /** The charts get their targets from the workbook's sheet of them. */
  takeTargets: z.boolean().default(false),
  target: numberField('The target').nullable(),
  sigma: positive('Sigma').nullable(),
});
export type ImportPlan = z.infer<typeof importPlanSchema>;

export interface PreviewRow {
  /** Its number in the sheet. */
  number: number;
  cells: { text: string; unread: boolean }[];
}

/** Another sheet of the workbook that holds targets, and why it cannot be used if so. */
export interface TargetsOffer {
  sheet: string;
  problem: string | null;
}

export interface ImportPreview {
  sheets: string[];
  sheet: string;
  columns: ColumnInfo[];
  rowCount: number;
  /** The first rows and the last. */
  head: PreviewRow[];
  tail: PreviewRow[];
  notes: ReadingNote[];
  questions: Question[];
  found: ReadingFacts;
  /** Whether any result is written like "<0.05", or like ">200". */
  beyondLimit: { below: boolean; above: boolean };
  targets: TargetsOffer | null;
  plan: ImportPlan;
}

export interface PlanTrial {
  /** What the plan would make, in words. */
  summary: string;
  /** That a chart may join the results of different things. */
  doubt?: string;
  /** Each chart's own rows are oldest first, whatever the table's are. */
  isInOrder: boolean;
}

export const importChannels = {
  'import:paste': answers<void>().to(
    z.object({
      text: z.string().max(LONGEST_PASTE, 'That is too much to paste. Save it as a file and open that.'),
    }),
  ),
  'import:read': answers<ImportPreview>().to(importOptionsSchema),
  /** What the plan would make, in words; refused with the reason if it makes no chart. */
  'import:try': answers<PlanTrial>().to(importPlanSchema),
  'import:accept': answers<void>().to(importPlanSchema),
  'import:cancel': answers<void>().to(z.void()),
};

export interface ImportEvents {
  'import:started': { name: string };
  /** What the reader is busy with. */
  'import:progress': { step: string; done: number };
}
