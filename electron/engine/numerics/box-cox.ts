import { LARGEST_LAMBDA } from '@shared/schema/chart-settings';

const CLOSE_ENOUGH = 1e-8;
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** (x^λ − 1)/λ, from ln x. */
function boxCoxOfLog(log: number, lambda: number): number {
  return lambda === 0 ? log : Math.expm1(lambda * log) / lambda;
}

/** The sum of squares within groups. Scaled to a geometric mean of 1, results need no Jacobian beside it. */
function squaresAt(groups: Float64Array[], centre: number, lambda: number): number {
  let squares = 0;
  for (const logs of groups) {
    let mean = 0;
    for (let at = 0; at < logs.length; at++) {
      const offset = boxCoxOfLog(logs[at] - centre, lambda) - mean;
      mean += offset / (at + 1);
      squares += (offset * offset * at) / (at + 1);
    }
  }
  return Number.isNaN(squares) ? Infinity : squares;
}

/**
 * The λ in [−5, 5] of greatest likelihood (Box and Cox 1964), for groups of logarithms of results. Each
 * group has its own mean, so that a change of lot is not taken for skew. Found by golden section.
 */
export function likeliestLambda(groups: Float64Array[]): number {
  let total = 0;
  let count = 0;
  for (const logs of groups) {
    total += logs.reduce((sum, log) => sum + log, 0);
    count += logs.length;
  }
  const probe = (lambda: number): { lambda: number; squares: number } => ({
    lambda,
    squares: squaresAt(groups, total / count, lambda),
  });
  let low = -LARGEST_LAMBDA;
  let high = LARGEST_LAMBDA;
  let left = probe(high - GOLDEN * (high - low));
  let right = probe(low + GOLDEN * (high - low));
  while (high - low > CLOSE_ENOUGH) {
    if (left.squares < right.squares) {
      high = right.lambda;
      right = left;
      left = probe(high - GOLDEN * (high - low));
    } else {
      low = left.lambda;
      left = right;
      right = probe(low + GOLDEN * (high - low));
    }
  }
  return Number(((low + high) / 2).toFixed(6));
}
