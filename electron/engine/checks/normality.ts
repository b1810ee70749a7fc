import type { Points } from '@shared/results/analysis';
import type { Finding } from '@shared/results/checks';
import { mean } from 'd3-array';
import { normalCdf } from '../numerics/normal';
import { merged, resolution, sortedValues, studentised } from './distribution';
import type { Sample } from './samples';
import { normalFromResidual } from './scores';

const FEWEST = 15;
const FEWEST_IN_A_STAGE = 8;
const LEVEL = 0.005;
/** With this many results the test finds departures too slight to matter, so their size decides too. */
const MANY = 500;

const logCdf = (x: number): number => Math.log(Math.max(normalCdf(x), Number.MIN_VALUE));

/** Equal results are spread evenly over the step that they were rounded to, or the test would find the steps. */
function unrounded(sorted: Float64Array, noise: number): Float64Array {
  const { step, distinct } = resolution(sorted, noise);
  if (distinct === 1 || distinct === sorted.length) return sorted;
  const spread = new Float64Array(sorted.length);
  let first = 0;
  while (first < sorted.length) {
    let end = first + 1;
    while (end < sorted.length && sorted[end] - sorted[end - 1] <= noise) end++;
    for (let at = first; at < end; at++)
      spread[at] = sorted[first] + step * ((at - first + 0.5) / (end - first) - 0.5);
    first = end;
  }
  return spread;
}

/** The values of all stages, sorted, in a form that is standard normal if each stage is normal. */
export function normalityScores(points: Points, samples: Sample[]): Float64Array {
  const parts = samples
    .map((sample) =>
      studentised(unrounded(sortedValues(points, sample), 1e-6 * Math.min(1, sample.stage.sigma))),
    )
    .filter(({ length }) => length >= FEWEST_IN_A_STAGE);
  if (parts.length === 1) return parts[0];
  // Short stages have no tails about their own mean, so together they would look flat-topped.
  return studentised(
    merged(parts.map((part) => part.map((value) => normalFromResidual(value, part.length)))),
  );
}

/** For sorted values standardised by their own mean and deviation, with D'Agostino and Stephens's p-value. */
export function andersonDarling(sorted: Float64Array): { statistic: number; p: number } {
  const n = sorted.length;
  let sum = 0;
  for (let at = 0; at < n; at++) sum += (2 * at + 1) * (logCdf(sorted[at]) + logCdf(-sorted[n - 1 - at]));
  const statistic = -n - sum / n;
  // The fitted curve turns upward far out, where p is as good as zero.
  const a = Math.min(10, statistic * (1 + 0.75 / n + 2.25 / n ** 2));
  if (a < 0.2) return { statistic, p: 1 - Math.exp(-13.436 + 101.14 * a - 223.73 * a * a) };
  if (a < 0.34) return { statistic, p: 1 - Math.exp(-8.318 + 42.796 * a - 59.938 * a * a) };
  if (a < 0.6) return { statistic, p: Math.exp(0.9177 - 4.279 * a - 1.38 * a * a) };
  return { statistic, p: Math.exp(1.2937 - 5.709 * a + 0.0186 * a * a) };
}

export const NOTABLE_SKEWNESS = 0.4;

export const skewnessOf = (scores: Float64Array): number => mean(scores, (value) => value ** 3) ?? 0;

function shapeOf(sorted: Float64Array): string | null {
  const skewness = skewnessOf(sorted);
  const excessKurtosis = (mean(sorted, (value) => value ** 4) ?? 3) - 3;
  if (Math.abs(skewness) > NOTABLE_SKEWNESS) return `skewed towards ${skewness > 0 ? 'high' : 'low'} values`;
  if (excessKurtosis > 0.8) return 'heavy in the tails';
  return excessKurtosis < -0.8 ? 'flat-topped, or in two groups' : null;
}

/** `what` is such as "results", or "subgroup means". */
export function normalityFinding(sorted: Float64Array, what: string): Finding {
  const topic = 'normality';
  if (sorted.length < FEWEST) {
    return {
      topic,
      concern: false,
      text: `Normality is not judged: that takes ${FEWEST} ${what} that vary.`,
    };
  }
  const { p } = andersonDarling(sorted);
  const test = `Anderson–Darling p ${p < 0.001 ? '< 0.001' : `= ${p.toFixed(p < 0.1 ? 3 : 2)}`}`;
  const shape = shapeOf(sorted);
  if (p >= LEVEL) return { topic, concern: false, text: `The ${what} fit a normal distribution (${test}).` };
  if (shape === null && sorted.length >= MANY) {
    return {
      topic,
      concern: false,
      text: `The ${what} are close to normal in shape, though not exactly (${test}).`,
    };
  }
  const text =
    `The ${what} do not look normal${shape ? `: they are ${shape}` : ''} (${test}). The false-alarm rate may ` +
    'differ from the run length shown. Look for outliers, a shift or a mix of sources.';
  return { topic, concern: true, text };
}
