import type { Decimal } from '@shared/schema/import-options';
import { kindOf, textOf, type Cell, type CellKind } from './cell';

/**
 * What a cell is, in one byte. A number that a text file writes plainly is kept as its value under `point` or
 * `comma` plus its count of decimals, from which the text can be made again.
 */
export const TAG = {
  blank: 0,
  text: 1,
  date: 2,
  time: 3,
  percent: 4,
  number: 5,
  point: 16,
  comma: 32,
} as const;

const FORMATTED = ['date', 'time', 'percent'] as const;
const KINDS: CellKind[] = ['blank', 'text', 'date', 'time', 'number', 'number', 'missing'];
const UNKNOWN = 0;

export const decimalsUnder = (tag: number): number => tag % TAG.point;

/** A plain number whose value is the stored one if `mark` is the decimal mark. */
export function readsAsStored(tag: number, mark: Decimal): boolean {
  if (tag === TAG.number || tag === TAG.point) return true;
  return mark === 'comma' ? tag > TAG.comma : tag > TAG.point && tag < TAG.comma;
}

/** A column's cells, with no object for each. The value of a text cell is its place in `texts`. */
export class CellColumn {
  private textKinds: Uint8Array | undefined;

  constructor(
    readonly tags: Uint8Array,
    readonly values: Float64Array,
    readonly texts: readonly string[],
  ) {}

  get length(): number {
    return this.tags.length;
  }

  /** Blank beyond either end. */
  at(row: number): Cell {
    const tag = this.tags[row] ?? TAG.blank;
    if (tag === TAG.blank) return '';
    const value = this.values[row];
    if (tag === TAG.text) return this.texts[value];
    if (tag === TAG.number) return value;
    if (tag < TAG.number) return { kind: FORMATTED[tag - TAG.date], value };
    const digits = value.toFixed(decimalsUnder(tag));
    return tag < TAG.comma ? digits : digits.replace('.', ',');
  }

  text(row: number): string {
    return textOf(this.at(row));
  }

  kind(row: number): CellKind {
    const tag = this.tags[row] ?? TAG.blank;
    if (tag !== TAG.text) return KINDS[Math.min(tag, TAG.number)];
    const place = this.values[row];
    this.textKinds ??= new Uint8Array(this.texts.length);
    if (this.textKinds[place] === UNKNOWN) this.textKinds[place] = KINDS.indexOf(kindOf(this.texts[place]));
    return KINDS[this.textKinds[place]];
  }

  first(count: number): Cell[] {
    return Array.from({ length: Math.min(count, this.length) }, (_, row) => this.at(row));
  }

  some(test: (cell: Cell) => boolean): boolean {
    for (let row = 0; row < this.length; row++) if (test(this.at(row))) return true;
    return false;
  }

  every(test: (cell: Cell) => boolean): boolean {
    return !this.some((cell) => !test(cell));
  }

  /** The rows whose text passes. Plain numbers are no text, and each text is tested once. */
  rowsWithText(test: (text: string) => boolean): number[] {
    const passes = this.texts.map(test);
    const rows: number[] = [];
    if (!passes.includes(true)) return rows;
    for (let row = 0; row < this.length; row++)
      if (this.tags[row] === TAG.text && passes[this.values[row]]) rows.push(row);
    return rows;
  }

  /** The given rows in the given order; row −1 is a blank cell. */
  pick(rows: readonly number[]): CellColumn {
    const tags = new Uint8Array(rows.length);
    const values = new Float64Array(rows.length);
    for (let at = 0; at < rows.length; at++) {
      if (rows[at] < 0) continue;
      tags[at] = this.tags[rows[at]];
      values[at] = this.values[rows[at]];
    }
    const picked = new CellColumn(tags, values, this.texts);
    picked.textKinds = this.textKinds;
    return picked;
  }
}
