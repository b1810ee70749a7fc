import { range, rollup, sum } from 'd3-array';
import { lcs } from 'fast-myers-diff';
import { isSameRow, type Codes } from './cells';
import { alike, pairInTurn, type Sides } from './match-named';
import { longestRising, outwards, type Gap, type Matching, type Pair } from './matching';

/** Rows are taken to be the same only where they would agree by chance less often than this. */
const BY_CHANCE = 0.01;
/** Exports that overlap at all mostly overlap widely, so a sliver of agreement needs to be far less likely. */
const SLIVER_BY_CHANCE = 0.0001;
const LONGEST_WINDOW = 64;
/** Myers's diff takes time in proportion to the product of the lengths, at worst. */
const MOST_COMPARED = 4_000_000;

/** The chance that two different results read alike. */
function luckOf({ old }: Codes): number {
  const counts = rollup(
    old,
    ({ length }) => length,
    (code) => code,
  );
  const twins = sum(counts.values(), (count) => (count * (count - 1)) / 2);
  return (twins + 1) / ((old.length * (old.length - 1)) / 2 + 2);
}

/** Whether so many rows in a row, at one of so many places, agree too well for chance. */
export function isTelling(codes: Codes, length: number, places = 1): boolean {
  const isSliver = length < Math.min(codes.old.length, codes.fresh.length) / 4;
  return places * luckOf(codes) ** length < (isSliver ? SLIVER_BY_CHANCE : BY_CHANCE);
}

/** Where each stretch of this many rows starts, by its hash; −1 for one that occurs twice. */
function uniqueWindows(codes: Int32Array, width: number): Map<number, number> {
  const starts = new Map<number, number>();
  for (let start = 0; start + width <= codes.length; start++) {
    let hash = 0;
    for (let at = start; at < start + width; at++) hash = (Math.imul(hash, 0x01000193) + codes[at] + 1) | 0;
    starts.set(hash, starts.has(hash) ? -1 : start);
  }
  return starts;
}

/** Stretches too long to agree by chance, which each table has once. */
function anchors(codes: Codes): Pair[] {
  const needed = Math.log(BY_CHANCE / (codes.old.length * codes.fresh.length)) / Math.log(luckOf(codes));
  const width = Math.max(2, Math.ceil(needed));
  if (width > LONGEST_WINDOW) return [];
  const inFresh = uniqueWindows(codes.fresh, width);
  const pairs = [...uniqueWindows(codes.old, width)].map(([hash, old]): Pair => [
    old,
    inFresh.get(hash) ?? -1,
  ]);
  const agrees = ([old, fresh]: Pair): boolean =>
    old >= 0 &&
    fresh >= 0 &&
    range(width).every((step) => codes.old[old + step] === codes.fresh[fresh + step]);
  return longestRising(pairs.filter(agrees));
}

function commonRows(codes: Codes, olds: number[], freshes: number[]): Pair[] {
  if (olds.length * freshes.length > MOST_COMPARED) return [];
  const stretches = lcs(
    olds.map((old) => codes.old[old]),
    freshes.map((fresh) => codes.fresh[fresh]),
  );
  return [...stretches].flatMap(([old, fresh, length]) =>
    range(length).map((step): Pair => [olds[old + step], freshes[fresh + step]]),
  );
}

/** For a table too short or too regular to have anchors: it is the same one if nearly all of it is still there. */
function pairNearlyAll(matching: Matching, codes: Codes, { mayBeCorrected }: Sides): void {
  const olds = matching.freeOlds().filter(mayBeCorrected);
  const common = commonRows(codes, olds, matching.freeFreshes().slice(0, olds.length + 3));
  const mostLost = olds.length < 3 ? 0 : Math.max(1, olds.length / 20);
  if (olds.length - common.length <= mostLost) for (const [old, fresh] of common) matching.pair(old, fresh);
}

/** The same rows in another order. Of those that read alike, only a name can tell which is which. */
function pairResorted(matching: Matching, codes: Codes, sides: Sides): boolean {
  const olds = matching.freeOlds().filter(sides.mayBeCorrected);
  const groups = alike(olds, matching.freeFreshes(), codes);
  const found = sum(groups, ([rows, twins]) => Math.min(rows.length, twins.length));
  const areAllThere = found === olds.length && found === sides.freshCount;
  if (found < 0.9 * olds.length || (groups.length < olds.length / 2 && !areAllThere)) return false;
  for (const [rows, twins] of groups) {
    const isSure = rows.length === twins.length && (rows.length === 1 || sides.keys.length > 0);
    pairInTurn(matching, rows, twins, isSure);
  }
  return true;
}

/** Beyond the last pair, one row was corrected, removed or added if all the rest then agree. */
function pairEdge(matching: Matching, codes: Codes, gap: Gap): void {
  const [olds, freshes] = outwards(gap);
  for (const [oldSkip, freshSkip] of [
    [1, 1],
    [1, 0],
    [0, 1],
  ]) {
    const rest = olds.slice(oldSkip, oldSkip + freshes.length - freshSkip);
    if (rest.length === 0 || rest.some((old, at) => codes.old[old] !== codes.fresh[freshes[at + freshSkip]]))
      continue;
    return pairInTurn(matching, rest, freshes.slice(freshSkip), true);
  }
}

/** What is left between pairs was corrected, for sure only where as many rows came as went. */
function pairCorrections(matching: Matching, codes: Codes, { keys, mayBeCorrected }: Sides): void {
  for (const gap of matching.gaps()) {
    const [olds, freshes] = outwards(gap);
    const isInPlace = olds.length === freshes.length && (gap.place === 'inside' || olds.length === 1);
    for (let at = 0; at < Math.min(olds.length, freshes.length); at++) {
      const [old, fresh] = [olds[at], freshes[at]];
      const isSame = codes.old[old] === codes.fresh[fresh];
      if (isSame || mayBeCorrected(old)) matching.pair(old, fresh, isInPlace && isSameRow(keys, old, fresh));
    }
  }
}

/** Matches rows that only their order tells apart, such as a bare column of results. */
export function matchSequence(matching: Matching, sides: Sides, codes: Codes): void {
  const anchored = anchors(codes);
  const isAligned = anchored.length > 0.3 * Math.min(sides.oldCount, sides.freshCount);
  if (isAligned) for (const [old, fresh] of anchored) matching.pair(old, fresh);
  else pairNearlyAll(matching, codes, sides);
  if (matching.pairs().length === 0) {
    if (pairResorted(matching, codes, sides)) return;
    for (const [old, fresh] of anchored) matching.pair(old, fresh);
  }
  matching.extend((old, fresh) => codes.old[old] === codes.fresh[fresh]);
  for (const gap of matching.gaps()) {
    if (gap.place !== 'inside') pairEdge(matching, codes, gap);
    else if (gap.olds.length !== gap.freshes.length)
      for (const [old, fresh] of commonRows(codes, gap.olds, gap.freshes)) matching.pair(old, fresh);
  }
  pairCorrections(matching, codes, sides);
}
