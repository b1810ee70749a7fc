import type { Capability } from '@shared/results/checks';
import type { ChartSettings } from '@shared/schema/chart-settings';
import type { Sample } from './samples';

const finite = (value: number): number | null => (Number.isFinite(value) ? value : null);

/** With one limit there is no Cp or Pp, and Cpk and Ppk are those of that side. */
export function capabilityOf(
  samples: Sample[],
  { lower, upper }: ChartSettings['specification'],
): Capability[] {
  if (lower === null && upper === null) return [];
  const tolerance = (upper ?? NaN) - (lower ?? NaN);
  return samples.map(({ stage: { name, sigma }, mean, observations, overallSd }) => {
    const nearest = Math.min((upper ?? Infinity) - mean, mean - (lower ?? -Infinity));
    return {
      stage: name,
      results: observations,
      mean,
      sigma,
      overallSd: finite(overallSd),
      cp: finite(tolerance / (6 * sigma)),
      cpk: finite(nearest / (3 * sigma)),
      pp: finite(tolerance / (6 * overallSd)),
      ppk: finite(nearest / (3 * overallSd)),
    };
  });
}
