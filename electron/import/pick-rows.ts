import type { Column, Table } from '@shared/table';

/** A column of the given rows in the given order; row −1 is a blank cell. */
export function pickCells(column: Column, rows: ArrayLike<number>): Column {
  if (column.type === 'text')
    return { ...column, values: Array.from(rows, (row) => column.values[row] ?? '') };
  const values = new Float64Array(rows.length);
  const unread = new Map<number, string>();
  for (let at = 0; at < rows.length; at++) {
    values[at] = rows[at] < 0 ? NaN : column.values[rows[at]];
    const text = column.unread.get(rows[at]);
    if (text !== undefined) unread.set(at, text);
  }
  return { ...column, values, unread };
}

export function pickRows(table: Table, rows: ArrayLike<number>): Table {
  return {
    columns: table.columns.map((column) => pickCells(column, rows)),
    rowCount: rows.length,
    sourceRows: Uint32Array.from(rows, (row) => table.sourceRows[row] ?? 0),
  };
}
