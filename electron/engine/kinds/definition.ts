import type { Panel } from '@shared/results/analysis';
import type { ChartKind, Scheme } from '@shared/schema/scheme';
import type { Conditions } from '@shared/schema/study';
import type { Distribution } from '../chains/distribution';
import type { Effort } from '../chains/effort';
import type { Process } from '../chains/process';
import type { CountTable } from '../numerics/count-table';
import type { Charted, Drawn } from '../panels/charted';

/** One simulated subgroup, from the chart's target in the chart's sigma. */
export interface Sample {
  z: number;
  /** Each result, for Westgard rules; empty without them. */
  results: Float64Array;
  lowest: number;
  highest: number;
  sd: number;
}

/** A chart that is fed one subgroup at a time, up to its first signal. */
export interface Detector {
  reset(): void;
  signals(sample: Sample): boolean;
}

export interface Simulated<Own> {
  /** With `settled`, the limits are those of a chart long past its start. */
  detector: (scheme: Own, size: number, settled: boolean) => Detector;
  /** About how many samples it takes to forget one, if it has a memory. */
  memory?: (scheme: Own, size: number) => number;
  /** It is fed counts of this distribution, as `z`, in place of normal results. */
  counts?: (scheme: Own, process: Process) => CountTable;
  /** How many results in control it must have seen before a run begins. */
  learnsFrom?: number;
  /** Of one sample, in steps of a plain CUSUM, where it is much more than the usual few. */
  work?: number;
  /** It reads each result of a subgroup, not only their mean. */
  needsResults?: true;
  /** It signals as the tabular CUSUM of z does, for which there is a faster loop. */
  isPlainCusum?: true;
}

export const NARROWEST = 1e-7;

/** Where to look for the h, or L, that gives a wanted ARL. */
export interface LimitSearch {
  guess: number;
  least: number;
  most: number;
  /** Where the ARL jumps with the limit: the least multiple of this that reaches the ARL is taken. */
  step?: number;
}

export const SHEWHART_SEARCH: LimitSearch = { guess: 2.5, least: NARROWEST, most: 30 };

export interface RunLengths<Own> {
  exact: (scheme: Own, process: Process, conditions: Conditions, effort: Effort) => Distribution;
  /** The shift that the scheme is meant to find. */
  designShift: (scheme: Own, size: number) => number;
  /** The parameters that find a shift soonest, if any depend on it. */
  toDetect?: (shift: number, size: number, scheme: Own) => Partial<Scheme>;
  search: (scheme: Own, arl0: number, size: number) => LimitSearch;
  simulated: Simulated<Own>;
}

/** What a panel takes from the chart's settings, besides the scheme. */
export interface PanelOptions {
  kind: ChartKind;
  /** The kind of the main chart, whose scheme a companion shares. */
  main: ChartKind;
  dataUnits: boolean;
  /** A row's identity. */
  maskOrigin: number | null;
}

/** How a kind of chart is computed. `Own` holds its parameters. It is described in `shared/kinds/`. */
export interface KindNumerics<Own> {
  /** Refuses values that pass the schema one by one but make no sense together. */
  check?: (scheme: Own) => void;
  panel: (charted: Charted, options: PanelOptions) => Drawn;
  /** What its panel cannot show of this data. */
  warnings?: (charted: Charted, panel: Panel) => string[];
  /** A kind that has none says why. */
  runLengths: RunLengths<Own> | { none: string };
}
