import { nextRowId, rowIdAt } from '@shared/row-ids';
import type { Column, Table } from '@shared/table';
import { range } from 'd3-array';
import { sortedByDate } from '../../import/time-order';
import { withRowsAt } from '../edits/sort';
import { matchColumns, type ColumnMatch } from './match-columns';
import { columnAsRead, mergeColumn, withOwnNames, type Correction } from './merge-columns';
import {
  orderRows,
  planRows,
  type MergeOptions,
  type Reordering,
  type RowMatch,
  type RowPlan,
  type Tables,
} from './plan-rows';
import { isInTimeOrder, isNewestFirst, rises, rowTimes } from './time-order';

export interface Merge {
  /** With the new reading in the order in which it was merged. */
  tables: Tables;
  table: Table;
  /** What the next refresh compares with; absent where that is `table` itself. */
  asRead?: Table;
  /** The rows and columns of `table`, in its order. */
  rows: RowMatch[];
  columns: ColumnMatch[];
  plan: RowPlan;
  corrections: Correction[];
  reordering: Reordering;
}

/** Makes tables of any of the rows, in which a new row has the same new identity. */
function tableMaker(
  { current, base, fresh }: Tables,
  { read }: RowPlan,
): (rows: RowMatch[], columns: Column[]) => Table {
  const newIds = new Uint32Array(fresh.rowCount);
  let next = Math.max(nextRowId(current), nextRowId(base));
  for (const row of read) if (row.current < 0 && row.base < 0) newIds[row.fresh] = next++;
  const idOf = (row: RowMatch): number => {
    if (row.current >= 0) return rowIdAt(current, row.current);
    return row.base >= 0 ? rowIdAt(base, row.base) : newIds[row.fresh];
  };
  return (rows, columns) => ({
    columns,
    rowCount: rows.length,
    sourceRows: new Uint32Array(rows.length).map((_, at) => fresh.sourceRows[rows[at].fresh] ?? 0),
    rowIds: new Uint32Array(rows.length).map((_, at) => idOf(rows[at])),
    nextRowId: next,
  });
}

/** The order that puts a record back in time order, or null if the refresh has not disturbed that. */
function restoredOrder(before: Table, after: Table, series: string[]): number[] | null {
  const [earlier, times] = [rowTimes(before), rowTimes(after)];
  if (!earlier || !times || rises(times)) return null;
  if (!rises(earlier) && isInTimeOrder(after, series)) return null;
  return range(after.rowCount).sort((a, b) => times[a] - times[b] || a - b);
}

/** Brings the source's changes since `base` into the project's table, and keeps what was done here by hand. */
export function mergeTables(given: Tables, options: MergeOptions): Merge {
  const { current, base } = given;
  const keepsTimeOrder = isInTimeOrder(current, options.series);
  const isTurned = keepsTimeOrder && isNewestFirst(given.fresh);
  const tables = { current, base, fresh: isTurned ? sortedByDate(given.fresh) : given.fresh };
  const matches = matchColumns(current, base, tables.fresh);
  const plan = planRows(tables, matches, options);
  const { rows, reordering } = orderRows(plan, !keepsTimeOrder);
  const columns = matches.filter((match) => match.current || !match.base);
  const corrections: Correction[] = [];
  const tableOf = tableMaker(tables, plan);
  const merged = tableOf(
    rows,
    withOwnNames(columns.flatMap((match) => mergeColumn(match, rows, options.keepTyped, corrections))),
  );
  const order = keepsTimeOrder ? restoredOrder(current, merged, options.series) : null;

  const readRows = [...plan.unread.filter((row) => row.base >= 0), ...plan.read];
  const isAsRead =
    current === base &&
    !order &&
    rows.every((row, at) => row === readRows[at]) &&
    columns.every(
      ({ fresh }, at) => fresh?.name === merged.columns[at].name && fresh.type === merged.columns[at].type,
    );
  return {
    tables,
    table: order ? withRowsAt(merged, order) : merged,
    asRead: isAsRead
      ? undefined
      : tableOf(
          readRows,
          matches.flatMap((match) => columnAsRead(match, readRows)),
        ),
    rows: order ? order.map((at) => rows[at]) : rows,
    columns,
    plan,
    corrections,
    reordering: isTurned ? 'ignored' : reordering,
  };
}
