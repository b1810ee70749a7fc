import type { Analysis } from '@shared/results/analysis';
import type { Spreads } from './results';

/** What every panel is computed from. */
export interface Charted extends Pick<Analysis, 'points' | 'observations' | 'stages'> {
  spreads: Spreads;
  /** 1 at the points after which the user restarted the chart. */
  restartAfter: Uint8Array;
}
