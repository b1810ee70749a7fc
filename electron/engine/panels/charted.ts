import type { Analysis, Panel, Shift } from '@shared/results/analysis';

/** Each subgroup's range and standard deviation: NaN with fewer than two results, null if summarised data lacks it. */
export interface Spreads {
  range: () => Float64Array | null;
  sd: () => Float64Array | null;
}

/** Where each point is an amount out of a size, such as failures out of those tested. NaN is a gap. */
export interface Ratio {
  amount: Float64Array;
  size: Float64Array;
}

/** What every panel is computed from. */
export interface Charted extends Pick<Analysis, 'points' | 'observations' | 'stages'> {
  spreads: Spreads;
  ratio?: Ratio;
  /** 1 at the points after which the user restarted the chart. */
  restartAfter: Uint8Array;
}

/** A panel, and the shifts that it found. */
export interface Drawn {
  panel: Panel;
  shifts: Shift[];
}

/** For a kind that needs this measure of spread, and so has been refused without it. */
export function withinSubgroups({ spreads }: Pick<Charted, 'spreads'>, measure: keyof Spreads): Float64Array {
  const values = spreads[measure]();
  if (!values) throw new Error(`The data has no ${measure}.`);
  return values;
}

/** For a kind whose model reads ratios. */
export function ratioOf({ ratio }: Pick<Charted, 'ratio'>): Ratio {
  if (!ratio) throw new Error('The data was not read as ratios.');
  return ratio;
}
