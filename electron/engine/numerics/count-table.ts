import { Refusal } from '@shared/refusal';
import { grouped } from '@shared/phrases';

/** The chance of each count from `lowest` on, as far as any matters. */
export interface CountTable {
  lowest: number;
  chances: Float64Array;
}

/** Beside the likeliest count. Rarer ones cannot move the longest ARL that is reported. */
const NEGLIGIBLE = 1e-30;
const LARGEST_MODE = 1e9;

/** Outward from the likeliest count, by the ratio of each chance to the one before, so that no factorial overflows. */
function tableAbout(mode: number, ratioAt: (count: number) => number): CountTable {
  if (!(mode <= LARGEST_MODE))
    throw new Refusal(`Run lengths are worked out for mean counts of at most ${grouped(LARGEST_MODE)}.`);
  const weights: number[] = [];
  let lowest = mode;
  for (let weight = 1; lowest > 0 && weight > NEGLIGIBLE; lowest--) {
    weight /= ratioAt(lowest);
    weights.push(weight);
  }
  weights.reverse();
  for (let count = mode + 1, weight = 1; weight > NEGLIGIBLE; count++) {
    weights.push(weight);
    weight *= ratioAt(count);
  }
  let total = 0;
  for (const weight of weights) total += weight;
  const chances = new Float64Array(weights.length);
  for (let place = 0; place < chances.length; place++) chances[place] = weights[place] / total;
  return { lowest, chances };
}

export function poissonTable(mean: number): CountTable {
  return tableAbout(Math.floor(mean), (count) => mean / count);
}

export function binomialTable(tested: number, proportion: number): CountTable {
  if (proportion >= 1) return { lowest: tested, chances: Float64Array.of(1) };
  const odds = proportion / (1 - proportion);
  return tableAbout(Math.floor((tested + 1) * proportion), (count) => (odds * (tested - count + 1)) / count);
}

/** The table of minus the count. */
export function negated({ lowest, chances }: CountTable): CountTable {
  return { lowest: -(lowest + chances.length - 1), chances: chances.toReversed() };
}

/** Item i is the chance of a count before place i, from 0 to the whole. */
export function chancesBefore({ chances }: CountTable): Float64Array {
  const before = new Float64Array(chances.length + 1);
  for (let place = 0; place < chances.length; place++) before[place + 1] = before[place] + chances[place];
  return before;
}

/** Item i is the chance of a count at place i or later. Summed from the far end, a tail keeps its digits. */
export function chancesFrom({ chances }: CountTable): Float64Array {
  const from = new Float64Array(chances.length + 1);
  for (let place = chances.length - 1; place >= 0; place--) from[place] = from[place + 1] + chances[place];
  return from;
}
