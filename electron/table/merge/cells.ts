import { cellText, type Column } from '@shared/table';

/** A column as it was read before, and as it is read now. */
export interface ColumnPair {
  old: Column;
  fresh: Column;
}

/** Equal codes stand for equal cells, in either table. */
export interface Codes {
  old: Int32Array;
  fresh: Int32Array;
}

export function isSameCell(column: Column, row: number, other: Column, otherRow: number): boolean {
  const value = column.values[row];
  if (value === other.values[otherRow]) return true;
  const differs = column.type === other.type && !Number.isNaN(value);
  return !differs && cellText(column, row) === cellText(other, otherRow);
}

export function isSameRow(pairs: ColumnPair[], oldRow: number, freshRow: number): boolean {
  return pairs.every(({ old, fresh }) => isSameCell(old, oldRow, fresh, freshRow));
}

function coder(): (key: string | number) => number {
  const codes = new Map<string | number, number>();
  return (key) => {
    if (!codes.has(key)) codes.set(key, codes.size);
    return codes.get(key) ?? 0;
  };
}

/** A code for each row, from its cells in these columns. */
export function rowCodes(pairs: ColumnPair[], oldCount: number, freshCount: number): Codes {
  const codes = { old: new Int32Array(oldCount), fresh: new Int32Array(freshCount) };
  for (const pair of pairs) {
    const [ofCell, ofRow] = [coder(), coder()];
    const areOneType = pair.old.type === pair.fresh.type;
    for (const side of ['old', 'fresh'] as const) {
      const column = pair[side];
      codes[side] = codes[side].map((soFar, row) => {
        const value = column.values[row];
        const cell = ofCell(areOneType && !Number.isNaN(value) ? value : cellText(column, row));
        return ofRow(soFar * (oldCount + freshCount) + cell);
      });
    }
  }
  return codes;
}

/** Writes a cell into a column that is being built, whatever the types of the two. */
export function copyCell(from: Column, row: number, to: Column, at: number): void {
  if (to.type === 'text') {
    to.values[at] = cellText(from, row);
    return;
  }
  const isSameType = from.type !== 'text' && from.type === to.type;
  if (isSameType && from.unread.size === 0) {
    to.values[at] = from.values[row];
    return;
  }
  const text = isSameType ? (from.unread.get(row) ?? '') : cellText(from, row);
  const isPlainNumber = !isSameType && to.type === 'number' && text !== '' && String(Number(text)) === text;
  const value = isSameType ? from.values[row] : isPlainNumber ? Number(text) : NaN;
  to.values[at] = Number.isFinite(value) ? value : NaN;
  if (text !== '' && !(isPlainNumber && Number.isFinite(value))) to.unread.set(at, text);
}

export function blankColumn(like: Column, rowCount: number): Column {
  return like.type === 'text'
    ? { ...like, values: new Array<string>(rowCount).fill('') }
    : { ...like, values: new Float64Array(rowCount).fill(NaN), unread: new Map() };
}
