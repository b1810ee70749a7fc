import { limitOf } from '@shared/kinds/kinds';
import { effective, misaimed } from '@shared/kinds/schemes';
import { Refusal } from '@shared/refusal';
import { lengthText } from '@shared/wording/run-length-wording';
import type { Scheme } from '@shared/schema/scheme';
import { figure } from '@shared/phrases';
import { checkSize } from '../chains/process';
import { checkScheme } from '../charts/check-scheme';
import { Effort, SECONDS } from '../chains/effort';
import type { LimitSearch } from '../kinds/definition';
import { runLengthsOf } from '../kinds/kinds';
import { uncheckedRunLength, zeroState } from './run-length';

const CLOSE_ENOUGH = 1e-10;
const MOST_TRIES = 200;

/**
 * Where a rising function is 0, by secants kept inside the bracket that is known so far. The ends are
 * tried only if the search leads to them, and one is the answer if the root lies beyond it.
 */
function rootOf(rising: (x: number) => number, guess: number, least: number, most: number): number {
  const within = (x: number): number => Math.max(least, Math.min(most, x));
  let [low, high] = [-Infinity, Infinity];
  let before: { x: number; y: number } | undefined;
  let x = within(guess);
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const y = rising(x);
    if (Math.abs(y) < CLOSE_ENOUGH || x === (y > 0 ? least : most)) break;
    if (y > 0) high = x;
    else low = x;
    if (high - low < 1e-13 * x) break;
    let next = before ? x - (y * (x - before.x)) / (y - before.y) : x * (y > 0 ? 0.98 : 1.02);
    if (!(next > low && next < high)) next = (low + high) / 2;
    before = { x, y };
    x = within(Math.min(next, 2 * x + 1));
  }
  return x;
}

/** The least multiple of `step` at which a rising function is not below 0; `most` if there is none. */
function firstStepOf(
  rising: (x: number) => number,
  { guess, least, most }: LimitSearch,
  step: number,
): number {
  const at = (steps: number): number => Number((steps * step).toPrecision(12));
  const last = Math.floor(most / step);
  let below = Math.ceil(least / step - 1e-9) - 1;
  let above = Math.min(last, Math.max(below + 1, Math.ceil(guess / step)));
  while (above < last && rising(at(above)) < 0)
    [below, above] = [above, Math.min(last, Math.ceil(1.5 * above))];
  while (above - below > 1) {
    const middle = Math.floor((below + above) / 2);
    if (rising(at(middle)) < 0) below = middle;
    else above = middle;
  }
  return at(above);
}

/** The scheme with the h, or L, that gives this zero-state ARL in control; for counts, at least this. */
export function tuned(entered: Scheme, arl0: number, size: number, allowance = 4 * SECONDS): Scheme {
  const scheme = effective(entered);
  checkSize(scheme, size);
  const { key, name } = limitOf(scheme.kind);
  const search = runLengthsOf(scheme.kind).search(scheme, arl0, size);
  const { guess, least, most, step } = search;
  checkScheme({ ...scheme, [key]: most });
  const wrongSide = misaimed(scheme);
  if (wrongSide) throw new Refusal(wrongSide);
  const effort = new Effort(allowance);
  let reached = NaN;
  const excess = (value: number): number => {
    const { arl } = uncheckedRunLength({ ...scheme, [key]: value }, 0, zeroState(size), effort);
    reached = arl < 1e300 ? Math.max(1, arl) : 1e300;
    return Math.log(reached / arl0);
  };
  const found = step ? firstStepOf(excess, search, step) : rootOf(excess, guess, least, most);
  const isMet = step ? excess(found) >= 0 : Math.abs(reached / arl0 - 1) < 1e-4;
  if (isMet) return { ...scheme, [key]: found };
  const cannot = `No ${name} can reach an in-control ARL of ${figure(arl0)}`;
  const advice = (words: string): string => (key === 'h' ? ` Use a ${words}.` : '');
  if (reached < arl0) {
    throw new Refusal(
      `${cannot}: the most is ${lengthText(reached)}, at the limit of ${name} = ${figure(most)}.${advice('larger k')}`,
    );
  }
  const shortest = reached < 1e300 ? lengthText(reached) : 'more than 1e300';
  throw new Refusal(
    `${cannot}: the least possible is ${shortest}, with the smallest ${name}.` +
      advice(`smaller ${scheme.headStart > 0 ? 'k or head start' : 'k'}, or ask for a longer ARL`),
  );
}

/** h or L to the five figures that a person would type. */
export function rounded(scheme: Scheme): Scheme {
  const { key } = limitOf(scheme.kind);
  return { ...scheme, [key]: Number(figure(scheme[key])) };
}
