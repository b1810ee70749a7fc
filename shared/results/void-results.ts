import { bisector, mean } from 'd3-array';
import { VOID, type Analysis, type VoidResult } from './analysis';
import { onChartScale } from './own-units';

const byIndex = bisector((result: VoidResult) => result.index);

/** Those of the points from `start`, up to but not including `end`. */
export function voidResultsIn({ voidResults }: Analysis, start: number, end = start + 1): VoidResult[] {
  return voidResults.slice(byIndex.left(voidResults, start), byIndex.left(voidResults, end));
}

/** Whether all of a point's results are void. */
export function isVoid({ points }: Analysis, index: number): boolean {
  return (points.flags[index] & VOID) !== 0;
}

/** A point's mean for the record. That of a void one is in no sum, and so is not in `points.mean`. */
export function recordedMean(analysis: Analysis, index: number): number {
  if (!isVoid(analysis, index)) return analysis.points.mean[index];
  return mean(voidResultsIn(analysis, index), ({ value }) => onChartScale(analysis, value)) ?? NaN;
}
