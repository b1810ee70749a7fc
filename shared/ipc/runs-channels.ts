import { z } from 'zod';
import type { RunsPage, RunView } from '../results/run-views';
import { rejectionQuestionSchema, type RejectionChances } from '../results/rejection-chances';
import { idSchema, text } from '../schema/fields';
import { answers } from './channel';

/** What Add result starts from: a row of cells for each level, with what carries forward filled in. */
export interface RunForm {
  name: string;
  levels: { name: string; cells: string[] }[];
  /** Places of the table's columns: those asked once for the run, and those asked for each level. */
  sharedColumns: number[];
  levelColumns: number[];
  resultColumns: number[];
}

export interface AddedRun {
  hasRules: boolean;
  /** The runs that the new results are in; usually one. */
  runs: RunView[];
  /** Names the other cells that could not be read. */
  remark: string | null;
}

const ofChart = z.object({ chartId: idSchema });
const column = text('A column name', 1000).nullable();

export const runsChannels = {
  /** `count` runs that end before `end`; with no end, the latest. Null if the analyte has no result. */
  'runs:page': answers<RunsPage | null>().to(
    ofChart.extend({ end: z.int().positive().nullable(), count: z.int().positive().max(200) }),
  ),
  /** For every chart of this chart's table that is filtered by the level column. */
  'runs:set-columns': answers<void>().to(ofChart.extend({ level: column, run: column })),
  'runs:form': answers<RunForm>().to(ofChart),
  /** A row for each level; those with no result are left out. */
  'runs:add': answers<AddedRun>().to(
    ofChart.extend({ rows: z.array(z.array(text('A cell', 32_767))).max(200) }),
  ),
  'runs:chances': answers<RejectionChances>().to(rejectionQuestionSchema),
};
