import { clamp } from './geometry';
import type { Box, Point } from './scene';

const CELL = 2;

/** What a cell holds. A label may at a pinch lie on a line, but never on text or a symbol. */
export const EMPTY = 0;
export const LINE = 1;
export const SOLID = 2;

/** A coarse map of what is drawn where, so that finding room for a label does not slow as the chart fills. */
export class LabelSpace {
  private readonly columns: number;
  private readonly rows: number;
  private readonly cells: Uint8Array;

  constructor(width: number, height: number) {
    this.columns = Math.ceil(width / CELL) + 1;
    this.rows = Math.ceil(height / CELL) + 1;
    this.cells = new Uint8Array(this.columns * this.rows);
  }

  /** Whether the box holds nothing more than `tolerated`. */
  isClear(box: Box, tolerated: number): boolean {
    const [left, right, bottom] = [this.column(box.left), this.column(box.right), this.row(box.bottom)];
    for (let row = this.row(box.top); row <= bottom; row++) {
      for (let column = left; column <= right; column++) {
        if (this.cells[row * this.columns + column] > tolerated) return false;
      }
    }
    return true;
  }

  take(box: Box, content: number): void {
    const [left, right, bottom] = [this.column(box.left), this.column(box.right), this.row(box.bottom)];
    for (let row = this.row(box.top); row <= bottom; row++) {
      for (let column = left; column <= right; column++) this.cells[row * this.columns + column] |= content;
    }
  }

  takeLine(run: Point[]): void {
    for (let corner = 1; corner < run.length; corner++) {
      const [x, y] = run[corner - 1];
      const across = run[corner][0] - x;
      const down = run[corner][1] - y;
      if (Math.abs(across) < CELL) {
        this.takeUpright(this.column(x + across / 2), this.row(y), this.row(y + down));
        continue;
      }
      const steps = Math.ceil(Math.max(Math.abs(across), Math.abs(down), 1) / CELL);
      for (let step = 0; step <= steps; step++) {
        const row = this.row(y + (down * step) / steps);
        this.cells[row * this.columns + this.column(x + (across * step) / steps)] |= LINE;
      }
    }
  }

  /** Nearly every stroke of a crowded chart is one of these. */
  private takeUpright(column: number, fromRow: number, toRow: number): void {
    const { cells, columns } = this;
    const last = Math.max(fromRow, toRow) * columns + column;
    for (let cell = Math.min(fromRow, toRow) * columns + column; cell <= last; cell += columns)
      cells[cell] |= LINE;
  }

  private column(x: number): number {
    return clamp(Math.floor(x / CELL), 0, this.columns - 1);
  }

  private row(y: number): number {
    return clamp(Math.floor(y / CELL), 0, this.rows - 1);
  }
}
