import { Refusal } from '@shared/refusal';
import { lengthText } from '@shared/wording/run-length-wording';
import { effective, hasSums } from '@shared/results/run-lengths';
import type { Scheme } from '@shared/schema/scheme';
import { figure } from '@shared/phrases';
import { checkScheme } from '../charts/check-scheme';
import { limitFactor } from '../charts/start-up-limits';
import { Effort, SECONDS } from '../chains/effort';
import { WIDEST, widestEwma } from '../chains/memory-charts';
import { uncheckedRunLength, zeroState } from './run-length';

const NARROWEST = 1e-7;
const CLOSE_ENOUGH = 1e-10;
const MOST_TRIES = 200;
const WIDEST_SHEWHART = 30;

/** The reference value that finds a shift soonest: half of it, in standard errors. */
export function referenceFor(shift: number, size: number): number {
  if (shift === 0) throw new Refusal('The shift to detect cannot be 0.');
  return (Math.abs(shift) * Math.sqrt(size)) / 2;
}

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

/** Siegmund's approximation, roughly inverted. */
function guessAtH({ k, sides }: Scheme, arl0: number): number {
  const oneSided = sides === 'both' ? 2 * arl0 : arl0;
  const diffusion = Math.sqrt(oneSided);
  const b = k * diffusion < 1e-3 ? diffusion : Math.log1p(2 * k * k * oneSided + 2 * k * diffusion) / (2 * k);
  return Math.max(0.1, b - 1.166);
}

function searchRange(scheme: Scheme, arl0: number): [guess: number, least: number, most: number] {
  if (!hasSums(scheme.kind))
    return [2.5, NARROWEST, scheme.kind === 'ewma' ? widestEwma(scheme.lambda) : WIDEST_SHEWHART];
  const least = (scheme.headStart / limitFactor(scheme)(1)) * (1 + NARROWEST) + NARROWEST;
  return [guessAtH(scheme, arl0), least, WIDEST];
}

/** The scheme with the h, or L, that gives this zero-state ARL in control. */
export function tuned(entered: Scheme, arl0: number, size: number): Scheme {
  const scheme = effective(entered);
  const key = hasSums(scheme.kind) ? 'h' : 'width';
  const [guess, least, most] = searchRange(scheme, arl0);
  checkScheme({ ...scheme, [key]: most });
  const effort = new Effort(4 * SECONDS);
  let reached = NaN;
  const excess = (value: number): number => {
    const { arl } = uncheckedRunLength({ ...scheme, [key]: value }, 0, zeroState(size), effort);
    reached = arl < 1e300 ? Math.max(1, arl) : 1e300;
    return Math.log(reached / arl0);
  };
  const found = rootOf(excess, guess, least, most);
  if (Math.abs(reached / arl0 - 1) < 1e-4) return { ...scheme, [key]: found };
  const name = key === 'h' ? 'h' : 'L';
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
  const key = hasSums(scheme.kind) ? 'h' : 'width';
  return { ...scheme, [key]: Number(figure(scheme[key])) };
}
