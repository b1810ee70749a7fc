import { EXCLUDED, type Analysis } from '@shared/results/analysis';
import { indexOfRow } from '@shared/results/points';
import { voidResultsIn } from '@shared/results/void-results';

export interface RowMark {
  index: number;
  subgroup: number;
  signals: boolean;
  excluded: boolean;
  /** One of its subgroup's results is void, or all are. */
  hasVoid: boolean;
}

/** What a table row is on the chart; null if it is not charted. */
export function markOf(analysis: Analysis | null, row: number): RowMark | null {
  const index = analysis ? indexOfRow(analysis.points, row) : -1;
  if (!analysis || index < 0) return null;
  const { points, panels, runs } = analysis;
  const failsRule = runs?.rules.some(
    ({ warningOnly }, rule) => !warningOnly && runs.failed[index] & (1 << rule),
  );
  return {
    index,
    subgroup: points.subgroup[index],
    signals: panels.some(({ signal }) => signal[index] !== 0) || Boolean(failsRule),
    excluded: (points.flags[index] & EXCLUDED) !== 0,
    hasVoid: voidResultsIn(analysis, index).length > 0,
  };
}
