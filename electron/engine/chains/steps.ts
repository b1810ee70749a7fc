import { scaleScore } from '../panels/tabular-cusum';
import { normalCdf, normalDensity } from '../numerics/normal';
import type { Process } from './process';

/** The distribution of what one sample adds to a chart's statistic. */
export interface Step {
  density(x: number): number;
  below(x: number): number;
  above(x: number): number;
  /** Outside these the density is too small to matter to the longest ARL that is reported. */
  lowest: number;
  highest: number;
  /** The density has a corner, which quadrature does not follow exactly. */
  rough: boolean;
}

/** In standard deviations. */
export const REACH = 10;

export function normalStep({ mean, sd }: Process): Step {
  return {
    density: (x) => normalDensity((x - mean) / sd) / sd,
    below: (x) => normalCdf((x - mean) / sd),
    above: (x) => normalCdf((mean - x) / sd),
    lowest: mean - REACH * sd,
    highest: mean + REACH * sd,
    rough: false,
  };
}

/** The score is linear in √|z|, so two values of it give its constants. */
const SCALE_SD = 1 / (scaleScore(1) - scaleScore(0));
const SCALE_MEAN = -scaleScore(0) * SCALE_SD;

/** Hawkins's score of z, for the scale CUSUM. */
export function scoreStep(process: Process): Step {
  const z = normalStep(process);
  const root = (score: number): number => Math.max(0, SCALE_MEAN + SCALE_SD * score);
  return {
    density: (x) => 2 * SCALE_SD * root(x) * (z.density(root(x) ** 2) + z.density(-(root(x) ** 2))),
    below: (x) => z.below(root(x) ** 2) - z.below(-(root(x) ** 2)),
    above: (x) => z.above(root(x) ** 2) + z.below(-(root(x) ** 2)),
    lowest: scaleScore(Math.max(0, z.lowest, -z.highest)),
    highest: scaleScore(Math.max(z.highest, -z.lowest)),
    rough: true,
  };
}

/** The same step as the lower sum sees it. */
export function mirrored(step: Step): Step {
  return {
    density: (x) => step.density(-x),
    below: (x) => step.above(-x),
    above: (x) => step.below(-x),
    lowest: -step.highest,
    highest: -step.lowest,
    rough: step.rough,
  };
}
