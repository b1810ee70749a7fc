import { counted, figure } from '@shared/phrases';
import type { Analysis, Stage } from '@shared/results/analysis';
import type { Finding } from '@shared/results/checks';
import { ownValueText, stretchAt } from '@shared/results/own-units';
import { isGiven } from '@shared/schema/standards';
import { normalQuantile } from '../numerics/normal';
import { inStages, type Sample } from './samples';
import { normalFromVarianceRatio } from './scores';

const FEWEST_RESULTS = 10;
/** For the target and for sigma, each. */
const LEVEL = 0.005;
/** Smaller misfits than these are let pass, however surely they are there. */
const LEAST_BIAS_IN_SIGMAS = 0.25;
const FITTING_RATIOS = { least: 0.8, most: 1.15 };

/** Where the results lie from the standard; null where they fit it. */
export interface Misfit {
  mean: 'above' | 'below' | null;
  sd: 'above' | 'below' | null;
}

/** `tests` is how many such comparisons are made together, so that the chance of a false one stays the same. */
export function misfitOf(
  { n, mean, sd }: { n: number; mean: number; sd: number },
  { target, sigma }: Pick<Stage, 'target' | 'sigma'>,
  tests = 1,
): Misfit {
  if (n < FEWEST_RESULTS) return { mean: null, sd: null };
  const critical = -normalQuantile(LEVEL / tests / 2);
  const standardError = (sd > sigma ? sd : sigma) / Math.sqrt(n);
  const isBiased = Math.abs(mean - target) > Math.max(critical * standardError, LEAST_BIAS_IN_SIGMAS * sigma);
  const ratio = sd / sigma;
  const matters = ratio < FITTING_RATIOS.least || ratio > FITTING_RATIOS.most;
  const isSure = Math.abs(normalFromVarianceRatio(ratio ** 2, n - 1)) > critical;
  return {
    mean: isBiased ? (mean > target ? 'above' : 'below') : null,
    sd: matters && isSure ? (ratio > 1 ? 'above' : 'below') : null,
  };
}

/** A shift widens the overall spread but not the short-term one, so sigma is blamed only if both contradict it. */
function nearestSd({ overallSd, shortTermSd, stage }: Sample): number {
  const spreads = [overallSd, shortTermSd].filter(Number.isFinite);
  if (spreads.length === 0) return stage.sigma;
  return Math.min(Math.max(stage.sigma, Math.min(...spreads)), Math.max(...spreads));
}

function contradictions(analysis: Analysis, sample: Sample, tests: number): string[] {
  const { stage, mean, observations } = sample;
  const { target, sigma } = stage;
  const sd = nearestSd(sample);
  const misfit = misfitOf({ n: observations, mean, sd }, stage, tests);
  const sentences: string[] = [];
  if (misfit.mean && isGiven(stage.targetOrigin)) {
    sentences.push(
      `The mean is ${ownValueText(analysis, stage, mean)}, which is ${figure(Math.abs(mean - target) / sigma, 2)} σ ` +
        `${misfit.mean} the entered target of ${ownValueText(analysis, stage, target)}: the process has shifted, or the target is wrong.`,
    );
  }
  if (misfit.sd && isGiven(stage.sigmaOrigin)) {
    const stretch = stretchAt(analysis, target);
    const effect = misfit.sd === 'above' ? 'expect false alarms' : 'the chart will be slow to signal';
    sentences.push(
      `The standard deviation is ${figure(sd * stretch, 3)}, well ${misfit.sd} the entered sigma of ${figure(sigma * stretch, 3)}: ${effect}.`,
    );
  }
  return sentences;
}

/** Nothing where no target or sigma is entered. */
export function standardFindings(analysis: Analysis, samples: Sample[]): Finding[] {
  const topic = 'standard';
  const entered = samples.filter(({ stage }) => [stage.targetOrigin, stage.sigmaOrigin].some(isGiven));
  if (entered.length === 0) return [];
  const judged = entered.filter(({ observations }) => observations >= FEWEST_RESULTS);
  if (judged.length === 0) {
    const text = `The entered target or sigma is not judged: that takes ${FEWEST_RESULTS} results in a stage.`;
    return [{ topic, concern: false, text }];
  }
  const misfits = judged.filter((sample) => contradictions(analysis, sample, judged.length).length > 0);
  const latest = misfits.pop();
  if (!latest)
    return [{ topic, concern: false, text: 'The results fit the target or sigma that was entered.' }];
  const sentences = [
    `The ${counted(latest.observations, 'result')}${inStages(analysis, [latest])} do not fit what was entered.`,
    ...contradictions(analysis, latest, judged.length),
    ...(misfits.length > 0 ? [`The results${inStages(analysis, misfits)} do not fit either.`] : []),
  ];
  return [{ topic, concern: true, text: sentences.join(' ') }];
}
