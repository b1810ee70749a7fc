import type { Points } from '@shared/results/analysis';
import type { Capability, CapabilityFigures } from '@shared/results/checks';
import type { ChartSettings } from '@shared/schema/chart-settings';
import type { Sample } from './samples';

type Specification = ChartSettings['specification'];

const finite = (value: number): number | null => (Number.isFinite(value) ? value : null);

/** With one limit there is no Cp or Pp, and Cpk and Ppk are those of that side. */
function figuresOf({ subgroup }: Points, sample: Sample, { lower, upper }: Specification): CapabilityFigures {
  const { indices, mean, observations, overallSd } = sample;
  const { sigma } = sample.stage;
  const tolerance = (upper ?? NaN) - (lower ?? NaN);
  const nearest = Math.min((upper ?? Infinity) - mean, mean - (lower ?? -Infinity));
  return {
    subgroups: {
      first: subgroup[indices[0]],
      last: subgroup[indices[indices.length - 1]],
      count: indices.length,
    },
    results: observations,
    mean,
    sigma,
    overallSd: finite(overallSd),
    cp: finite(tolerance / (6 * sigma)),
    cpk: finite(nearest / (3 * sigma)),
    pp: finite(tolerance / (6 * overallSd)),
    ppk: finite(nearest / (3 * overallSd)),
  };
}

/** `whole` has all the subgroups of each stage. */
export function capabilityOf(
  points: Points,
  samples: Sample[],
  whole: Sample[],
  specification: Specification,
): Capability[] {
  const wholeOf = new Map(whole.map((sample) => [sample.stage, sample]));
  return samples.map((sample) => {
    const all = wholeOf.get(sample.stage) ?? sample;
    return {
      stage: sample.stage.name,
      ...figuresOf(points, sample, specification),
      allData: all.indices.length > sample.indices.length ? figuresOf(points, all, specification) : null,
    };
  });
}
