import { nameKey } from '@shared/table';
import { textOf, type Cell } from '../cells/cell';
import { columnLetters, type Grid } from '../grid';
import type { Block } from './blocks';

export interface Heading {
  name: string;
  unit?: string;
  /** Each row's part of a name that was joined from two. */
  parts: string[];
}

const LONGEST_NAME = 200;

const oneLine = (cell: Cell): string => textOf(cell).replace(/\s+/g, ' ').slice(0, LONGEST_NAME).trim();

/** A header row, with each merged cell's text in all the columns that it spans. */
function spread(grid: Grid, row: number, columns: number[]): string[] {
  const number = grid.rowNumbers[row];
  const merges = grid.merges.filter(({ top }) => top === number);
  return columns.map((column) => {
    const at = grid.columnNumbers[column];
    const merge = merges.find(({ left, right }) => left < at && at <= right);
    return oneLine(grid.rows[row][merge ? grid.columnNumbers.indexOf(merge.left) : column] ?? '');
  });
}

function nameParts(grid: Grid, { names }: Block, columns: number[]): string[][] {
  const [lower, upper] = names.map((row) => spread(grid, row, columns)).reverse();
  if (!upper) return columns.map((_, at) => [lower?.[at] ?? '']);
  // Text files have no merged cells: a heading runs on over the blanks to its right.
  const runsOn = grid.merges.length === 0;
  for (let at = 1; runsOn && at < upper.length; at++)
    if (upper[at] === '' && lower[at] !== '' && lower[at - 1] !== '') upper[at] = upper[at - 1];
  return columns.map((_, at) => [...new Set([upper[at], lower[at]])]);
}

/** Gives every column a name of its own, and says which it had to make up. */
export function headingsOf(
  grid: Grid,
  block: Block,
  columns: number[],
): { headings: Heading[]; madeUp: string[] } {
  const allParts = nameParts(grid, block, columns).map((parts) => parts.filter(Boolean));
  const written = new Set(allParts.map((parts) => nameKey(parts.join(' '))));
  const units = block.units === null ? [] : spread(grid, block.units, columns);
  const copies = new Map<string, number>();
  const madeUp: string[] = [];
  const headings = allParts.map((parts, at): Heading => {
    const number = grid.columnNumbers[columns[at]];
    const base = parts.join(' ') || (grid.transposed ? `Row ${number}` : `Column ${columnLetters(number)}`);
    const key = nameKey(base);
    let copy = (copies.get(key) ?? (parts.length === 0 && written.has(key) ? 1 : 0)) + 1;
    while (copy > 1 && written.has(nameKey(`${base} (${copy})`))) copy++;
    copies.set(key, copy);
    const name = copy > 1 ? `${base} (${copy})` : base;
    if (name !== parts.join(' ')) madeUp.push(name);
    const unit = units[at]?.replace(/^[([](.*)[)\]]$/, '$1').replace(/^[-–]+$/, '');
    return { name, parts, ...(unit && { unit }) };
  });
  return { headings, madeUp };
}
