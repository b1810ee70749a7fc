import type { TablePreview } from '@shared/ipc/refresh-channels';
import { rowIdAt } from '@shared/row-ids';
import type { Change } from '@shared/schema/project';
import type { Table } from '@shared/table';
import { describeMerge } from './describe';
import { differenceOf, loggedChanges } from './difference';
import { mergeTables } from './merge';
import type { MergeOptions } from './plan-rows';

/** What a refresh needs of the project. It is plain data, so that another process can do the work. */
export interface MergeRequest extends MergeOptions {
  table: Table;
  asRead?: Table;
}

export interface RefreshedTable {
  table: Table;
  asRead?: Table;
  preview: TablePreview;
  changes: Omit<Change, 'subject'>[];
  /** The identities of the rows in which a cell changes. */
  changedRows: number[];
}

export function refreshTable(
  { table, asRead, ...options }: MergeRequest,
  fresh: Table,
  fileName: string,
): RefreshedTable {
  const merge = mergeTables({ current: table, base: asRead ?? table, fresh }, options);
  const difference = differenceOf(merge);
  return {
    table: merge.table,
    asRead: merge.asRead,
    preview: describeMerge(merge, difference, options),
    changes: loggedChanges(merge, difference, fileName),
    changedRows: difference.changed.map((row) => rowIdAt(merge.table, row)),
  };
}
