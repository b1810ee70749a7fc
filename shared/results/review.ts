import type { Origin } from './analysis';

/** The statistics of some results. All after `sd`, apart from the target and the sigma metric, are in percent. */
export interface Figures {
  n: number;
  mean: number;
  /** Null, here and below, where an input is not given or the figure would divide by zero. */
  sd: number | null;
  cv: number | null;
  target: number;
  bias: number | null;
  rmsd: number | null;
  sigmaMetric: number | null;
  uncertainty: number | null;
}

export interface Tally extends Figures {
  /** Null where no rule judges runs. */
  rejectedRuns: number | null;
}

export interface MonthReview extends Tally {
  /** "2026-03" */
  month: string;
}

/** Which of a standard's values the results contradict. */
export interface Misfit {
  mean: boolean;
  sd: boolean;
}

/** A lot's results in the period. A lot that returns with the standard that it had is one lot. */
export interface LotReview {
  /** Empty on a chart of one stage. */
  stage: string;
  /** The index of its last point in the period. */
  lastIndex: number;
  sigma: number;
  targetOrigin: Origin;
  sigmaOrigin: Origin;
  provisional: boolean;
  total: Tally;
  months: MonthReview[];
  misfit: Misfit | null;
  /** The lot has been given another standard since. */
  isReplaced: boolean;
  /** Another lot has followed it, and it has no result after the period for a new standard to serve. */
  hasEnded: boolean;
  /** The day, or without dates the subgroup, of its first result after the period, or else of its last. */
  adoptFrom: string | number;
}

export interface ReviewedSignal {
  subgroup: number;
  /** Its date or label, and that of its last point if it lasted. */
  from: string;
  until: string;
  what: string;
  responses: { cause: string; action: string; who: string; when: string }[];
}

export interface ReviewedVoid {
  at: string;
  value: number;
  reason: string;
}

export interface ChartReview {
  chartId: string;
  name: string;
  unit: string | null;
  /** Why the chart has no figures, if it cannot be drawn or has no dates to go by. */
  problem: string | null;
  lots: LotReview[];
  /** Warnings are left out unless someone answered them. */
  signals: ReviewedSignal[];
  voids: ReviewedVoid[];
}

export interface Review {
  /** "November 2026" */
  periodName: string;
  charts: ChartReview[];
}
