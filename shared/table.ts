/** A table of typed columns. Tables are never changed in place: an edit makes a new one. */
export interface Table {
  columns: Column[];
  rowCount: number;
  /** Each row's number in the sheet that it was read from, counted from 1; 0 for a row that the sheet does not hold. */
  sourceRows: Uint32Array;
  /**
   * Each row's identity, which it keeps through edits, sorting and refreshes, and which no other row ever gets.
   * Without these two, as in a fresh reading, a row's identity is its position.
   */
  rowIds?: Uint32Array;
  nextRowId?: number;
}

export type Column = NumericColumn | TextColumn;

interface ColumnBase {
  /** Unique in its table, whatever the letter case. */
  name: string;
  unit?: string;
  /** Its letters in the sheet that it was read from; absent if it was added by hand or transposed. */
  sourceColumn?: string;
  /** Its name in that sheet, if it goes by another here. */
  sourceName?: string;
  /** It names the file and sheet of each row, in a table that was read from several. */
  isOrigin?: boolean;
}

export interface NumericColumn extends ColumnBase {
  type: 'number' | 'date';
  /** NaN is a missing value. A date is milliseconds since 1970 on a clock with no time zone. */
  values: Float64Array;
  /** By row, the text of cells such as "N/A" or "<0.05". Their value is NaN unless a substitute was chosen. */
  unread: Map<number, string>;
}

export interface TextColumn extends ColumnBase {
  type: 'text';
  values: string[];
}

export const MS_PER_DAY = 86_400_000;

/** What two column names must share to be the same name. */
export function nameKey(name: string): string {
  return name.normalize('NFKC').trim().replace(/\s+/g, ' ').toLowerCase();
}

export function findColumn(table: Pick<Table, 'columns'>, name: string): Column | undefined {
  const key = nameKey(name);
  return table.columns.find((column) => nameKey(column.name) === key);
}

/** ISO form with no zone; a date at midnight has no time. */
export function isoDate(milliseconds: number): string {
  return new Date(milliseconds).toISOString().slice(0, milliseconds % MS_PER_DAY === 0 ? 10 : 19);
}

export function cellText(column: Column, row: number): string {
  if (column.type === 'text') return column.values[row];
  const value = column.values[row];
  if (Number.isNaN(value)) return column.unread.get(row) ?? '';
  return column.type === 'date' ? isoDate(value) : String(value);
}

export function isBlankCell(column: Column, row: number): boolean {
  if (column.type === 'text') return column.values[row] === '';
  return Number.isNaN(column.values[row]) && !column.unread.has(row);
}

/** Where the user finds a cell: "B10" in the workbook, or its place in the table if it came from none. */
export function cellAddress(table: Table, column: Column, row: number): string {
  const sourceRow = table.sourceRows[row];
  const origin = table.columns.find(({ isOrigin }) => isOrigin)?.values[row];
  if (sourceRow === 0 || !(column.sourceColumn || origin)) return `${column.name} row ${row + 1}`;
  const cell = column.sourceColumn ? `${column.sourceColumn}${sourceRow}` : `${column.name} row ${sourceRow}`;
  return origin ? `${cell} of ${origin}` : cell;
}

/** The table without the column that says where each row was read, which is nothing to chart or to group by. */
export function withoutOrigins(table: Table): Table {
  return { ...table, columns: table.columns.filter(({ isOrigin }) => !isOrigin) };
}
