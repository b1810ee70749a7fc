import { Refusal } from '@shared/refusal';
import type { Delimiter } from '@shared/schema/import-options';
import type { ReadingNote } from '@shared/schema/reading-note';
import type { Cell } from './cells/cell';
import { checkCount } from './limits';

/** Sheet rows and columns, counted from 1, both ends included. */
export interface Area {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

/** A sheet without its blank rows and columns, so that its size follows what it holds. Rows are equally long. */
export interface Grid {
  rows: Cell[][];
  rowNumbers: number[];
  columnNumbers: number[];
  merges: Area[];
  hiddenRows: Set<number>;
  /** Rows with a formula that sums up the cells above it. */
  totalRows: Set<number>;
  transposed: boolean;
}

export interface Sheet {
  name: string;
  hidden: boolean;
  /** Made when asked for: most sheets of a workbook are never wanted. */
  grid: () => Grid;
}

export interface Book {
  sheets: Sheet[];
  notes: ReadingNote[];
  /** Only delimited text has one. */
  delimiter?: Delimiter;
  /** Only files of text have one. */
  encoding?: string;
  /** The code page is the one that spells the wanted columns, and not the likeliest. */
  encodingFromNames?: boolean;
  from1904?: boolean;
}

const LONG_ROW = 256;

/** Visits what an array holds, however far apart its items lie. */
export function forEachHeld<Item>(items: Item[], visit: (item: Item, index: number) => void): void {
  if (items.length < LONG_ROW) items.forEach(visit);
  else for (const key of Object.keys(items)) visit(items[+key], +key);
}

/** Collects rows, which may have holes, in the order of the sheet. */
export class GridBuilder {
  readonly merges: Area[] = [];
  readonly hiddenRows = new Set<number>();
  readonly totalRows = new Set<number>();
  private readonly rows: Cell[][] = [];
  private readonly rowNumbers: number[] = [];
  private readonly used: boolean[] = [];
  private usedCount = 0;

  add(rowNumber: number, cells: Cell[]): void {
    let isFilled = false;
    forEachHeld(cells, (cell, column) => {
      if (cell === '') return;
      isFilled = true;
      if (!this.used[column]) this.usedCount++;
      this.used[column] = true;
    });
    if (!isFilled) return;
    this.rows.push(cells);
    this.rowNumbers.push(rowNumber);
    checkCount('rows', this.rows.length);
    checkCount('columns', this.usedCount);
    checkCount('cells', this.rows.length * this.usedCount);
  }

  finish(): Grid {
    const { rows, rowNumbers, merges, hiddenRows, totalRows } = this;
    const columns = Object.keys(this.used).map(Number);
    rows.forEach((cells, row) => (rows[row] = columns.map((column) => cells[column] ?? '')));
    const columnNumbers = columns.map((column) => column + 1);
    return { rows, rowNumbers, columnNumbers, merges, hiddenRows, totalRows, transposed: false };
  }
}

export function columnLetters(number: number): string {
  const last = String.fromCharCode(65 + ((number - 1) % 26));
  return number > 26 ? columnLetters(Math.floor((number - 1) / 26)) + last : last;
}

function columnNumber(letters: string): number {
  return [...letters].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0);
}

/** Where the user finds a cell, given its row and column numbers in the grid. */
export function address({ transposed }: Grid, rowNumber: number, column: number): string {
  return transposed ? columnLetters(rowNumber) + column : columnLetters(column) + rowNumber;
}

/** "row 5"; in a transposed sheet that is "column E". */
export function rowName({ transposed }: Grid, rowNumber: number): string {
  return transposed ? `column ${columnLetters(rowNumber)}` : `row ${rowNumber}`;
}

export function parseRange(range: string): Area {
  const match = /^([A-Z]{0,3})(\d{0,8}):([A-Z]{0,3})(\d{0,8})$/.exec(
    range.toUpperCase().replace(/[$\s]/g, ''),
  );
  const area = match && {
    left: columnNumber(match[1]) || 1,
    top: Number(match[2] || 1),
    right: columnNumber(match[3]) || Infinity,
    bottom: Number(match[4] || Infinity),
  };
  if (!area || area.top < 1 || area.top > area.bottom || area.left > area.right)
    throw new Refusal(
      `The range "${range}" is not understood. Write it from top left to bottom right, as in A5:F40.`,
    );
  return area;
}

export function cropped(grid: Grid, { top, left, bottom, right }: Area): Grid {
  const builder = new GridBuilder();
  grid.rows.forEach((row, index) => {
    const number = grid.rowNumbers[index];
    if (number < top || number > bottom) return;
    const cells: Cell[] = [];
    grid.columnNumbers.forEach((column, at) => {
      if (column >= left && column <= right) cells[column - 1] = row[at];
    });
    builder.add(number, cells);
  });
  const { rows, rowNumbers, columnNumbers } = builder.finish();
  return { ...grid, rows, rowNumbers, columnNumbers };
}

export function transposed(grid: Grid): Grid {
  checkCount('columns', grid.rows.length);
  return {
    rows: grid.columnNumbers.map((_, column) => grid.rows.map((row) => row[column])),
    rowNumbers: grid.columnNumbers,
    columnNumbers: grid.rowNumbers,
    merges: grid.merges.map(({ top, left, bottom, right }) => ({
      top: left,
      left: top,
      bottom: right,
      right: bottom,
    })),
    hiddenRows: new Set(),
    totalRows: new Set(),
    transposed: true,
  };
}
