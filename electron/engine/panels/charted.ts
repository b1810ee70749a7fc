import type { Analysis, Panel, Shift } from '@shared/results/analysis';

/** Each subgroup's range and standard deviation: NaN with fewer than two results, null if summarised data lacks it. */
export interface Spreads {
  range: () => Float64Array | null;
  sd: () => Float64Array | null;
}

/** What every panel is computed from. */
export interface Charted extends Pick<Analysis, 'points' | 'observations' | 'stages'> {
  spreads: Spreads;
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
