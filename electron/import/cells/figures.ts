import { extent } from 'd3-array';
import { decimalsUnder, TAG, type CellColumn } from './cell-column';
import { numberUnder, resultIn } from './conventions';

const MOST_DECIMALS = 9;

/** What a cell is worth before its column's conventions are known; NaN if it holds no number. */
export function figureAt(column: CellColumn, row: number): number {
  if (column.tags[row] >= TAG.percent) return column.values[row];
  const written = column.kind(row) === 'number' && resultIn(column.text(row));
  return written ? numberUnder(written, 'point') : NaN;
}

export function figuresIn(column: CellColumn, rows: readonly number[]): number[] {
  return rows.map((row) => figureAt(column, row)).filter((value) => !Number.isNaN(value));
}

export function decimalsOf(value: number): number {
  let decimals = 0;
  while (decimals < MOST_DECIMALS && Math.round(value * 10 ** decimals) / 10 ** decimals !== value)
    decimals++;
  return decimals;
}

/** Counts the zeros at the end of "12.50" too, where the file has them. */
export function decimalsAt(column: CellColumn, row: number): number {
  if (column.tags[row] >= TAG.point) return Math.min(decimalsUnder(column.tags[row]), MOST_DECIMALS);
  const figure = figureAt(column, row);
  return Number.isNaN(figure) ? 0 : decimalsOf(figure);
}

/** Further outside the others than three times their range. */
export function isFarFrom(value: number, others: readonly number[]): boolean {
  const [least = NaN, most = NaN] = extent(others);
  const margin = 3 * (most - least);
  return value < least - margin || value > most + margin;
}
