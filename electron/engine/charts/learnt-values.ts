import { EXCLUDED } from '@shared/results/analysis';
import { Learner } from '../numerics/learner';
import { isBeyond } from '../numerics/tolerance';
import type { Sources, StageValues } from './stage-values';

/**
 * Scores each result of a stage by those before it, and ends with their mean and standard deviation. It follows
 * the sums as it goes, because a result that signals must not be learnt from: the shift would become the target.
 */
export function learntValues({ data, span, settings, restartAfter }: Sources): StageValues {
  const { n, mean, z, flags } = data.points;
  const { k, h, sides } = settings.scheme;
  const learner = new Learner();
  let upper = 0;
  let lower = 0;
  for (let index = span.start; index < span.end; index++) {
    z[index] = n[index] > 0 ? learner.score(mean[index]) : NaN;
    if (n[index] > 0) {
      upper = Math.max(0, upper + z[index] - k);
      lower = Math.max(0, lower - z[index] - k);
      const signals = (sides !== 'lower' && isBeyond(upper, h)) || (sides !== 'upper' && isBeyond(lower, h));
      if (!signals && !(flags[index] & EXCLUDED)) learner.learn(mean[index]);
    }
    if (restartAfter[index]) upper = lower = 0;
  }
  const origin = { from: 'learnt', observations: learner.count } as const;
  const target = learner.count > 0 ? learner.mean : NaN;
  return { target, targetOrigin: origin, sigma: learner.sd, sigmaOrigin: origin, provisional: false };
}
