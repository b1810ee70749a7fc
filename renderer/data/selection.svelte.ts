import type { Block } from '@shared/ipc/data-channels';

export interface Cell {
  row: number;
  column: number;
}

/** The active cell, and the block from it back to where the selection began. */
export class GridSelection {
  active = $state.raw<Cell>({ row: 0, column: 0 });
  private anchor = $state.raw<Cell>({ row: 0, column: 0 });

  readonly block: Block = $derived({
    row: Math.min(this.active.row, this.anchor.row),
    column: Math.min(this.active.column, this.anchor.column),
    rows: Math.abs(this.active.row - this.anchor.row) + 1,
    columns: Math.abs(this.active.column - this.anchor.column) + 1,
  });

  private expectedRow = $state(0);

  /** `corner` gives the bottom right cell of the table as it is known. */
  constructor(private readonly corner: () => Cell) {}

  last(): Cell {
    const { row, column } = this.corner();
    return { row: Math.max(row, this.expectedRow), column };
  }

  /** Lets the selection reach a row that an edit on its way will add. */
  expect(row: number): void {
    this.expectedRow = row;
  }

  /** Brings the selection back inside a table that has changed. */
  settle(): void {
    this.expectedRow = 0;
    this.moveTo(this.active, true);
  }

  moveTo(cell: Cell, extend = false): void {
    this.active = this.within(cell);
    this.anchor = extend ? this.within(this.anchor) : this.active;
  }

  select(from: Cell, to: Cell): void {
    this.moveTo(from);
    this.moveTo(to, true);
  }

  includes(row: number, column: number): boolean {
    const { block } = this;
    return (
      row >= block.row &&
      row < block.row + block.rows &&
      column >= block.column &&
      column < block.column + block.columns
    );
  }

  /** Where a navigation key leads, as it does in a spreadsheet. */
  destination({ key, ctrlKey, metaKey }: KeyboardEvent, pageRows: number): Cell | undefined {
    const { row, column } = this.active;
    const far = ctrlKey || metaKey;
    const step = far ? Infinity : 1;
    const destinations: Record<string, Cell> = {
      ArrowUp: { row: row - step, column },
      ArrowDown: { row: row + step, column },
      ArrowLeft: { row, column: column - step },
      ArrowRight: { row, column: column + step },
      PageUp: { row: row - pageRows, column },
      PageDown: { row: row + pageRows, column },
      Home: { row: far ? 0 : row, column: 0 },
      End: { row: far ? Infinity : row, column: Infinity },
    };
    return destinations[key];
  }

  private within({ row, column }: Cell): Cell {
    const last = this.last();
    return { row: Math.max(0, Math.min(row, last.row)), column: Math.max(0, Math.min(column, last.column)) };
  }
}
