import { Refusal } from '@shared/refusal';
import type { Delimiter } from '@shared/schema/import-options';
import type { ReadingNote } from '@shared/schema/reading-note';
import { range } from 'd3-array';
import type { Cell } from './cells/cell';
import { TAG, type CellColumn } from './cells/cell-column';
import { ColumnBuilder, columnOf } from './cells/column-builder';
import { checkCount, MOST_CELLS, MOST_ROWS } from './limits';

/** Sheet rows and columns, counted from 1, both ends included. */
export interface Area {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

/** What a sheet says of its rows besides their cells, by their numbers. */
export interface Markings {
  merges: Area[];
  hiddenRows: Set<number>;
  /** Rows with a formula that sums up the cells above it. */
  totalRows: Set<number>;
}

const REMEMBERED_ROWS = 256;

/** A sheet without its blank rows and columns, so that its size follows what it holds. */
export class Grid {
  private readonly remembered = new Map<number, Cell[]>();

  constructor(
    readonly columns: CellColumn[],
    readonly rowNumbers: number[],
    readonly columnNumbers: number[],
    readonly markings: Markings,
    readonly transposed = false,
  ) {}

  get rowCount(): number {
    return this.rowNumbers.length;
  }

  cell(row: number, column: number): Cell {
    return this.columns[column]?.at(row) ?? '';
  }

  isFilled(row: number, column: number): boolean {
    return this.columns[column].tags[row] > TAG.blank;
  }

  /** Makes each cell, so work on every row of a long sheet goes by `columns` instead. */
  row(row: number): Cell[] {
    let cells = this.remembered.get(row);
    if (!cells) {
      if (this.remembered.size >= REMEMBERED_ROWS) this.remembered.clear();
      cells = this.columns.map((column) => column.at(row));
      this.remembered.set(row, cells);
    }
    return cells;
  }

  /** From `start` up to, but not including, `end`. */
  rows(start: number, end: number): Cell[][] {
    return range(Math.max(0, start), Math.min(end, this.rowCount)).map((row) => this.row(row));
  }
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

/** Collects cells row by row, in the order of the sheet. Columns are counted from 0. */
export class GridBuilder implements Markings {
  readonly merges: Area[] = [];
  readonly hiddenRows = new Set<number>();
  readonly totalRows = new Set<number>();
  private readonly columns: ColumnBuilder[] = [];
  private readonly rowNumbers: number[] = [];
  private columnCount = 0;
  private isRowFilled = false;

  set(column: number, cell: Cell): void {
    if (cell !== '') this.filling(column).setCell(this.rowNumbers.length, cell);
  }

  setNumber(column: number, value: number): void {
    this.filling(column).set(this.rowNumbers.length, TAG.number, value);
  }

  /** Sets the cell from some of the bytes, but only if they spell a plain number and the column has been begun. */
  setIfNumber(column: number, bytes: Uint8Array, start: number, end: number): boolean {
    const isSet = this.columns[column]?.setIfNumber(this.rowNumbers.length, bytes, start, end) ?? false;
    this.isRowFilled ||= isSet;
    return isSet;
  }

  /** Ends the row whose cells were just set. */
  endRow(rowNumber: number): void {
    if (!this.isRowFilled) return;
    this.isRowFilled = false;
    if (this.rowNumbers.push(rowNumber) > MOST_ROWS) checkCount('rows', this.rowNumbers.length);
    if (this.rowNumbers.length * this.columnCount > MOST_CELLS) checkCount('cells', Infinity);
  }

  /** A whole row, which may have holes. */
  add(rowNumber: number, cells: Cell[]): void {
    forEachHeld(cells, (cell, column) => this.set(column, cell));
    this.endRow(rowNumber);
  }

  finish(): Grid {
    const { rowNumbers, merges, hiddenRows, totalRows } = this;
    const used = Object.keys(this.columns).map(Number);
    return new Grid(
      used.map((column) => this.columns[column].finish(rowNumbers.length)),
      rowNumbers,
      used.map((column) => column + 1),
      { merges, hiddenRows, totalRows },
    );
  }

  private filling(column: number): ColumnBuilder {
    this.isRowFilled = true;
    if (!this.columns[column]) {
      checkCount('columns', ++this.columnCount);
      checkCount('cells', this.rowNumbers.length * this.columnCount);
      this.columns[column] = new ColumnBuilder();
    }
    return this.columns[column];
  }
}

export function columnLetters(number: number): string {
  const last = String.fromCharCode(65 + ((number - 1) % 26));
  return number > 26 ? columnLetters(Math.floor((number - 1) / 26)) + last : last;
}

export function columnNumber(letters: string): number {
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
  const { rowNumbers, columnNumbers } = grid;
  const across = range(columnNumbers.length).filter(
    (at) => columnNumbers[at] >= left && columnNumbers[at] <= right,
  );
  const rows = range(grid.rowCount).filter(
    (row) =>
      rowNumbers[row] >= top &&
      rowNumbers[row] <= bottom &&
      across.some((column) => grid.isFilled(row, column)),
  );
  const columns = across.filter((column) => rows.some((row) => grid.isFilled(row, column)));
  return new Grid(
    columns.map((column) => grid.columns[column].pick(rows)),
    rows.map((row) => rowNumbers[row]),
    columns.map((column) => columnNumbers[column]),
    grid.markings,
  );
}

export function transposed(grid: Grid): Grid {
  checkCount('columns', grid.rowCount);
  const merges = grid.markings.merges.map(({ top, left, bottom, right }) => ({
    top: left,
    left: top,
    bottom: right,
    right: bottom,
  }));
  const columns = range(grid.rowCount).map((row) => columnOf(grid.row(row)));
  const markings = { merges, hiddenRows: new Set<number>(), totalRows: new Set<number>() };
  return new Grid(columns, grid.columnNumbers, grid.rowNumbers, markings, true);
}
