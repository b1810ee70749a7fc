// A one-sided CUSUM of a gamma variate X, such as a sample variance, as a chain.
//
// Both sides are followed as t → t + X − k on (0, h): t is the upper sum, or h less the lower one. The density of X
// starts abruptly at 0, which defeats Nyström's method, so the run length is taken as a polynomial on each panel and
// integrated against the density itself. It bends at each multiple of k like a power of the square root of the distance
// to it, so panels end there, and the polynomials are in that square root.
import gammainc from '@stdlib/math-base-special-gammainc';
import gammaln from '@stdlib/math-base-special-gammaln';
import { gaussLegendre } from '../numerics/gauss-legendre';
import type { Chain, Departure } from './chain';
import type { Effort } from './effort';
import { Transitions } from './transitions';

export interface Gamma {
  shape: number;
  mean: number;
}

export interface GammaSum {
  k: number;
  h: number;
  headStart: number;
  side: 'upper' | 'lower';
}

/** A stretch of t, and the next place at or above it where the run length bends. */
export interface Panel {
  from: number;
  to: number;
  bend: number;
}

const NODES = gaussLegendre(14).nodes;
const QUADRATURE = gaussLegendre(20);
/** The bend at the mth multiple of k is of the power m·shape. From this power on, a polynomial follows it unaided. */
const SMOOTH_POWER = 6;
/** A step further out than this, in the logarithm of its chance, cannot matter to any ARL that is reported. */
const FAR_TAIL = 80;
/** In multiplications, from one point to one panel. */
const PANEL_COST = 2000;

const BARYCENTRIC = NODES.map((node) =>
  NODES.reduce((weight, other) => (other === node ? weight : weight / (node - other)), 1),
);

/** The θ at which a sum that drifts to its floor climbs by x with a chance of about e^(−θx); 0 if it drifts away. */
export function steepnessOf({ k, side }: GammaSum, { shape, mean }: Gamma): number {
  const sign = side === 'upper' ? 1 : -1;
  if (sign * (mean - k) >= 0) return 0;
  const rate = shape / mean;
  const isPast = (theta: number): boolean =>
    !(-shape * Math.log1p((-sign * theta) / rate) < sign * theta * k);
  let [low, high] = [0, rate];
  while (high < 1e300 && !isPast(high)) high *= 2;
  for (let round = 0; round < 50; round++) {
    const middle = (low + high) / 2;
    if (isPast(middle)) high = middle;
    else low = middle;
  }
  return low;
}

export function panelsOf({ k, h }: GammaSum, shape: number, widest: number, effort: Effort): Panel[] {
  effort.spend((h / widest) * NODES.length * PANEL_COST);
  const bends = k > 0 ? Math.ceil(SMOOTH_POWER / shape) : 0;
  const panels: Panel[] = [];
  for (let start = 0, multiple = 1; start < h; multiple++) {
    const next = multiple <= bends ? multiple * k : h + k;
    const end = next < h * (1 - 1e-9) ? next : h;
    const count = Math.ceil((end - start) / widest) || 1;
    const edge = (place: number): number => (place === count ? end : start + ((end - start) * place) / count);
    for (let place = 0; place < count; place++)
      panels.push({ from: edge(place), to: edge(place + 1), bend: Math.max(next, end) });
    start = end;
  }
  return panels;
}

/** The square root of the distance to the bend, at the panel's middle, and how far it changes towards either end. */
function rootsOf({ from, to, bend }: Panel): { middle: number; half: number } {
  const [far, near] = [Math.sqrt(bend - from), Math.sqrt(bend - to)];
  return { middle: (far + near) / 2, half: (near - far) / 2 };
}

function nodesOf(panel: Panel): number[] {
  const { middle, half } = rootsOf(panel);
  return Array.from(NODES, (node) => panel.bend - (middle + half * node) ** 2);
}

/** Shares a chance out among a panel's nodes, by their Lagrange polynomials at a place from −1 to 1. */
function share(chance: number, place: number, masses: Float64Array, offset: number): void {
  const hit = NODES.indexOf(place);
  if (hit >= 0) return void (masses[offset + hit] += chance);
  let sum = 0;
  for (let j = 0; j < NODES.length; j++) sum += BARYCENTRIC[j] / (place - NODES[j]);
  for (let j = 0; j < NODES.length; j++)
    masses[offset + j] += (chance * BARYCENTRIC[j]) / (place - NODES[j]) / sum;
}

/** Adds the chances that `origin` + X lands on the panel. With X = reach·cos²φ, the integrand is smooth at both ends. */
function land(origin: number, panel: Panel, gamma: Gamma, masses: Float64Array, offset: number): void {
  const { shape, mean } = gamma;
  if (panel.to <= origin) return;
  const rate = shape / mean;
  const reach = panel.bend - origin;
  const angleAt = (t: number): number =>
    Math.atan2(Math.sqrt(panel.bend - t), Math.sqrt(Math.max(0, t - origin)));
  const [least, most] = [angleAt(panel.to), angleAt(panel.from)];
  const { middle, half } = rootsOf(panel);
  const logScale = gammaln(shape);
  for (let point = 0; point < QUADRATURE.nodes.length; point++) {
    const angle = least + ((most - least) * (QUADRATURE.nodes[point] + 1)) / 2;
    const scaled = rate * reach * Math.cos(angle) ** 2;
    const density = Math.exp(shape * Math.log(scaled) - scaled - logScale) * Math.tan(angle);
    const place = (Math.sqrt(reach) * Math.sin(angle) - middle) / half;
    share((most - least) * QUADRATURE.weights[point] * density, place, masses, offset);
  }
}

export function gammaChain(sum: GammaSum, panels: Panel[], gamma: Gamma, effort: Effort): Chain {
  const { k, h, headStart, side } = sum;
  const { shape, mean } = gamma;
  const longestStep = (mean / shape) * (shape + Math.sqrt(2 * shape * FAR_TAIL) + FAR_TAIL);
  const nodes = panels.flatMap(nodesOf);
  const first = new Int32Array(nodes.length);
  const end = new Int32Array(nodes.length);
  for (let i = 0, low = 0, high = 0; i < nodes.length; i++) {
    while (panels[low].to < nodes[i] - k) low++;
    while (high < panels.length && panels[high].from <= nodes[i] + longestStep) high++;
    first[i] = low * NODES.length;
    end[i] = high * NODES.length;
    effort.spend((high - low) * PANEL_COST + (i - first[i]) * (end[i] - i));
  }

  function exitsFrom(t: number): { leak: number; signal: number } {
    const under = gammainc((Math.max(0, k - t) * shape) / mean, shape, true, false);
    const over = gammainc(((h + k - t) * shape) / mean, shape, true, true);
    return { leak: under + over, signal: side === 'upper' ? over : under };
  }
  const transitions = new Transitions(first, end);
  const signal = new Float64Array(nodes.length);
  for (const [i, t] of nodes.entries()) {
    for (let j = first[i]; j < end[i]; j += NODES.length)
      land(t - k, panels[j / NODES.length], gamma, transitions.values, transitions.base[i] + j);
    const exits = exitsFrom(t);
    transitions.leak[i] = exits.leak;
    signal[i] = exits.signal;
  }

  function departure(value: number): Departure {
    const t = side === 'upper' ? value : h - value;
    const masses = new Float64Array(nodes.length);
    for (const [place, panel] of panels.entries()) land(t - k, panel, gamma, masses, place * NODES.length);
    return { masses, signal: exitsFrom(t).signal };
  }
  const floor = departure(0);
  return { transitions, signal, floor, start: headStart === 0 ? floor : departure(headStart) };
}
