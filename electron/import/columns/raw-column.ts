import type { Question } from '@shared/ipc/import-channels';
import type { ReadingNote } from '@shared/schema/reading-note';
import type { Column } from '@shared/table';
import { counted, listed } from '@shared/phrases';
import { quoted } from '../cells/cell';
import type { CellColumn } from '../cells/cell-column';

/** A column's cells before its type is known. */
export interface RawColumn {
  name: string;
  cells: CellColumn;
  address: (row: number) => string;
}

export interface ReadColumn {
  column: Column;
  notes: ReadingNote[];
  question?: Question;
}

/** `2 cells (B5 "N/A", B10 "<0.05")` */
export function describeCells({ cells, address }: RawColumn, rows: number[]): string {
  const first = rows.slice(0, 10).map((row) => `${address(row)} ${quoted(cells.at(row))}`);
  return `${counted(rows.length, 'cell')} (${listed(first, rows.length)})`;
}

export function questionText({ option, column, address, text }: Question): string {
  const doubt = `${quoted(text)} in ${address} (column "${column}")`;
  return option === 'decimal'
    ? `${doubt} is ambiguous: its mark may be a decimal mark or a thousands separator. Choose the decimal mark (--decimal point or --decimal comma).`
    : `${doubt} is ambiguous: the day or the month may come first. Choose the order (--dates dmy or --dates mdy).`;
}
