import type { StageWithStandard } from '../schema/stage-standards';
import type { GivenOrigin, SigmaMethod } from '../schema/standards';
import type { Ranges } from '../schema/subgroup-ranges';
import type { ChartKind, Scheme } from '../schema/scheme';
import type { BaselineChange, ChangePoints } from './changes';

/** Bits of a panel's `signal`. */
export const SIGNAL_UPPER = 1;
export const SIGNAL_LOWER = 2;

/** Bits of `Points.flags`. */
export const EXCLUDED = 1;
export const ODD_SIZE = 2;
/** All its results are void, so that it has n = 0 and no mean, as a gap has. */
export const VOID = 4;

/** The charted subgroups. Every series of an analysis has one item for each; NaN is a gap. */
export interface Points {
  count: number;
  /** Subgroup numbers, rising from 1. They skip where a nominal size leaves subgroups out. */
  subgroup: Int32Array;
  /** The positions in the table of each subgroup's first and last rows. */
  firstRow: Int32Array;
  lastRow: Int32Array;
  /** Those of the whole table: see `Table.rowIds`. */
  rowIds?: Uint32Array;
  n: Int32Array;
  mean: Float64Array;
  z: Float64Array;
  flags: Uint8Array;
  /** From the label column, else the subgroup column; null if there is neither. */
  labels: Labels | null;
}

export type Labels = { type: 'text'; values: string[] } | { type: 'number' | 'date'; values: Float64Array };

/** Point i has the results from `values[start[i]]` up to `values[start[i + 1]]`. Summarised data has none. */
export interface Observations {
  values: Float64Array;
  start: Int32Array;
}

/** A result that a void mark keeps out of its point. */
export interface VoidResult {
  index: number;
  value: number;
  markId: string;
}

/** How a stage came by its target or sigma. */
export type Origin =
  | GivenOrigin
  | { from: 'estimated'; method: SigmaMethod | 'mean'; subgroups: number; observations: number }
  | { from: 'previous-stage' | 'later-stage' }
  /** The sigma of counts and relative ranges follows from their target. */
  | { from: 'target' }
  /** By a self-starting chart, up to the end of the stage. */
  | { from: 'learnt'; observations: number };

export interface Stage extends StageWithStandard {
  name: string;
  /** Indices of its points: from `start`, up to but not including `end`. */
  start: number;
  end: number;
  target: number;
  targetOrigin: Origin;
  sigma: number;
  sigmaOrigin: Origin;
  /** It is a new lot that waits for its standard, and is charted on estimates meanwhile. */
  provisional: boolean;
  /** The one subgroup size (equal or nominal), or null if sizes differ. */
  size: number | null;
  /** The scheme as it ran here: k, h and head start in standard errors, however they were given. */
  scheme: Scheme;
}

export type Side = 'upper' | 'lower';

/** An excursion of a sum from zero that signalled. `signalAt` and `startedAt` are subgroup numbers. */
export interface Shift {
  side: Side;
  signalAt: number;
  startedAt: number;
  newMean: number;
}

interface PanelBase {
  kind: ChartKind;
  signal: Uint8Array;
  inDataUnits: boolean;
}

export interface SumsPanel extends PanelBase {
  /** Null for a side that is not watched. The lower sum is −C⁻. Sums are carried on where n is 0. */
  upper: Float64Array | null;
  lower: Float64Array | null;
  limit: Float64Array;
  /** How many points in a row each sum has been away from zero. */
  upperRun: Int32Array | null;
  lowerRun: Int32Array | null;
}

export interface Mask {
  /** A subgroup number. */
  origin: number;
  /** In the panel's units. */
  h: number;
  k: number;
  /** Null where k is 0 and the arms never meet. */
  leadDistance: number | null;
  /** Subgroups beyond an arm. The number before the stage's first stands for its starting sum of 0. */
  crossings: number[];
}

export interface MaskPanel extends PanelBase {
  cusum: Float64Array;
  mask: Mask;
}

export interface LimitsPanel extends PanelBase {
  value: Float64Array;
  centre: Float64Array;
  lcl: Float64Array;
  ucl: Float64Array;
  /** The standard deviation of `value` in control, for zones and warning limits. */
  spread: Float64Array;
}

/** One for each `shape` of a kind: told apart by `limit`, `mask` and `value`. */
export type Panel = SumsPanel | MaskPanel | LimitsPanel;

export interface RunsRule {
  label: string;
  description: string;
  warningOnly: boolean;
}

export interface RunsResult {
  rules: RunsRule[];
  /** Bit r is set where a point completes the pattern of `rules[r]`. */
  failed: Uint16Array;
  /** 1 at the points after which the user restarted the chart: Westgard's rules do not look back past them. */
  restartAfter: Uint8Array;
}

/** Times on a table's clock: from `start`, up to but not including `end`. An open end is infinite. */
export interface Days {
  start: number;
  end: number;
}

/** Indices of points: from `start`, up to but not including `end`. */
export interface Span {
  start: number;
  end: number;
}

/** A transform as it was applied. */
export type Transform = { kind: 'log10'; lambda: null } | { kind: 'box-cox'; lambda: number };

/** What each point's value was worked out from. `key` names it in JSON. */
export interface Beside {
  key: string;
  name: string;
  values: Float64Array;
}

export interface Analysis {
  /** With one, results, means, targets, sigmas and limits are all on its scale: see `own-units.ts`. */
  transform?: Transform;
  /** Where a point's `mean` is a rate, a proportion or a relative range. */
  beside?: Beside[];
  /** What is charted, and its unit if the table gives one. */
  variable: string;
  unit: string | null;
  /** The unit comes from a column of units, not from a heading. */
  isUnitOfRows: boolean;
  points: Points;
  observations: Observations;
  /** In the order of their points. */
  voidResults: VoidResult[];
  stages: Stage[];
  /** The subgroup numbers that the rows of the baseline and the exclusions have now. */
  numbered: Record<'estimateFrom' | 'exclude', Ranges>;
  /** Set where it is shown and reported for a period only. Every series is still that of the whole record. */
  period?: Span & { days: Days | null };
  /** The main chart first, then its companions. */
  panels: Panel[];
  /** Those of the main chart if it is a CUSUM or V-mask, in order of their signals. */
  shifts: Shift[];
  runs: RunsResult | null;
  /** Null unless they were asked for. */
  changePoints: ChangePoints | null;
  readonly baselineChange: BaselineChange | null;
  warnings: string[];
}
