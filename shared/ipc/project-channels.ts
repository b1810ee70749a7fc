import { z } from 'zod';
import type { Analysis } from '../results/analysis';
import type { Need } from '../results/needs';
import type { ProjectView } from './project-view';
import { idSchema, rowIdSchema, text } from '../schema/fields';
import { periodSchema } from '../schema/period';
import { chartSchema, noteSchema, type LogEntry } from '../schema/project';
import type { ViewNews } from './view-news';
import { answers } from './channel';
import type { Patch } from './patch';

/** A chart's latest points, scaled so that its limits are at ±1. */
export interface Sparkline {
  series: Float64Array[];
  signal: Uint8Array;
}

export interface OverviewRow {
  chartId: string;
  need: Need;
  /** Why, in a few words, and whatever else it needs. */
  reason: string;
  /** The verdict's headline. */
  verdict: string;
  /** Its need is best seen with the analyte's other levels. */
  showsRuns: boolean;
  lacksTarget: boolean;
  /** `sigmas` is how far it lies from the target, where that has a meaning. */
  latest: { value: string; sigmas: number | null; label: string } | null;
  sparkline: Sparkline | null;
}

export interface Overview {
  /** The most pressing first. */
  rows: OverviewRow[];
  /** Midnight of the last day on which any chart has a result; null if none has dates. */
  latestDay: number | null;
  openSignals: number;
}

const ofChart = z.object({ chartId: idSchema });
const columnNames = z.array(z.string());

const newChartsSchema = z.object({
  datasetId: idSchema,
  values: columnNames.min(1, 'Choose at least one column of results.'),
  /** The columns are replicates of one subgroup, not a chart each. */
  together: z.boolean(),
  /** A chart is made for each combination of these columns' values. */
  splitBy: columnNames,
  /** The chart whose scheme and column roles the new ones take. */
  likeChartId: idSchema.nullable(),
  /** Each is a CUSUM over a Levey-Jennings chart, with Westgard rules. */
  labControls: z.boolean().optional(),
});
export type NewCharts = z.infer<typeof newChartsSchema>;

export const projectChannels = {
  'project:view': answers<ProjectView>().to(z.void()),
  'project:undo': answers<void>().to(z.void()),
  'project:redo': answers<void>().to(z.void()),
  'project:overview': answers<Overview>().to(periodSchema),
  /** Counted from the newest entry. */
  'project:log': answers<LogEntry[]>().to(
    z.object({ start: z.int().nonnegative(), count: z.int().positive() }),
  ),
  /** `known` is the revision of the analysis that the window holds, if it holds one. */
  'chart:analysis': answers<Patch<Analysis>>().to(ofChart.extend({ known: z.int().optional() })),
  /** Refused, and nothing changes, if it would break a chart that works, or if `from` is no longer its version. */
  'chart:update': answers<ViewNews>().to(
    z.object({ label: text('A label'), chart: chartSchema, from: z.int() }),
  ),
  'chart:duplicate': answers<void>().to(ofChart),
  'chart:delete': answers<void>().to(ofChart),
  /** The names of the charts that `chart:add` would make: those that the project lacks. */
  'chart:plan': answers<string[]>().to(newChartsSchema),
  'chart:add': answers<void>().to(newChartsSchema),
  /** Adds a note, or changes the one named. Empty text removes it. */
  'chart:note': answers<void>().to(
    ofChart.extend({ noteId: idSchema.optional(), row: rowIdSchema, text: noteSchema.shape.text }),
  ),
};
