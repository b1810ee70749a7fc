import type { Chain } from './chain';
import type { Distribution } from './distribution';
import type { Effort } from './effort';
import { gammaChain, panelsOf, steepnessOf, type Gamma, type GammaSum } from './gamma-chain';
import { oneChainRunLength } from './memory-charts';
import { IN_CONTROL, type Process } from './process';
import { memoryless } from './shewhart-charts';

/** The widest panel: in standard deviations of a step, and in the logarithm of the chance to climb it. */
const WIDEST_IN_STEPS = 3;
const WIDEST_CLIMB = 5;
/** The ARL is at least e^(θh), which from here on is far past the longest that is reported. */
const HOPELESS_CLIMB = 50;

/** The run length of a one-sided CUSUM of χ²/ν, which a process multiplies by its variance. */
export function chiSquareSumRunLength(
  sum: GammaSum,
  freedom: number,
  process: Process,
  steady: boolean,
  effort: Effort,
): Distribution {
  const shape = freedom / 2;
  const stepUnder = ({ sd }: Process): Gamma => ({ shape, mean: sd ** 2 });
  const steepness = steepnessOf(sum, stepUnder(process));
  if (steepness * sum.h > HOPELESS_CLIMB) return memoryless(Math.exp(-HOPELESS_CLIMB));
  const narrowest = Math.min(process.sd, steady ? IN_CONTROL.sd : Infinity) ** 2 / Math.sqrt(shape);
  const widest = Math.min(WIDEST_IN_STEPS * narrowest, WIDEST_CLIMB / steepness);
  const panels = panelsOf(sum, shape, widest, effort);
  const chainUnder = (under: Process): Chain => gammaChain(sum, panels, stepUnder(under), effort);
  return oneChainRunLength(chainUnder, process, steady, effort);
}
