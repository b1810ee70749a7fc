import { LONGEST_ARL, type RunLengthFigures } from '@shared/results/run-lengths';
import type { Scheme } from '@shared/schema/scheme';
import { PERCENTILES, type Conditions } from '@shared/schema/study';
import type { Distribution } from '../chains/distribution';
import { Effort, ifInReach, OutOfReach } from '../chains/effort';
import { checkSize, shifted } from '../chains/process';
import { runLengthsOf } from '../kinds/kinds';

export const zeroState = (size: number): Conditions => ({ size, shiftOf: 'mean', steadyState: false });

/** As `runLength`, but gives even an approximation that has broken down. */
export function uncheckedRunLength(
  scheme: Scheme,
  shift: number,
  conditions: Conditions,
  effort: Effort,
): Distribution {
  checkSize(scheme, conditions.size);
  return runLengthsOf(scheme.kind).exact(scheme, shifted(scheme, shift, conditions), conditions, effort);
}

/** The run length by formula, of a scheme that has passed `checkScheme`. Throws `OutOfReach` if there is none. */
export function runLength(
  scheme: Scheme,
  shift: number,
  conditions: Conditions,
  effort = new Effort(),
): Distribution {
  const distribution = uncheckedRunLength(scheme, shift, conditions, effort);
  if (distribution.isProper) return distribution;
  throw new OutOfReach(
    'Both sums start too near their limits for the two-sided formula. Simulate this scheme instead.',
  );
}

/** The ARL, or `LONGEST_ARL` if it is more than that. */
export function boundedArl({ arl }: Distribution): number {
  return arl < LONGEST_ARL ? Math.max(1, arl) : LONGEST_ARL;
}

export function figuresOf(distribution: Distribution, shift: number): RunLengthFigures {
  const arl = boundedArl(distribution);
  const lowerBound = arl === LONGEST_ARL;
  const known = (work: () => number): number | null => (lowerBound ? null : ifInReach(work));
  return {
    shift,
    arl,
    lowerBound,
    sdrl: known(() => distribution.sdrl()),
    percentiles: PERCENTILES.map((percent) => known(() => distribution.quantile(percent / 100))),
    method: distribution.method,
  };
}
