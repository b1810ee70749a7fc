import { group } from 'd3-array';
import { isSameRow, rowCodes, type Codes, type ColumnPair } from './cells';
import { outwards, type Matching } from './matching';
import { rises } from './time-order';

/** The columns of two readings, by what they say of a row. */
export interface Sides {
  all: ColumnPair[];
  /** Those that say which result it is: dates, lots and names. */
  keys: ColumnPair[];
  /** Those that say what was measured. */
  results: ColumnPair[];
  dates: ColumnPair[];
  /** Those that pick a chart's rows. */
  series: ColumnPair[];
  oldCount: number;
  freshCount: number;
  /** False for a row that had already left the source or was deleted here: only its very like is that row again. */
  mayBeCorrected: (old: number) => boolean;
}

/** The free rows of both tables that share a code, in their order. */
export function alike(olds: number[], freshes: number[], codes: Codes): [number[], number[]][] {
  const candidates = group(freshes, (fresh) => codes.fresh[fresh]);
  const groups = [...group(olds, (old) => codes.old[old])];
  return groups.flatMap(([code, rows]): [number[], number[]][] => {
    const twins = candidates.get(code);
    return twins ? [[rows, twins]] : [];
  });
}

export function pairInTurn(matching: Matching, olds: number[], freshes: number[], isSure: boolean): void {
  olds.slice(0, freshes.length).forEach((old, at) => matching.pair(old, freshes[at], isSure));
}

/** Where one of several identical rows has come or gone, their neighbours tell which are which. */
function pairIdentical(matching: Matching, codes: Codes): void {
  const groups = (): [number[], number[]][] => alike(matching.freeOlds(), matching.freeFreshes(), codes);
  for (const [olds, freshes] of groups())
    if (olds.length === freshes.length) pairInTurn(matching, olds, freshes, true);
  matching.extend((old, fresh) => codes.old[old] === codes.fresh[fresh]);
  for (const [olds, freshes] of groups()) pairInTurn(matching, olds, freshes, true);
}

function pairBy(matching: Matching, sides: Sides, columns: ColumnPair[], isTelling: boolean): void {
  const [olds, freshes] = [matching.freeOlds().filter(sides.mayBeCorrected), matching.freeFreshes()];
  if (olds.length === 0 || freshes.length === 0) return;
  const codes = rowCodes(columns, sides.oldCount, sides.freshCount);
  for (const [rows, twins] of alike(olds, freshes, codes)) {
    pairInTurn(matching, rows, twins, isTelling && rows.length === twins.length);
  }
}

/** A row that keeps its place and its results has had its date or name corrected. */
function pairByPlace(matching: Matching, { results, mayBeCorrected }: Sides): void {
  const isInOrder = rises(matching.pairs().map(([, fresh]) => fresh));
  if (results.length === 0 || !isInOrder) return;
  for (const gap of matching.gaps()) {
    const [olds, freshes] = outwards({ ...gap, olds: gap.olds.filter(mayBeCorrected) });
    for (let at = 0; at < Math.min(olds.length, freshes.length); at++) {
      if (!isSameRow(results, olds[at], freshes[at])) break;
      matching.pair(olds[at], freshes[at], gap.place === 'inside' && olds.length === freshes.length);
    }
  }
}

/** Matches rows that have a date or a name of their own, in whatever order they come. */
export function matchNamed(matching: Matching, sides: Sides, codes: Codes): void {
  const { keys, dates, results, series } = sides;
  pairIdentical(matching, codes);
  const identical = matching.pairs().length;
  pairBy(matching, sides, keys, true);
  const corrected = matching.pairs().length - identical;
  if (dates.length > 0) pairBy(matching, sides, [...dates, ...results], true);
  pairByPlace(matching, sides);
  if (dates.length > 0) pairBy(matching, sides, [...dates, ...series], false);
  // Another day's file has the same times or sample places with other results, and one may agree by chance.
  const datesTell = dates.some(({ fresh }) => fresh.values.some((date) => date !== fresh.values[0]));
  if (!datesTell && corrected > 4 * identical) matching.doubtAll();
}
