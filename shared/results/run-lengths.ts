import type { Scheme } from '../schema/scheme';
import { PERCENTILES } from '../schema/study';

/** A longer ARL is given only as "more than this". */
export const LONGEST_ARL = 1e15;
export const MEDIAN = PERCENTILES.indexOf(50);

export type Method = 'exact' | 'approximate';

/** A scheme's run length at one shift. What lies out of reach is null. */
export interface RunLengthFigures {
  shift: number;
  arl: number;
  /** The ARL is more than `arl`. */
  lowerBound: boolean;
  sdrl: number | null;
  /** One for each of `PERCENTILES`. */
  percentiles: (number | null)[];
  method: Method;
}

export interface RunLengthSummary {
  /** Null where the formulas cannot give them, and `note` says why. */
  figures: { arl0: number; shift: number; arl: number; method: Method } | null;
  /** Names and values, ready to show. */
  facts: [name: string, value: string][];
  note: string | null;
  /** Neither formulas nor a simulation can give any. */
  hasNone?: true;
}

export interface SchemeResults {
  /** As it was tuned. */
  scheme: Scheme;
  /** Why some or all of its figures are missing. */
  problem: string | null;
  /** One for each shift of the study. */
  table: (RunLengthFigures | null)[];
  /** At rising shifts, close enough together to draw. */
  curve: RunLengthFigures[];
  /** The chance of a false alarm in the first samples of a new chart. */
  earlyAlarm: number | null;
  /** The chance of a signal at, and by, each of these samples. */
  distribution: { sample: number; at: number; by: number }[];
  /** Of that distribution, one for each of `PERCENTILES`. */
  percentiles: (number | null)[];
}
