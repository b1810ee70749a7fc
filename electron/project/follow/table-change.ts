import { unlessRefused } from '@shared/refusal';
import { positionOf, rowIdAt } from '@shared/row-ids';
import type { DataRoles } from '@shared/schema/chart-settings';
import { inRanges, tidyRanges, type Ranges } from '@shared/schema/subgroup-ranges';
import type { Table } from '@shared/table';
import { subgroupRows, type Grouping } from '../../engine/charts/subgroup-rows';

/** A table before and after an edit or a refresh. */
export class TableChange {
  /** The identities of the rows that are gone. */
  readonly gone: Ranges = [];

  constructor(
    readonly before: Table,
    readonly after: Table,
  ) {
    if (before.rowIds === after.rowIds && before.rowCount <= after.rowCount) return;
    let expected = 0;
    for (let row = 0; row < before.rowCount; row++) {
      const id = rowIdAt(before, row);
      // Most rows follow the row that they followed before.
      const isNext = expected < after.rowCount && rowIdAt(after, expected) === id;
      const position = isNext ? expected : positionOf(after, id);
      if (position < 0) this.gone.push([id, id]);
      else expected = position + 1;
    }
    this.gone = tidyRanges(this.gone);
  }

  isGone(id: number): boolean {
    return inRanges(this.gone, id);
  }

  /** The identity of the first row of a chart, between these positions in the old table, that is still there. */
  survivor({ rows }: Grouping, first: number, last: number): number | null {
    for (let row = first; row <= last; row++) {
      const id = rowIdAt(this.before, row);
      if (rows.has(row) && !this.isGone(id)) return id;
    }
    return null;
  }
}

/** Null where the chart's columns do not fit the table. */
export function groupingOf(table: Table, roles: DataRoles): Grouping | null {
  return unlessRefused(() => subgroupRows(table, roles));
}
