import type { ChartKind } from '../schema/scheme';
import type { Transform } from './analysis';

/** A change to the chart that would answer a finding. */
export interface Offer {
  label: string;
  kind?: ChartKind;
  laney?: boolean;
  transform?: Transform['kind'];
}

/** One assumption of the chart, and what the data says of it. */
export interface Finding {
  topic:
    | 'autocorrelation'
    | 'normality'
    | 'baseline-size'
    | 'baseline-control'
    | 'rounding'
    | 'standard'
    | 'dispersion';
  /** True if it is advice to act on; false if all is well, or there is too little data to tell. */
  concern: boolean;
  text: string;
  offers?: Offer[];
}

/** Of the results, each measured from its stage's mean in its stage's overall standard deviations. */
export interface Distribution {
  /** How many results, or subgroup means where the data is summarised. */
  count: number;
  /** Bars of equal `width`, the first starting at `from`. `normal` is what a normal distribution would put in each. */
  histogram: { from: number; width: number; counts: number[]; normal: number[] };
  /** Sorted results against their normal scores, thinned to a number that can be drawn. */
  normalPlot: { expected: number[]; observed: number[] };
}

/** An index is null where a specification limit or standard deviation that it needs is missing. */
export interface CapabilityFigures {
  /** The subgroups behind the figures: the first and last numbers, and how many. */
  subgroups: { first: number; last: number; count: number };
  results: number;
  mean: number;
  sigma: number;
  overallSd: number | null;
  cp: number | null;
  cpk: number | null;
  pp: number | null;
  ppk: number | null;
}

/** Of a stage's subgroups that are chosen for estimation. */
export interface Capability extends CapabilityFigures {
  stage: string;
  /** Of all the stage's subgroups; null if all are chosen. */
  allData: CapabilityFigures | null;
}

export interface Checks {
  /** Concerns first. */
  findings: Finding[];
  distribution: Distribution | null;
  /** One for each stage with results; empty without specification limits. */
  capability: Capability[];
}

export const CAPABILITY_INDICES = { cp: 'Cp', cpk: 'Cpk', pp: 'Pp', ppk: 'Ppk' } as const;

export function indexTexts(capability: CapabilityFigures): string[] {
  const keys = Object.keys(CAPABILITY_INDICES) as (keyof typeof CAPABILITY_INDICES)[];
  return keys.map((key) => capability[key]?.toFixed(2) ?? '–');
}
