import { nextRowId, rowIdAt } from '@shared/row-ids';
import { cellText, nameKey, type Column, type Table } from '@shared/table';
import { pickCells } from '../../import/pick-rows';
import { matchColumns, type ColumnMatch } from './match-columns';
import { mergeRows, type RowMatch, type Tables } from './merge-rows';

/** A cell that was changed by hand and differs from the workbook. */
export interface Correction {
  column: string;
  /** In the refreshed table. */
  row: number;
  typed: string;
  workbook: string;
  /** The workbook has changed it too. */
  conflict: boolean;
}

export interface Merge {
  table: Table;
  rows: RowMatch[];
  /** The columns of `table`, in its order. */
  columns: ColumnMatch[];
  newRowOf: Int32Array;
  corrections: Correction[];
  /** Rows of the workbook that were deleted here by hand. */
  stillDeleted: number;
}

function copyCell(from: Column, row: number, to: Column, at: number): void {
  if (to.type === 'text') to.values[at] = cellText(from, row);
  else {
    const isSameType = from.type === to.type;
    to.values[at] = from.type !== 'text' && isSameType ? from.values[row] : NaN;
    const unread = from.type !== 'text' && isSameType ? from.unread.get(row) : cellText(from, row);
    if (unread) to.unread.set(at, unread);
    else to.unread.delete(at);
  }
}

function mergeColumn(
  { current, base, fresh }: ColumnMatch,
  rows: RowMatch[],
  keepTyped: boolean,
  corrections: Correction[],
): Column[] {
  if (!fresh)
    return current
      ? [
          {
            ...pickCells(
              current,
              rows.map((row) => row.current),
            ),
            sourceColumn: undefined,
          },
        ]
      : [];
  const merged = pickCells(
    fresh,
    rows.map((row) => row.fresh),
  );
  if (!current) return [merged];
  rows.forEach((row, at) => {
    if (row.current < 0 || (current === base && row.base >= 0)) return;
    if (row.fresh < 0) return copyCell(current, row.current, merged, at);
    const [typed, workbook] = [cellText(current, row.current), cellText(fresh, row.fresh)];
    const asRead = base && row.base >= 0 ? cellText(base, row.base) : '';
    if (typed === asRead || typed === workbook) return;
    const conflict = workbook !== asRead;
    corrections.push({ column: current.name, row: at, typed, workbook, conflict });
    if (keepTyped || !conflict) copyCell(current, row.current, merged, at);
  });
  // Charts know a column by the name that it has here.
  return [{ ...merged, name: current.name, unit: current.unit === base?.unit ? fresh.unit : current.unit }];
}

function withOwnNames(columns: Column[]): Column[] {
  const taken = new Set<string>();
  return columns.map((column) => {
    let { name } = column;
    for (let copy = 2; taken.has(nameKey(name)); copy++) name = `${column.name} (${copy})`;
    taken.add(nameKey(name));
    return { ...column, name };
  });
}

/**
 * Brings the workbook's changes since `base` into the project's table, and keeps what was done here by hand.
 * `keepTyped` settles cells that were changed in both.
 */
export function mergeTables(tables: Tables, keepTyped: boolean): Merge {
  const { current, base, fresh } = tables;
  const matches = matchColumns(current, base, fresh);
  const { rows, stillDeleted } = mergeRows(tables, matches);
  const columns = matches.filter((match) => match.current || !match.base);
  const corrections: Correction[] = [];
  let nextId = nextRowId(current);
  const table = {
    rowIds: Uint32Array.from(rows, (row) => (row.current < 0 ? nextId++ : rowIdAt(current, row.current))),
    nextRowId: nextId,
    columns: withOwnNames(columns.flatMap((match) => mergeColumn(match, rows, keepTyped, corrections))),
    rowCount: rows.length,
    sourceRows: Uint32Array.from(rows, (row) => fresh.sourceRows[row.fresh] ?? 0),
  };
  const newRowOf = new Int32Array(current.rowCount).fill(-1);
  rows.forEach((row, at) => row.current >= 0 && (newRowOf[row.current] = at));
  return { table, rows, columns, newRowOf, corrections, stillDeleted };
}
