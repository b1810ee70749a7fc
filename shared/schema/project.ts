import { z } from 'zod';
import type { Table } from '../table';
import { chartSettingsSchema } from './chart-settings';
import { idSchema, rowIdSchema, signedFields, text } from './fields';
import { formatSchema } from './format';
import { importOptionsSchema } from './import-options';
import { linkSchema, type Link } from './link';
import { readingNoteSchema } from './reading-note';
import { reportSettingsSchema } from './report';
import { studySchema } from './study';
import { targetTableSchema } from './targets';

/** Tells a note or acknowledgement from another on the same row, or with the same words. */
const ownId = idSchema.default(() => crypto.randomUUID());

export const noteSchema = z.object({
  id: ownId,
  row: rowIdSchema,
  text: text('A note', 2000),
  ...signedFields,
});
export type Note = z.infer<typeof noteSchema>;

export const acknowledgementSchema = z.object({
  id: ownId,
  /** A row of the subgroup that signalled. */
  row: rowIdSchema,
  /** The keys of the alarms there that it answers. Null answers them all, as every one of format 1 does. */
  answers: z.array(text('A chart or rule')).max(100).nullable().default(null),
  cause: text('The cause', 2000),
  action: text('The action', 2000),
  ...signedFields,
});
export type Acknowledgement = z.infer<typeof acknowledgementSchema>;

export const chartSchema = z.object({
  id: idSchema,
  name: text('The name of a chart').regex(/\S/, 'A chart needs a name.'),
  datasetId: idSchema,
  settings: chartSettingsSchema.prefault({}),
  format: formatSchema.prefault({}),
  notes: z.array(noteSchema).default([]),
  acknowledgements: z.array(acknowledgementSchema).default([]),
});
export type Chart = z.infer<typeof chartSchema>;

/** The workbook or folder that a table was read from, and how. */
const sourceSchema = linkSchema.extend({
  fileName: z.string(),
  sha256: z.string(),
  options: importOptionsSchema,
});
export type Source = z.infer<typeof sourceSchema>;

export const pathsOf = ({ path, morePaths = [] }: Link): string[] => [path, ...morePaths];

export const datasetInfoSchema = z.object({
  id: idSchema,
  name: text('The name of a table'),
  source: sourceSchema.nullable().default(null),
  /** What the reader left out or reinterpreted. */
  notes: z.array(readingNoteSchema).default([]),
  /** The words of the warnings, of the table or its charts, that were marked as read. */
  readWarnings: z.array(z.string()).default([]),
  /** The table of targets that its charts were given, if any. */
  targets: targetTableSchema.optional(),
});
export type DatasetInfo = z.infer<typeof datasetInfoSchema>;

export interface Dataset extends DatasetInfo {
  table: Table;
  /** The rows as they were read, once the table has been edited: Refresh tells the two kinds of change by it. */
  asRead?: Table;
}

const logEntrySchema = z.object({
  ...signedFields,
  /** The chart or table that changed. */
  subject: z.string(),
  what: z.string(),
  from: z.string(),
  to: z.string(),
});
export type LogEntry = z.infer<typeof logEntrySchema>;

/** A log entry before it is signed. */
export type Change = Omit<LogEntry, 'who' | 'when'>;

/** A project apart from its data. */
export const projectContentsSchema = z.object({
  charts: z.array(chartSchema).default([]),
  studies: z.array(studySchema).default([]),
  report: reportSettingsSchema.prefault({}),
  log: z.array(logEntrySchema).default([]),
});
export type ProjectContents = z.infer<typeof projectContentsSchema>;

/** Never changed in place: an edit makes a new project that shares what it did not touch. */
export interface Project extends ProjectContents {
  datasets: Dataset[];
}
