import { nameKey } from '@shared/table';
import { textOf, type Cell } from '../cells/cell';
import { columnLetters, type Grid } from '../grid';
import type { Header } from './header-rows';

export interface Heading {
  name: string;
  unit?: string;
  /** Under a header of several rows: each row's text, and all together. After "#": the name without it. */
  aliases: string[];
}

const LONGEST_NAME = 200;

const oneLine = (cell: Cell): string => textOf(cell).replace(/\s+/g, ' ').slice(0, LONGEST_NAME).trim();

/** A header row, with each merged cell's text in all the columns that it spans. */
function spread(grid: Grid, row: number, columns: number[]): string[] {
  const number = grid.rowNumbers[row];
  const merges = grid.markings.merges.filter(({ top }) => top === number);
  return columns.map((column) => {
    const at = grid.columnNumbers[column];
    const merge = merges.find(({ left, right }) => left < at && at <= right);
    return oneLine(grid.cell(row, merge ? grid.columnNumbers.indexOf(merge.left) : column));
  });
}

function nameParts(grid: Grid, { names }: Header, columns: number[]): string[][] {
  const rows = names.map((row) => spread(grid, row, columns));
  const [lower, upper] = rows.toReversed();
  if (!upper) return columns.map((_, at) => [lower?.[at] ?? '']);
  // Text files have no merged cells: a heading runs on over the blanks to its right.
  const runsOn = grid.markings.merges.length === 0;
  for (let at = 1; runsOn && at < upper.length; at++)
    if (upper[at] === '' && lower[at] !== '' && lower[at - 1] !== '') upper[at] = upper[at - 1];
  return columns.map((_, at) => [...new Set(rows.map((texts) => texts[at]))]);
}

/** Of a header of three rows or more, a name takes what tells its column from the others. */
function telling(parts: string[], allParts: string[][]): string[] {
  const deep = allParts.filter(({ length }) => length > 2);
  const own = parts.filter((part) => !deep.every((other) => other.includes(part)));
  return parts.length > 2 && own.length > 0 ? own : parts;
}

/** Some programs write the header as a comment: "# Date". */
function uncommented(name: string): string[] {
  return /^# ?\p{L}/u.test(name) ? [name.slice(1).trim()] : [];
}

/** Gives every column a name of its own, and says which it had to make up. */
export function headingsOf(
  grid: Grid,
  block: Header,
  columns: number[],
): { headings: Heading[]; madeUp: string[] } {
  const allParts = nameParts(grid, block, columns).map((parts) => parts.filter(Boolean));
  const lowest = allParts.map((parts) => parts.at(-1) ?? '');
  const lowestWillDo = new Set(lowest.map(nameKey)).size === lowest.length;
  const given = allParts.map((parts, at) =>
    lowestWillDo && /\p{L}/u.test(lowest[at]) ? lowest[at] : telling(parts, allParts).join(' '),
  );
  const written = new Set(given.map(nameKey));
  const units = block.units === null ? [] : spread(grid, block.units, columns);
  const copies = new Map<string, number>();
  const madeUp: string[] = [];
  const headings = allParts.map((parts, at): Heading => {
    const number = grid.columnNumbers[columns[at]];
    const base = given[at] || (grid.transposed ? `Row ${number}` : `Column ${columnLetters(number)}`);
    const key = nameKey(base);
    let copy = (copies.get(key) ?? (parts.length === 0 && written.has(key) ? 1 : 0)) + 1;
    while (copy > 1 && written.has(nameKey(`${base} (${copy})`))) copy++;
    copies.set(key, copy);
    const name = copy > 1 ? `${base} (${copy})` : base;
    if (name !== given[at]) madeUp.push(name);
    const unit = units[at]?.replace(/^[([](.*)[)\]]$/, '$1').replace(/^[-–]+$/, '');
    return {
      name,
      aliases: parts.length > 1 ? [...parts, parts.join(' ')] : uncommented(name),
      ...(unit && { unit }),
    };
  });
  return { headings, madeUp };
}
