import type { Analysis } from '@shared/results/analysis';
import type { Finding } from '@shared/results/checks';
import { counted, figure, listed } from '@shared/phrases';
import { resolution } from './distribution';
import type { Sample } from './samples';

const ENOUGH_SUBGROUPS = 20;
/** Rounding to a step adds step²/12 to the variance; beyond half a sigma, ranges start to come out as zero. */
const COARSEST_STEP = 0.5;

const isEstimated = ({ stage }: Sample): boolean =>
  stage.targetOrigin.from === 'estimated' || stage.sigmaOrigin.from === 'estimated';

function inStages({ stages }: Analysis, samples: Sample[]): string {
  return stages.length > 1 ? ` in ${listed(samples.map(({ stage }) => `"${stage.name}"`))}` : '';
}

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

function controlFinding({ points, panels }: Analysis, estimated: Sample[]): Finding {
  const signalling = estimated.flatMap(({ indices }) => [
    ...indices.filter((index) => panels.some(({ signal }) => signal[index] !== 0)),
  ]);
  const numbers = signalling.slice(0, 10).map((index) => points.subgroup[index]);
  const text =
    signalling.length > 0
      ? `The baseline is itself out of control, with a signal at ${listed(numbers, signalling.length)}. ` +
        'Estimate from a stable stretch, or exclude subgroups whose cause is known.'
      : 'No subgroup of the baseline signals.';
  return { topic: 'baseline-control', concern: signalling.length > 0, text };
}

/** Nothing where the target and sigma are both entered, for then there is no baseline. */
export function baselineFindings(analysis: Analysis, samples: Sample[]): Finding[] {
  const estimated = samples.filter(isEstimated);
  return estimated.length > 0 ? [sizeFinding(analysis, estimated), controlFinding(analysis, estimated)] : [];
}

export function roundingFindings(analysis: Analysis, samples: Sample[]): Finding[] {
  const judged = samples.filter(({ results }) => results.length >= 10);
  for (const sample of judged) {
    const { results, stage } = sample;
    const { step, distinct } = resolution(results, 1e-6 * stage.sigma);
    // Without repeated values, a wide gap says only that the results are few.
    if (step <= COARSEST_STEP * stage.sigma || distinct < 2 || distinct > 0.7 * results.length) continue;
    const text =
      `The results${inStages(analysis, [sample])} are rounded to steps of ${figure(step, 3)}, which is coarse ` +
      `beside a sigma of ${figure(stage.sigma, 3)}. Record one more digit if you can.`;
    return [{ topic: 'rounding', concern: true, text }];
  }
  const text = 'The results are recorded finely enough for their sigma.';
  return judged.length > 0 ? [{ topic: 'rounding', concern: false, text }] : [];
}
