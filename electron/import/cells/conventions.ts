import type { DateOrder, Decimal } from '@shared/schema/import-options';
import { median } from 'd3-array';
import { annotatedNumber, namedQuantity } from './annotated-numbers';
import { decimalsUnder, TAG, type CellColumn } from './cell-column';
import { beyondLimit, readsTwoWays, writtenNumber, type WrittenNumber } from './numbers';

/** What a column's own cells show of how it was written. */
export interface Evidence<Convention> {
  /** The one convention that fits, or that fits most cells; null if the cells do not tell. */
  shown: Convention | null;
  /** Some cells fit only one convention and some only the other. */
  mixed: boolean;
  /** Most cells fit only the convention that is shown, so no option can mean them. */
  certain?: boolean;
  /** The first cell that reads two ways, or −1. */
  doubtful: number;
}

const SAMPLE = 200;

/** The number in a cell, whatever flag or uncertainty stands beside it. */
export function resultIn(text: string): WrittenNumber | null {
  return writtenNumber(text) ?? writtenNumber((annotatedNumber(text) ?? namedQuantity(text))?.bare ?? '');
}

function numberOrLimit(text: string): WrittenNumber | null {
  return resultIn(beyondLimit(text)?.limit ?? text);
}

/** Beside 987, "1,012" is a thousand and twelve; beside 12, "12,125" is twelve and an eighth. */
function nearer(plain: number[], doubtful: WrittenNumber[]): Decimal | null {
  if (doubtful.length === 0) return null;
  const size = (values: number[]): number => Math.log10(median(values, Math.abs) ?? NaN);
  const distance = (mark: Decimal): number =>
    Math.abs(size(doubtful.map((each) => each[mark])) - size(plain));
  if (distance('point') < 1) return 'point';
  return distance('comma') < 1 ? 'comma' : null;
}

function mayGroupThousands(tag: number, value: number): boolean {
  return decimalsUnder(tag) === 3 && Math.abs(value) >= 1 && Math.abs(value) < 1000;
}

export function decimalEvidence(cells: CellColumn): Evidence<Decimal> {
  const only = { point: 0, comma: 0 };
  const plain: number[] = [];
  const twoWays: WrittenNumber[] = [];
  let doubtful = -1;
  function weigh(written: WrittenNumber | null, row: number): void {
    if (!written) return;
    if (Number.isNaN(written.comma)) only.point++;
    else if (Number.isNaN(written.point)) only.comma++;
    else if (readsTwoWays(written)) {
      if (doubtful < 0) doubtful = row;
      if (twoWays.length < SAMPLE) twoWays.push(written);
    } else if (plain.length < SAMPLE) plain.push(written.point);
  }
  for (let row = 0; row < cells.length; row++) {
    const tag = cells.tags[row];
    if (tag === TAG.number || tag === TAG.point) {
      if (plain.length < SAMPLE) plain.push(cells.values[row]);
      else row = cells.endOfRun(row);
    } else if (tag > TAG.point && !mayGroupThousands(tag, cells.values[row])) {
      if (tag < TAG.comma) only.point++;
      else only.comma++;
    } else if (tag === TAG.text || (tag > TAG.point && twoWays.length < SAMPLE)) {
      weigh(numberOrLimit(cells.text(row)), row);
    }
  }
  const mixed = only.point > 0 && only.comma > 0;
  if (only.point + only.comma > 0)
    return {
      shown: only.point >= only.comma ? 'point' : 'comma',
      mixed,
      doubtful,
      certain: !mixed && only.point + only.comma >= twoWays.length,
    };
  return { shown: nearer(plain, twoWays), mixed, doubtful };
}

/** In "25-03-13", "25-03-14", "25-03-15" it is the day that moves, not the year. */
function startsWithYear(cells: CellColumn): boolean {
  const parts = cells.first(SAMPLE).flatMap((cell) => {
    const match =
      typeof cell === 'string' && /^(\d\d)[-/.](?:0?[1-9]|1[0-2])[-/.]([0-2]\d|3[01])\b/.exec(cell);
    return match ? [match] : [];
  });
  const [firsts, lasts] = [1, 2].map((at) => new Set(parts.map((match) => match[at])).size);
  return lasts > 2 && lasts > 2 * firsts;
}

export function dateEvidence(cells: CellColumn): Evidence<DateOrder> {
  const only = { dmy: 0, mdy: 0, ymd: 0 };
  let doubtful = -1;
  let dotted = true;
  for (let row = 0; row < cells.length; row++) {
    if (cells.tags[row] !== TAG.text) row = cells.endOfRun(row);
    const written = cells.writtenDate(row);
    if (!written || written.dmy === written.mdy) continue;
    dotted &&= written.dotted;
    if (Number.isNaN(written.mdy)) only[Number.isNaN(written.dmy) ? 'ymd' : 'dmy']++;
    else if (Number.isNaN(written.dmy)) only.mdy++;
    else if (doubtful < 0) doubtful = row;
  }
  const mixed = only.dmy > 0 && only.mdy > 0;
  if (only.ymd > only.dmy + only.mdy || startsWithYear(cells))
    return { shown: 'ymd', mixed: false, doubtful };
  if (only.dmy + only.mdy > 0) return { shown: only.dmy >= only.mdy ? 'dmy' : 'mdy', mixed, doubtful };
  return { shown: dotted && doubtful >= 0 ? 'dmy' : null, mixed, doubtful };
}

/** A cell that only the other mark can have written is read by that mark: "12,5" is never anything but 12.5. */
export function numberUnder(written: WrittenNumber, mark: Decimal): number {
  return Number.isNaN(written[mark]) ? written[mark === 'point' ? 'comma' : 'point'] : written[mark];
}
