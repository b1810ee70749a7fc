import { range } from 'd3-array';
import type { Analysis } from './analysis';
import { pointLabel } from './points';
import { RUNS_RULES } from './runs-rules';

export const RUN_VERDICTS = ['accept', 'warn', 'reject'] as const;
export type RunVerdict = (typeof RUN_VERDICTS)[number];

export interface RunLevel {
  chartId: string;
  name: string;
  analysis: Analysis;
}

/** Which points make which run. Run r has the members from `start[r]` up to `start[r + 1]`, in the order measured. */
export interface RunMembers {
  count: number;
  start: Int32Array;
  /** For each member: its place among the levels, its point there, and its time (NaN if undated). */
  level: Int32Array;
  index: Int32Array;
  time: Float64Array;
}

/** The runs of one analyte, in time order. */
export interface AnalyteRuns extends RunMembers {
  name: string;
  keys: Record<string, string>;
  /** Those that can be drawn. */
  levels: RunLevel[];
  /** The names of those that cannot, and so take no part. */
  missingLevels: string[];
  /** With no rule switched on every run is accepted, which then says nothing. */
  hasRules: boolean;
  /** For each run, a place in `RUN_VERDICTS`. */
  verdicts: Uint8Array;
}

export interface RunPoint {
  chartId: string;
  /** Its place among the analyte's levels. */
  level: number;
  index: number;
  /** It is part of a pattern that rejects the run. */
  failed: boolean;
}

export interface Run {
  /** That of its first result: an ISO date, other text, or the subgroup number. */
  label: string;
  time: number;
  verdict: RunVerdict;
  rules: string[];
  points: RunPoint[];
}

const WESTGARD_ORDER = RUNS_RULES.westgard.map(({ label }) => label);

export function runAt(analyte: AnalyteRuns, run: number): Run {
  const first = analyte.start[run];
  const labels = new Set<string>();
  const points = range(first, analyte.start[run + 1]).map((member): RunPoint => {
    const level = analyte.level[member];
    const index = analyte.index[member];
    const { chartId, analysis } = analyte.levels[level];
    const { runs } = analysis;
    const failed = runs?.rules.filter((_, rule) => runs.failed[index] & (1 << rule)) ?? [];
    for (const { label } of failed) labels.add(label);
    return { chartId, level, index, failed: failed.some(({ warningOnly }) => !warningOnly) };
  });
  return {
    label: pointLabel(analyte.levels[points[0].level].analysis.points, points[0].index),
    time: analyte.time[first],
    verdict: RUN_VERDICTS[analyte.verdicts[run]],
    rules: [...labels].sort((a, b) => WESTGARD_ORDER.indexOf(a) - WESTGARD_ORDER.indexOf(b)),
    points,
  };
}
