import { remembered } from './remembered';

export interface Quadrature {
  /** Rising, on (−1, 1). */
  nodes: Float64Array;
  weights: Float64Array;
}

/** The Legendre polynomial Pₙ and its slope at x, by the three-term recurrence. */
function legendre(n: number, x: number): { value: number; slope: number } {
  let before = 1;
  let value = x;
  for (let degree = 2; degree <= n; degree++) {
    const next = ((2 * degree - 1) * x * value - (degree - 1) * before) / degree;
    before = value;
    value = next;
  }
  return { value, slope: (n * (x * value - before)) / (x * x - 1) };
}

/** The n-point rule: the roots of Pₙ by Newton's method. The arrays are shared, so never change them. */
export const gaussLegendre = remembered((n): Quadrature => {
  const nodes = new Float64Array(n);
  const weights = new Float64Array(n);
  for (let i = 0; i < n / 2; i++) {
    let x = Math.cos((Math.PI * (i + 0.75)) / (n + 0.5));
    for (let step = Infinity; Math.abs(step) > 1e-14; x -= step) {
      const { value, slope } = legendre(n, x);
      step = value / slope;
    }
    nodes[i] = -x;
    nodes[n - 1 - i] = x;
    weights[i] = weights[n - 1 - i] = 2 / ((1 - x * x) * legendre(n, x).slope ** 2);
  }
  return { nodes, weights };
});

export function integrate(f: (x: number) => number, from: number, to: number, n: number): number {
  const { nodes, weights } = gaussLegendre(n);
  const half = (to - from) / 2;
  let sum = 0;
  for (let i = 0; i < n; i++) sum += weights[i] * f(from + half * (nodes[i] + 1));
  return half * sum;
}
