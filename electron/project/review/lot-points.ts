import type { Analysis, Stage } from '@shared/results/analysis';
import { isInPeriod, stagesInPeriod } from '@shared/results/period';
import { keyText } from '@shared/schema/standards';
import { groups, range } from 'd3-array';

export interface LotPoints {
  /** The last of its stages in the period. */
  stage: Stage;
  /** Its points in the period that have results. */
  indices: number[];
}

/** In the order in which they first come. A lot that returns with the target and sigma that it had is one. */
export function lotsInPeriod(analysis: Analysis): LotPoints[] {
  const counts = (index: number): boolean => analysis.points.n[index] > 0 && isInPeriod(analysis, index);
  const lots = groups(
    stagesInPeriod(analysis),
    ({ key, target, sigma }) => `${keyText(key)} ${target} ${sigma}`,
  );
  return lots
    .map(([, stages]) => ({
      stage: stages[stages.length - 1],
      indices: stages.flatMap(({ start, end }) => range(start, end).filter(counts)),
    }))
    .filter(({ indices }) => indices.length > 0);
}
