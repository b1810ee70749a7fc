import { counted, listed } from '@shared/phrases';
import type { Analysis, Points } from '@shared/results/analysis';
import type { Finding } from '@shared/results/checks';
import { maxIndex, sum } from 'd3-array';
import { normalQuantile } from '../numerics/normal';
import type { Sample } from './samples';
import { normalFromResidual, normalFromT, normalFromVarianceRatio } from './scores';

/** The chance that each of the tests below blames a stable baseline, however long it is. */
const LEVEL = 0.002;
/** Degrees of freedom that each moving range is worth. */
const MOVING_RANGE_FREEDOM = 0.6;
const FEWEST_FOR_RESIDUALS = 5;

/** A stage's baseline, with each subgroup as standard errors from its mean. Excluded subgroups are in no sum. */
interface Scored {
  sample: Sample;
  z: Float64Array;
}

function scored({ n, mean }: Points, sample: Sample): Scored {
  const { indices, observations, stage, largestSize } = sample;
  const z = Float64Array.from(
    indices,
    (index) => ((mean[index] - sample.mean) * Math.sqrt(n[index])) / stage.sigma,
  );
  if (stage.sigmaOrigin.from !== 'estimated') return { sample, z };
  // A sigma from a few subgroups is often too small, which would make their means seem far out.
  const freedom = largestSize > 1 ? observations - indices.length : MOVING_RANGE_FREEDOM * (observations - 1);
  return { sample, z: z.map((t) => normalFromT(t, Math.max(1, freedom))) };
}

/** How far out each subgroup is, in its mean or in its spread, as a normal deviate. */
function extremeness({ n, mean }: Points, { sample, z }: Scored): Float64Array {
  const { indices, overallSd, stage, subgroupSd } = sample;
  if (sample.largestSize > 1) {
    return z.map((score, at) => {
      const index = indices[at];
      const ratio = ((subgroupSd?.[index] ?? NaN) / stage.sigma) ** 2;
      return Math.max(Math.abs(score), normalFromVarianceRatio(ratio, n[index] - 1) || 0);
    });
  }
  if (indices.length < FEWEST_FOR_RESIDUALS || !(overallSd > 0)) return z.map(() => 0);
  // As in Grubbs's test, a single result is compared with the others, since it inflates a sigma that includes it.
  return z.map((_, at) =>
    Math.abs(normalFromResidual((mean[indices[at]] - sample.mean) / overallSd, indices.length)),
  );
}

/** Indices of the subgroups that lie further out than any of so many should. */
function outliers(points: Points, stages: Scored[], total: number): number[] {
  const tails = stages.some(({ sample }) => sample.largestSize > 1) ? 3 : 2;
  const tooFar = -normalQuantile(LEVEL / (tails * total));
  return stages.flatMap((stage) => {
    const sizes = extremeness(points, stage);
    return [...stage.sample.indices.filter((_, at) => sizes[at] > tooFar)];
  });
}

/** Where a passing shift began: a CUSUM with k = ½, whose h is Siegmund's for one false alarm in 1/LEVEL baselines. */
function excursion({ z }: Scored, total: number): number | null {
  const h = Math.log(total / LEVEL) - 1.166;
  for (const sign of [1, -1]) {
    let cusum = 0;
    let began = 0;
    for (let at = 0; at < z.length; at++) {
      if (cusum === 0) began = at;
      cusum = Math.max(0, cusum + sign * z[at] - 0.5);
      if (cusum > h) return began;
    }
  }
  return null;
}

/** Where a lasting shift began: the peak of the plain cumulative sum, against Kolmogorov's limit. */
function step({ z }: Scored, stageCount: number): number | null {
  let total = 0;
  const heights = z.map((score) => Math.abs((total += score)));
  const peak = maxIndex(heights);
  const limit = Math.sqrt((z.length * Math.log((2 * stageCount) / LEVEL)) / 2);
  return heights[peak] > limit ? Math.min(peak + 1, z.length - 1) : null;
}

function evidence(points: Points, samples: Sample[], total: number): string | null {
  const stages = samples.map((sample) => scored(points, sample));
  const far = outliers(points, stages, total).map((index) => points.subgroup[index]);
  if (far.length > 0) {
    const these = far.length > 1 ? `subgroups ${listed(far)} lie` : `subgroup ${far[0]} lies`;
    return `${these} further out than chance explains`;
  }
  for (const stage of stages) {
    const at = step(stage, stages.length) ?? excursion(stage, total);
    if (at !== null) return `its mean shifts near subgroup ${points.subgroup[stage.sample.indices[at]]}`;
  }
  return null;
}

/** The verdict names a change on less evidence than a check asks for, and the two must not seem to disagree. */
function withinChance({ points, baselineChange }: Analysis, signals: boolean, total: number): string {
  if (baselineChange) {
    const at = points.subgroup[baselineChange.after.start];
    return `The mean of the baseline seems to change at subgroup ${at}, though chance cannot be ruled out.`;
  }
  if (!signals) return 'No subgroup of the baseline signals.';
  return `The chart signals within the baseline, but its ${counted(total, 'subgroup')} vary about their own mean no more than chance allows.`;
}

/** A long baseline signals by chance, and a sum still holds a subgroup that was excluded, so signals are not enough. */
export function controlFinding(analysis: Analysis, estimated: Sample[]): Finding {
  const { points, panels } = analysis;
  const topic = 'baseline-control';
  const signals = estimated.some(({ indices }) =>
    panels.some(({ signal }) => indices.some((index) => signal[index] !== 0)),
  );
  const total = sum(estimated, ({ indices }) => indices.length);
  const found = signals ? evidence(points, estimated, total) : null;
  const text = found
    ? `The baseline is itself out of control: ${found}. ` +
      'Estimate from a stable stretch, or exclude subgroups whose cause is known.'
    : withinChance(analysis, signals, total);
  return { topic, concern: found !== null, text };
}
