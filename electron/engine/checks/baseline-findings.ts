import type { Analysis } from '@shared/results/analysis';
import type { Finding } from '@shared/results/checks';
import { counted, figure } from '@shared/phrases';
import { ENOUGH_SUBGROUPS } from '@shared/results/offers';
import { controlFinding } from './baseline-control';
import { resolution } from './distribution';
import { inStages, type Sample } from './samples';

/** Rounding to a step adds step²/12 to the variance; beyond half a sigma, ranges start to come out as zero. */
const COARSEST_STEP = 0.5;

const isEstimated = ({ stage }: Sample): boolean =>
  stage.targetOrigin.from === 'estimated' || stage.sigmaOrigin.from === 'estimated';

function sizeFinding(analysis: Analysis, estimated: Sample[]): Finding {
  const few = estimated.filter(({ indices }) => indices.length < ENOUGH_SUBGROUPS);
  const fewest = counted(Math.min(...estimated.map(({ indices }) => indices.length)), 'subgroup');
  const text =
    few.length > 0
      ? `The baseline${inStages(analysis, few)} has ${few.length > 1 ? 'as few as' : 'only'} ${fewest}. ` +
        `Estimates from fewer than ${ENOUGH_SUBGROUPS} are rough: estimate again when there are more.`
      : `The baseline has ${estimated.length > 1 ? `at least ${fewest} in each stage` : fewest}, enough to start from.`;
  return { topic: 'baseline-size', concern: few.length > 0, text };
}

/** Nothing where the target and sigma are both entered, for then there is no baseline. */
export function baselineFindings(analysis: Analysis, samples: Sample[]): Finding[] {
  const estimated = samples.filter(isEstimated);
  return estimated.length > 0 ? [sizeFinding(analysis, estimated), controlFinding(analysis, estimated)] : [];
}

/** The largest sigma that the estimate leaves plausible, 99 times in 100. */
function largestSigma({ stage: { sigma, sigmaOrigin } }: Sample): number {
  if (sigmaOrigin.from !== 'estimated') return sigma * (1 + 1e-6);
  // An average moving range, the roughest of the estimates, has a relative error of about 0.85/√n.
  return sigma * Math.exp((3 * 0.85) / Math.sqrt(sigmaOrigin.observations));
}

export function roundingFindings(analysis: Analysis, samples: Sample[]): Finding[] {
  const judged = samples.filter(({ results }) => results.length >= 10);
  for (const sample of judged) {
    const { results, stage } = sample;
    const { step, distinct } = resolution(results, 1e-6 * stage.sigma);
    // Without repeated values, a wide gap says only that the results are few.
    if (step <= COARSEST_STEP * largestSigma(sample) || distinct < 2 || distinct > 0.7 * results.length)
      continue;
    const text =
      `The results${inStages(analysis, [sample])} are rounded to steps of ${figure(step, 3)}, which is coarse ` +
      `beside a sigma of ${figure(stage.sigma, 3)}. Record one more digit if you can.`;
    return [{ topic: 'rounding', concern: true, text }];
  }
  const text = 'The results are recorded finely enough for their sigma.';
  return judged.length > 0 ? [{ topic: 'rounding', concern: false, text }] : [];
}
