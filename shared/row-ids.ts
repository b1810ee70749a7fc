import { bisectLeft } from 'd3-array';
import type { Table } from './table';

type Identified = Pick<Table, 'rowIds'>;

/** Null where the identities rise, so that a search will do. */
const indexes = new WeakMap<Uint32Array, Map<number, number> | null>();

function indexFor(rowIds: Uint32Array): Map<number, number> | null {
  const known = indexes.get(rowIds);
  if (known !== undefined) return known;
  const rises = rowIds.every((id, position) => position === 0 || id > rowIds[position - 1]);
  const index = rises ? null : new Map<number, number>();
  if (index) rowIds.forEach((id, position) => index.set(id, position));
  indexes.set(rowIds, index);
  return index;
}

export function rowIdAt({ rowIds }: Identified, position: number): number {
  return rowIds ? rowIds[position] : position;
}

/** Where the row with this identity stands, or −1 if it is gone. */
export function positionOf({ rowIds, rowCount }: Identified & { rowCount?: number }, id: number): number {
  if (!rowIds) return id < (rowCount ?? Infinity) ? id : -1;
  const index = indexFor(rowIds);
  if (index) return index.get(id) ?? -1;
  const position = bisectLeft(rowIds, id);
  return rowIds[position] === id ? position : -1;
}

export function allRowIds({ rowIds, rowCount }: Table): Uint32Array {
  return rowIds ?? new Uint32Array(rowCount).map((_, position) => position);
}

/** The identity that the table's next new row gets. */
export function nextRowId(table: Table): number {
  return table.nextRowId ?? table.rowCount;
}
