import { Refusal } from '@shared/refusal';
import { grouped } from '@shared/phrases';
import { allRowIds, nextRowId } from '@shared/row-ids';
import type { Column, Table } from '@shared/table';
import { MOST_CELLS, MOST_COLUMNS, MOST_ROWS } from '../../import/limits';

export function checkSize(rows: number, columns: number): void {
  const past = (limit: number, what: string): Refusal =>
    new Refusal(`A table can have at most ${grouped(limit)} ${what}.`);
  if (rows > MOST_ROWS) throw past(MOST_ROWS, 'rows');
  if (columns > MOST_COLUMNS) throw past(MOST_COLUMNS, 'columns');
  if (rows * columns > MOST_CELLS) throw past(MOST_CELLS, 'cells');
}

export interface Splice {
  row: number;
  removed: number;
  inserted: number;
}

function rowAfter({ row, removed, inserted }: Splice, oldRow: number): number {
  if (oldRow < row) return oldRow;
  return oldRow < row + removed ? -1 : oldRow - removed + inserted;
}

function copyAround<List extends Float64Array | Uint32Array>(from: List, to: List, splice: Splice): List {
  to.set(from.subarray(0, splice.row));
  to.set(from.subarray(splice.row + splice.removed), splice.row + splice.inserted);
  return to;
}

function spliceColumn(column: Column, splice: Splice, rowCount: number): Column {
  if (column.type === 'text') {
    const blanks = new Array<string>(splice.inserted).fill('');
    const values = column.values
      .slice(0, splice.row)
      .concat(blanks, column.values.slice(splice.row + splice.removed));
    return { ...column, values };
  }
  const moved = [...column.unread].map(([row, text]): [number, string] => [rowAfter(splice, row), text]);
  return {
    ...column,
    values: copyAround(column.values, new Float64Array(rowCount).fill(NaN), splice),
    unread: new Map(moved.filter(([row]) => row >= 0)),
  };
}

/** Removes rows, and puts blank ones in their place. */
export function spliceRows(table: Table, splice: Splice): Table {
  if (splice.row + splice.removed > table.rowCount)
    throw new Refusal('Those rows are past the end of the table.');
  const rowCount = table.rowCount - splice.removed + splice.inserted;
  checkSize(rowCount, table.columns.length);
  const firstId = nextRowId(table);
  const rowIds = copyAround(allRowIds(table), new Uint32Array(rowCount), splice);
  for (let added = 0; added < splice.inserted; added++) rowIds[splice.row + added] = firstId + added;
  return {
    rowCount,
    rowIds,
    nextRowId: firstId + splice.inserted,
    columns: table.columns.map((column) => spliceColumn(column, splice, rowCount)),
    sourceRows: copyAround(table.sourceRows, new Uint32Array(rowCount), splice),
  };
}
