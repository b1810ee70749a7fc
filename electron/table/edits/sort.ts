import { allRowIds, nextRowId } from '@shared/row-ids';
import { isBlankCell, type Column, type Table } from '@shared/table';
import { range } from 'd3-array';
import { pickRows } from '../../import/pick-rows';

/** These rows in this order, each with the identity that it has. */
export function withRowsAt(table: Table, positions: ArrayLike<number>): Table {
  const ids = allRowIds(table);
  const rowIds = Uint32Array.from(positions, (position) => ids[position]);
  return { ...pickRows(table, positions), rowIds, nextRowId: nextRowId(table) };
}

/** For each row, the one whose cell it is sorted by: an empty cell continues the value above, as it does on a chart. */
function keyRows(column: Column): Int32Array {
  const rows = new Int32Array(column.values.length);
  for (let row = 0; row < rows.length; row++) {
    const continues = row > 0 && column.type !== 'number' && isBlankCell(column, row);
    rows[row] = continues ? rows[row - 1] : row;
  }
  return rows;
}

/** Texts in the order that a reader expects, "Lot 9" before "Lot 10", as numbers. */
function textRanks(texts: string[]): Float64Array {
  const { compare } = new Intl.Collator('en', { numeric: true });
  const sorted = [...new Set(texts)].sort(compare);
  const rankOf = new Map(sorted.map((text, rank) => [text, rank]));
  return Float64Array.from(texts, (text) => (text === '' ? NaN : (rankOf.get(text) ?? NaN)));
}

/** The rows in the order of a column. Equal rows keep their order, and those with no value come last. */
export function sortedBy(table: Table, column: Column, direction: 'rising' | 'falling'): Table {
  const values = column.type === 'text' ? textRanks(column.values) : column.values;
  const sign = direction === 'rising' ? 1 : -1;
  const keys = Float64Array.from(keyRows(column), (row) =>
    Number.isNaN(values[row]) ? Number.MAX_VALUE : sign * values[row],
  );
  const order = range(table.rowCount).sort((a, b) => keys[a] - keys[b] || a - b);
  return order.every((row, position) => row === position) ? table : withRowsAt(table, order);
}
