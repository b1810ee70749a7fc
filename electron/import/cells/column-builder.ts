import type { Cell } from './cell';
import { CellColumn, TAG } from './cell-column';

const FIRST_CAPACITY = 16;
/** Room that is never written to takes no memory, and large steps spare copying. */
const GROWTH = 4;
/** A column with more different texts than this holds dates or serial numbers, which are not worth looking up. */
const MOST_LOOKED_UP = 4096;
/** A double gives this many digits back as they were written. */
const MOST_DIGITS = 15;
const POWERS = Array.from({ length: MOST_DIGITS + 1 }, (_, power) => Number(`1e${power}`));
const [MINUS, POINT, COMMA, ZERO] = [...'-.,0'].map((character) => character.charCodeAt(0));
/** Room for the longest plain number, with its sign and its mark. */
const SPELT = Buffer.alloc(MOST_DIGITS + 2);

/** Collects a column's cells from the top down. Rows that are passed over are blank. */
export class ColumnBuilder {
  private tags = new Uint8Array(FIRST_CAPACITY);
  private values = new Float64Array(FIRST_CAPACITY);
  private readonly texts: string[] = [];
  private readonly places = new Map<string, number>();

  set(row: number, tag: number, value: number): void {
    if (row >= this.tags.length) this.resize(GROWTH * row);
    this.tags[row] = tag;
    this.values[row] = value;
  }

  setCell(row: number, cell: Cell): void {
    if (typeof cell === 'number') this.set(row, TAG.number, cell);
    else if (typeof cell === 'object') this.set(row, TAG[cell.kind], cell.value);
    else if (cell !== '' && !this.setIfNumberText(row, cell))
      this.set(row, TAG.text, this.placeOf(cell, row));
  }

  finish(length: number): CellColumn {
    if (length > this.tags.length) this.resize(length);
    return new CellColumn(this.tags.subarray(0, length), this.values.subarray(0, length), this.texts);
  }

  /** Takes "12", "-0.50" and "12,4", but nothing that would not come back as written, such as "007" or "+1". */
  setIfNumber(row: number, bytes: Uint8Array, start: number, end: number): boolean {
    const isNegative = bytes[start] === MINUS;
    const first = isNegative ? start + 1 : start;
    let whole = 0;
    let markAt = -1;
    for (let at = first; at < end; at++) {
      const code = bytes[at];
      if (code >= ZERO && code <= ZERO + 9) whole = whole * 10 + (code - ZERO);
      else if (markAt < 0 && (code === POINT || code === COMMA)) markAt = at;
      else return false;
    }
    const wholeDigits = (markAt < 0 ? end : markAt) - first;
    const decimals = markAt < 0 ? 0 : end - markAt - 1;
    if (wholeDigits === 0 || markAt === end - 1 || wholeDigits + decimals > MOST_DIGITS) return false;
    if ((wholeDigits > 1 && bytes[first] === ZERO) || (isNegative && whole === 0)) return false;
    const mark = markAt > 0 && bytes[markAt] === COMMA ? TAG.comma : TAG.point;
    this.set(row, mark + decimals, (isNegative ? -whole : whole) / POWERS[decimals]);
    return true;
  }

  private setIfNumberText(row: number, text: string): boolean {
    if (text.length > SPELT.length) return false;
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code > ZERO + 9 || code < COMMA) return false;
      SPELT[at] = code;
    }
    return this.setIfNumber(row, SPELT, 0, text.length);
  }

  private placeOf(text: string, row: number): number {
    const { texts, places } = this;
    const allDiffer = texts.length > 0.9 * row && texts.length >= MOST_LOOKED_UP;
    if (!allDiffer && texts.length > 0 && text === texts[texts.length - 1]) return texts.length - 1;
    if (texts.length < MOST_LOOKED_UP) {
      const place = places.get(text);
      if (place !== undefined) return place;
      places.set(text, texts.length);
    }
    return texts.push(text) - 1;
  }

  private resize(capacity: number): void {
    const { tags, values } = this;
    this.tags = new Uint8Array(capacity);
    this.values = new Float64Array(capacity);
    this.tags.set(tags);
    this.values.set(values);
  }
}

export function columnOf(cells: readonly Cell[]): CellColumn {
  const builder = new ColumnBuilder();
  cells.forEach((cell, row) => builder.setCell(row, cell));
  return builder.finish(cells.length);
}

/** One under another. */
export function stacked(columns: CellColumn[]): CellColumn {
  if (columns.length === 1) return columns[0];
  const builder = new ColumnBuilder();
  let length = 0;
  for (const column of columns) {
    for (let row = 0; row < column.length; row++) {
      if (column.tags[row] === TAG.text) builder.setCell(length + row, column.at(row));
      else builder.set(length + row, column.tags[row], column.values[row]);
    }
    length += column.length;
  }
  return builder.finish(length);
}
