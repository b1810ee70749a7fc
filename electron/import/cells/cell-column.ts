import type { Decimal } from '@shared/schema/import-options';
import type { WrittenDate } from './calendar';
import { textOf, type Cell, type CellKind } from './cell';
import { TextMeanings } from './text-meanings';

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
const KINDS: CellKind[] = ['blank', 'text', 'date', 'time', 'number', 'number'];

export const decimalsUnder = (tag: number): number => tag % TAG.point;

/** A plain number whose value is the stored one if `mark` is the decimal mark. */
export function readsAsStored(tag: number, mark: Decimal): boolean {
  if (tag === TAG.number || tag === TAG.point) return true;
  return mark === 'comma' ? tag > TAG.comma : tag > TAG.point && tag < TAG.comma;
}

function areConsecutive(rows: readonly number[]): boolean {
  for (let at = 1; at < rows.length; at++) if (rows[at] !== rows[at - 1] + 1) return false;
  return rows[0] >= 0;
}

/** A column's cells, with no object for each. The value of a text cell is its place in `texts`. */
export class CellColumn {
  constructor(
    readonly tags: Uint8Array,
    readonly values: Float64Array,
    readonly texts: readonly string[],
    private readonly meanings = new TextMeanings(texts),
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
    return tag === TAG.text ? this.meanings.kind(this.values[row]) : KINDS[Math.min(tag, TAG.number)];
  }

  /** The date that a text spells; null for any other cell. */
  writtenDate(row: number): WrittenDate | null {
    return this.tags[row] === TAG.text ? this.meanings.date(this.values[row]) : null;
  }

  /** The last row down to which the cells have the tag of this one. A long column is mostly a few such runs. */
  endOfRun(row: number): number {
    const { tags } = this;
    const tag = tags[row];
    let end = row + 1;
    while (end < tags.length && tags[end] === tag) end++;
    return end - 1;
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

  /** The rows whose text passes. Plain numbers are no text, and a text is not tested for each of its rows. */
  rowsWithText(test: (text: string) => boolean): number[] {
    const rows: number[] = [];
    if (!this.texts.some(test)) return rows;
    const passes = this.texts.map(test);
    for (let row = 0; row < this.length; row++)
      if (this.tags[row] === TAG.text && passes[this.values[row]]) rows.push(row);
    return rows;
  }

  /** The given rows, less those in which a workbook stores a value of that kind. Far quicker than a test of each. */
  withoutStored(kind: 'date' | 'number', rows: readonly number[]): number[] {
    const { tags } = this;
    const tag = TAG[kind];
    const others: number[] = [];
    for (let at = 0; at < rows.length; at++) if (tags[rows[at]] !== tag) others.push(rows[at]);
    return others;
  }

  /** The given rows in the given order; row −1 is a blank cell. */
  pick(rows: readonly number[]): CellColumn {
    if (areConsecutive(rows)) {
      const [start, end] = [rows[0], rows[0] + rows.length];
      return new CellColumn(
        this.tags.slice(start, end),
        this.values.slice(start, end),
        this.texts,
        this.meanings,
      );
    }
    const tags = new Uint8Array(rows.length);
    const values = new Float64Array(rows.length);
    for (let at = 0; at < rows.length; at++) {
      if (rows[at] < 0) continue;
      tags[at] = this.tags[rows[at]];
      values[at] = this.values[rows[at]];
    }
    return new CellColumn(tags, values, this.texts, this.meanings);
  }
}
