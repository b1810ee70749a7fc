// Where k is a simple fraction, a CUSUM of counts has few states, and its excursions can be summed without following them.
import { TIE } from '../numerics/tolerance';
import { withToeplitzSolver } from '../numerics/toeplitz';
import type { Effort } from './effort';
import type { CountSum, Totals } from './excursions';

/** Beyond these, following the excursion is quicker. */
const MOST_PARTS = 5;
const MOST_STATES = 500;
/** In multiplications, for each pair of states. */
const PAIR_COST = 8;

const isWhole = (value: number): boolean => Math.abs(value - Math.round(value)) < TIE / MOST_STATES;

/** Into how many parts a count is cut, so that k and the head start are whole; null if no few will do. */
function partsOf(k: number, headStart: number): number | null {
  for (let parts = 1; parts <= MOST_PARTS; parts++)
    if (isWhole(k * parts) && isWhole(headStart * parts)) return parts;
  return null;
}

/** By n + a step from −n to n: its chance, that of it or a lower one, and that of a higher one. */
function stepsOf(
  { table, k }: CountSum,
  parts: number,
  n: number,
): Record<'exactly' | 'atMost' | 'over', number[]> {
  const exactly: number[] = [];
  for (let place = 0; place <= 2 * n; place++) exactly.push(0);
  const lowest = n + table.lowest * parts - Math.round(k * parts);
  let below = 0;
  let above = 0;
  for (let count = 0; count < table.chances.length; count++) {
    const place = lowest + count * parts;
    if (place < 0) below += table.chances[count];
    else if (place > 2 * n) above += table.chances[count];
    else exactly[place] = table.chances[count];
  }
  const atMost = exactly.slice();
  const over = exactly.slice();
  for (let place = 0; place <= 2 * n; place++) {
    atMost[place] = below += exactly[place];
    over[2 * n - place] = above;
    above += exactly[2 * n - place];
  }
  return { exactly, atMost, over };
}

/** Of the excursions from the head start and from 0; null if the lattice is too fine. */
export function latticeTotals(
  sum: CountSum,
  headStart: number,
  effort: Effort,
): { opening: Totals; cycle: Totals } | null {
  const parts = partsOf(sum.k, headStart);
  const n = parts === null ? Infinity : Math.floor(sum.h * (1 + TIE) * parts);
  if (parts === null || n > MOST_STATES) return null;
  effort.spend(PAIR_COST * n * n + sum.table.chances.length);
  const { exactly, atMost, over } = stepsOf(sum, parts, n);
  const diagonals = exactly.slice();
  for (let place = 0; place <= 2 * n; place++) diagonals[place] = Number(place === n) - exactly[place];

  function totalsFrom(start: number, visitsFrom: (masses: number[]) => number[]): Totals {
    // For the states from 1 to n: the chance of being there, summed over all steps t, and the same weighted by t.
    const visits = visitsFrom(exactly.slice(n + 1 - start, 2 * n + 1 - start));
    const weighted = visitsFrom(visits);
    const going = { sum: 1, weighted: 0 };
    const returns = { sum: atMost[n - start], weighted: atMost[n - start] };
    let signal = over[2 * n - start];
    for (let i = 0; i < n; i++) {
      going.sum += visits[i];
      going.weighted += weighted[i];
      returns.sum += visits[i] * atMost[n - 1 - i];
      returns.weighted += (visits[i] + weighted[i]) * atMost[n - 1 - i];
      signal += visits[i] * over[2 * n - 1 - i];
    }
    return { going, returns, signal };
  }
  return withToeplitzSolver(diagonals, n, (solve) => {
    const cycle = totalsFrom(0, solve);
    return { cycle, opening: headStart === 0 ? cycle : totalsFrom(Math.round(headStart * parts), solve) };
  });
}
