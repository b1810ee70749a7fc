import type { Cell } from './selection.svelte';

export const ROW_HEIGHT = 26;
export const COLUMN_WIDTH = 144;
export const GUTTER_WIDTH = 156;
/** Browsers cannot lay out a million rows' height, so beyond this the scroll bar is scaled. */
const TALLEST = 4_000_000;

/** Which cells are in view. Scrolling goes by whole rows and columns, as in a spreadsheet. */
export class GridViewport {
  element: HTMLElement | undefined;
  width = $state(0);
  height = $state(0);
  private wanted = $state.raw<Cell>({ row: 0, column: 0 });
  private wheelRemainder = 0;

  constructor(private readonly last: () => Cell) {}

  /** How many fit whole, under the heading and beside the row numbers. */
  get rows(): number {
    return Math.max(1, Math.floor(this.height / ROW_HEIGHT) - 1);
  }

  get columns(): number {
    return Math.max(1, Math.floor((this.width - GUTTER_WIDTH) / COLUMN_WIDTH));
  }

  get first(): Cell {
    const { furthest } = this;
    return {
      row: Math.min(this.wanted.row, furthest.row),
      column: Math.min(this.wanted.column, furthest.column),
    };
  }

  /** How far the scroll bars can travel. */
  get travel(): { x: number; y: number } {
    return { x: this.furthest.column * COLUMN_WIDTH, y: Math.min(TALLEST, this.furthest.row * ROW_HEIGHT) };
  }

  private get furthest(): Cell {
    const { row, column } = this.last();
    return { row: Math.max(0, row + 1 - this.rows), column: Math.max(0, column + 1 - this.columns) };
  }

  private get pixelsPerRow(): number {
    return this.travel.y / this.furthest.row || ROW_HEIGHT;
  }

  followScrollBars(): void {
    if (!this.element) return;
    const { scrollTop, scrollLeft } = this.element;
    this.wanted = {
      row: Math.round(scrollTop / this.pixelsPerRow),
      column: Math.round(scrollLeft / COLUMN_WIDTH),
    };
  }

  /** The wheel moves by rows, however the scroll bar is scaled. */
  wheel(event: WheelEvent): void {
    if (event.shiftKey || event.ctrlKey || Math.abs(event.deltaX) > Math.abs(event.deltaY)) return;
    event.preventDefault();
    const rows = this.wheelRemainder + event.deltaY / ROW_HEIGHT;
    this.wheelRemainder = rows % 1;
    this.scrollTo({ ...this.first, row: this.first.row + Math.trunc(rows) });
  }

  reveal({ row, column }: Cell): void {
    this.scrollTo({
      row: Math.min(row, Math.max(this.first.row, row + 1 - this.rows)),
      column: Math.min(column, Math.max(this.first.column, column + 1 - this.columns)),
    });
  }

  scrollTo({ row, column }: Cell): void {
    this.wanted = { row: Math.max(0, row), column };
    this.element?.scrollTo(this.first.column * COLUMN_WIDTH, this.first.row * this.pixelsPerRow);
  }
}
