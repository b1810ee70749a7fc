import { gaussLegendre } from '../numerics/gauss-legendre';
import { remembered } from '../numerics/remembered';

/** Equal panels, each with the same Gauss–Legendre rule. */
export interface Grid {
  from: number;
  to: number;
  panels: number;
  nodes: Float64Array;
  weights: Float64Array;
}

/** In standard deviations of a step. */
const WIDEST_PANEL = 16;

/**
 * Nodes enough for ten digits, where one step of the chart has the standard deviation `scale`.
 * A grid that will be `cut` by a moving limit must interpolate as well as integrate, which takes more.
 */
export function gridOn(from: number, to: number, scale: number, cut: boolean): Grid {
  const panels = Math.ceil((to - from) / scale / WIDEST_PANEL) || 1;
  const width = (to - from) / panels;
  const rule = gaussLegendre(Math.ceil(cut ? (4 * width) / scale + 10 : (2.4 * width) / scale + 9));
  const count = rule.nodes.length;
  const nodes = new Float64Array(panels * count);
  const weights = new Float64Array(panels * count);
  for (let at = 0; at < nodes.length; at++) {
    nodes[at] = from + width * (Math.floor(at / count) + (rule.nodes[at % count] + 1) / 2);
    weights[at] = (width / 2) * rule.weights[at % count];
  }
  return { from, to, panels, nodes, weights };
}

function fillLegendre(x: number, values: Float64Array): Float64Array {
  values[0] = 1;
  values[1] = x;
  for (let m = 2; m < values.length; m++)
    values[m] = ((2 * m - 1) * x * values[m - 1] - (m - 1) * values[m - 2]) / m;
  return values;
}

const legendreTables = remembered((count) => ({
  atNodes: Array.from(gaussLegendre(count).nodes, (node) => fillLegendre(node, new Float64Array(count))),
  atCut: new Float64Array(count + 1),
}));

/**
 * Adds to each node `sign` times the share of its weight that integrates up to x: the integral of its
 * Lagrange polynomial, as a Legendre series. So one grid, and one matrix, serve a limit wherever it stands.
 */
export function addShareBelow(grid: Grid, x: number, sign: number, shares: Float64Array): void {
  const { from, to, panels, nodes } = grid;
  const count = nodes.length / panels;
  const place = Math.max(0, Math.min(panels, ((x - from) / (to - from)) * panels));
  const panel = Math.floor(place);
  for (let at = 0; at < panel * count; at++) shares[at] += sign;
  if (place === panel) return;
  const { atNodes, atCut } = legendreTables(count);
  fillLegendre(2 * (place - panel) - 1, atCut);
  for (let node = 0; node < count; node++) {
    const atNode = atNodes[node];
    let share = atCut[1] + 1;
    for (let m = 1; m < count; m++) share += atNode[m] * (atCut[m + 1] - atCut[m - 1]);
    shares[panel * count + node] += (sign * share) / 2;
  }
}
