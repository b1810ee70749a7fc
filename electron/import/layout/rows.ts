import { greatest, range, rollups } from 'd3-array';
import { isValue, textOf, type Cell, type CellKind } from '../cells/cell';
import type { Grid } from '../grid';

/** What a column mostly holds over some rows. */
export interface Habit {
  kind: CellKind;
  /** The share of rows in which it is filled. */
  filled: number;
  /** The forms that its text takes. */
  shapes: Set<string>;
  texts: Set<string>;
  /** It holds names, not codes. */
  words: boolean;
}

const SAMPLE = 300;

/** "L101" and "M7" have one shape, and "Batch" another. */
export function shapeOf(cell: Cell): string {
  return textOf(cell)
    .replace(/\p{L}+/gu, 'a')
    .replace(/\d+/g, '9');
}

/** Is one of the column's texts, or has the shape of its codes. The shape of a word proves nothing: headings are words too. */
export function looksLike(cell: Cell, { shapes, texts }: Habit): boolean {
  if (typeof cell !== 'string') return shapes.has('9');
  if (texts.has(cell) || !/\d/.test(cell)) return texts.has(cell);
  // "L107a" among "L101" and "L102".
  const letters = /^\D+/.exec(cell)?.[0];
  return (
    shapes.has(shapeOf(cell)) ||
    (letters !== undefined && [...texts].some((text) => /^\D+(?=\d)/.exec(text)?.[0] === letters))
  );
}

export function keyColumn(habits: Habit[]): number {
  return Math.max(
    0,
    habits.findIndex(({ kind }) => kind !== 'blank'),
  );
}

/** As many rows from all over the grid as `habitsOf` looks at. */
export function spreadRows({ rowCount }: Grid): number[] {
  return range(0, rowCount, Math.ceil(rowCount / SAMPLE) || 1);
}

export function habitsOf(grid: Grid, rows: number[]): Habit[] {
  const step = Math.ceil(rows.length / SAMPLE) || 1;
  const sample = range(0, rows.length, step).map((at) => rows[at]);
  return grid.columns.map((column) => {
    const filled = sample.filter((row) => column.kind(row) !== 'blank');
    const kinds = filled.map((row) => column.kind(row));
    const counts = rollups(
      kinds.filter((kind) => kind !== 'missing'),
      (same) => same.length,
      (kind) => kind,
    );
    const kind = greatest(counts, ([each, count]) => count + (isValue(each) ? 0.5 : 0))?.[0];
    const texts = new Set(
      filled.filter((_, at) => kinds[at] === 'text' || kind === 'text').map((row) => column.text(row)),
    );
    return {
      texts,
      words:
        kind === 'text' && filled.filter((row) => !/\d/.test(column.text(row))).length > 0.3 * filled.length,
      kind: kind ?? (filled.length > 0 ? 'number' : 'blank'),
      filled: filled.length / (sample.length || 1),
      shapes: new Set([...texts].map(shapeOf)),
    };
  });
}

export function columnsWhere(habits: Habit[], test: (habit: Habit) => boolean): number[] {
  return range(habits.length).filter((column) => test(habits[column]));
}

export function followsGap({ rowNumbers }: Grid, row: number): boolean {
  return row === 0 || rowNumbers[row] > rowNumbers[row - 1] + 1;
}

export function filledCells(cells: Cell[]): Cell[] {
  return cells.filter((cell) => cell !== '');
}

/** What two rows share if they say the same. */
export function wording(cells: Cell[]): string {
  return cells.map((cell) => textOf(cell).toLowerCase().replace(/\s+/g, ' ')).join('\t');
}

/** The same header again, perhaps with a column added at its end. */
export function saysTheSame(earlier: Cell[], later: Cell[]): boolean {
  const width = earlier.findLastIndex((cell) => cell !== '') + 1;
  const end = filledCells(earlier).length > 1 ? width : undefined;
  return wording(earlier.slice(0, end)) === wording(later.slice(0, end));
}

/** Runs of neighbouring columns, with blank columns between them. */
export function columnGroups({ columnNumbers }: Grid): number[][] {
  const groups: number[][] = [];
  columnNumbers.forEach((number, column) => {
    if (number !== columnNumbers[column - 1] + 1) groups.push([]);
    groups[groups.length - 1].push(column);
  });
  return groups;
}

/** The columns that carry the table, without remarks and small boxes of figures at its side. */
export function mainColumns(grid: Grid): number[] {
  const filled = habitsOf(grid, spreadRows(grid)).map((habit) => habit.filled);
  const most = Math.max(...filled);
  return columnGroups(grid).flatMap((group) => {
    const isMain = group.some((column) => filled[column] > most / 2);
    return isMain ? group.filter((column) => filled[column] >= 0.15 * most) : [];
  });
}
