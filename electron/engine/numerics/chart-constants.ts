import gammaln from '@stdlib/math-base-special-gammaln';
import { integrate } from './gauss-legendre';
import { normalCdf, normalDensity, normalQuantile } from './normal';
import { remembered } from './remembered';

const NODES = 96;
const NEGLIGIBLE = 1e-18;

/** Where the largest of n standard normals lies. Integrating only there keeps one rule good for any n. */
function spanOfLargest(n: number): [number, number] {
  return [normalQuantile(NEGLIGIBLE ** (1 / n)), -normalQuantile(NEGLIGIBLE / n)];
}

/** The mean range of n standard normals: twice the mean of the largest. */
export const d2 = remembered((n) => {
  const weighted = (x: number): number => x * n * normalDensity(x) * normalCdf(x) ** (n - 1);
  return 2 * integrate(weighted, ...spanOfLargest(n), NODES);
});

/** The standard deviation of that range, from the joint density of the smallest and the largest. */
export const d3 = remembered((n) => {
  const [from, to] = spanOfLargest(n);
  const meanRange = d2(n);
  const givenLargest = (largest: number): number => {
    const below = normalCdf(largest);
    const weighted = (smallest: number): number =>
      (largest - smallest - meanRange) ** 2 *
      normalDensity(smallest) *
      (below - normalCdf(smallest)) ** (n - 2);
    return normalDensity(largest) * integrate(weighted, -to, Math.min(largest, -from), NODES);
  };
  return Math.sqrt(n * (n - 1) * integrate(givenLargest, from, to, NODES));
});

/** The mean standard deviation of n standard normals. */
export const c4 = remembered((n) => {
  // For large n the two log-gammas cancel, and 1 − c₄² would be mostly rounding error.
  if (n > 2000) return 1 - 1 / (4 * n) - 7 / (32 * n ** 2) - 19 / (128 * n ** 3);
  return Math.sqrt(2 / (n - 1)) * Math.exp(gammaln(n / 2) - gammaln((n - 1) / 2));
});

/** The mean and standard deviation of a measure of spread, for n standard normals. */
export interface SpreadConstants {
  centre: (n: number) => number;
  spread: (n: number) => number;
}

export const OF_RANGE: SpreadConstants = { centre: d2, spread: d3 };
export const OF_SD: SpreadConstants = { centre: c4, spread: (n) => Math.sqrt(1 - c4(n) ** 2) };
