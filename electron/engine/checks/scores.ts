/** Wallace's (1959) normal deviate with the same tail as Student's t. */
export function normalFromT(t: number, freedom: number): number {
  const size = Math.sqrt(freedom * Math.log1p((t * t) / freedom));
  return (Math.sign(t) * size * (8 * freedom + 1)) / (8 * freedom + 3);
}

/** Wilson and Hilferty's (1931) normal deviate with the same tail as a ratio s²/σ². */
export function normalFromVarianceRatio(ratio: number, freedom: number): number {
  const variance = 2 / (9 * freedom);
  return (Math.cbrt(ratio) - 1 + variance) / Math.sqrt(variance);
}

/**
 * One of `count` results, measured from their mean in their own standard deviations, cannot lie far out when they
 * are few. This gives the normal deviate that is as rare, by way of its t against the others.
 */
export function normalFromResidual(residual: number, count: number): number {
  const share = Math.min((residual * residual * count) / (count - 1) ** 2, 1 - 1e-9);
  const t = Math.sign(residual) * Math.sqrt(((count - 2) * share) / (1 - share));
  return normalFromT(t, count - 2);
}
