import { Refusal } from '@shared/refusal';
import { nameKey, type Column } from '@shared/table';
import { timeColumn } from '@shared/time-column';
import { max, min, range } from 'd3-array';
import { namesAnIdentifier } from '../../import/layout/words';
import { isSameRow, rowCodes, type ColumnPair } from './cells';
import type { ColumnMatch } from './match-columns';
import { matchNamed, pairInTurn, type Sides } from './match-named';
import { isTelling, matchSequence } from './match-sequence';
import { Matching } from './matching';

/** A running number changes whenever a row is inserted above it or the export rolls, so it says nothing of the row. */
export function isCounter({ values }: Column, from = 0): boolean {
  return values.length - from > 2 && values.every((value, row) => row < from || value === row - from + 1);
}

export interface RowFacts {
  /** The columns that pick the rows of the table's charts. */
  series: string[];
  /** The first old row that the source still held when it was last read. */
  firstHeld: number;
  mayBeCorrected: Sides['mayBeCorrected'];
}

function sidesOf(columns: ColumnMatch[], { series, firstHeld, mayBeCorrected }: RowFacts): Sides {
  const shared = columns.flatMap(({ current, base, fresh }) =>
    base && fresh && !fresh.isOrigin ? { old: base, fresh, name: (current ?? base).name } : [],
  );
  if (shared.length === 0) {
    throw new Refusal(
      'The workbook has none of the columns that it had. If it is the wrong file, choose another.',
    );
  }
  const telling = shared.filter(({ old, fresh }) => !(isCounter(old, firstHeld) && isCounter(fresh)));
  const all = telling.length > 0 ? telling : shared;
  const isKey = ({ old }: ColumnPair): boolean => old.type !== 'number' || namesAnIdentifier(old.name);
  const time = timeColumn({ columns: all.map(({ old }) => old) });
  return {
    all,
    keys: all.filter(isKey),
    results: all.filter((pair) => !isKey(pair)),
    dates: all.filter(({ old }) => old === time),
    series: all.filter(({ name }) => series.map(nameKey).includes(nameKey(name))),
    oldCount: all[0].old.values.length,
    freshCount: all[0].fresh.values.length,
    mayBeCorrected,
  };
}

/** The first old row from which all the rest are the fresh table's first rows, or −1. */
export function overlapStart(pairs: ColumnPair[], from: number): number {
  const [oldCount, freshCount] = [pairs[0].old.values.length, pairs[0].fresh.values.length];
  let effort = 10 * (oldCount + freshCount);
  for (let start = Math.max(from, oldCount - freshCount); start < oldCount && effort > 0; start++) {
    let length = 0;
    while (start + length < oldCount && isSameRow(pairs, start + length, length)) length++;
    if (start + length === oldCount) return start;
    effort -= length;
  }
  return -1;
}

/** Whether the fresh rows below the overlap are later than all the old rows above it, and so none of them. */
function movesOn({ dates: [{ old, fresh }], oldCount }: Sides, start: number): boolean {
  if (old.type === 'text' || fresh.type === 'text') return false;
  const latestLeft = max(old.values.subarray(0, start)) ?? -Infinity;
  return (min(fresh.values.subarray(oldCount - start)) ?? Infinity) > latestLeft;
}

function hasNames({ keys, dates, oldCount, freshCount }: Sides): boolean {
  if (dates.length > 0) return true;
  const { fresh } = rowCodes(keys, oldCount, freshCount);
  return keys.length > 0 && new Set(fresh).size > freshCount / 2;
}

/**
 * Which row of the last reading is which of this one. Rows are known by their cells, then by their dates and names,
 * then by their neighbours; never by their number, which any inserted row would change.
 */
export function matchRows(columns: ColumnMatch[], facts: RowFacts): Matching {
  const sides = sidesOf(columns, facts);
  const { all, dates, oldCount, freshCount } = sides;
  const matching = new Matching(oldCount, freshCount);
  const start = overlapStart(all, facts.firstHeld);
  const pairOverlap = (isSure: boolean): Matching => {
    pairInTurn(matching, range(start, oldCount), range(freshCount), isSure);
    return matching;
  };
  // The usual day: rows were added below, and perhaps left from the top.
  const isUsual = dates.length > 0 ? start >= 0 && movesOn(sides, start) : start === facts.firstHeld;
  if (isUsual) return pairOverlap(true);
  const codes = rowCodes(all, oldCount, freshCount);
  if (hasNames(sides)) {
    matchNamed(matching, sides, codes);
    return matching;
  }
  if (start >= 0 && isTelling(codes, oldCount - start, oldCount - facts.firstHeld)) return pairOverlap(true);
  matchSequence(matching, sides, codes);
  return start >= 0 && matching.pairs().length === 0
    ? pairOverlap(isTelling(codes, oldCount - start))
    : matching;
}
