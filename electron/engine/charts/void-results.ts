import { VOID, type Points, type VoidResult } from '@shared/results/analysis';
import { indexOfRow } from '@shared/results/points';
import { positionOf } from '@shared/row-ids';
import type { VoidMark } from '@shared/schema/chart-settings';
import { nameKey, type NumericColumn, type Table } from '@shared/table';
import { bisectRight } from 'd3-array';
import type { RowSet } from './row-groups';
import type { Grouping } from './subgroup-rows';

/** A void result before the subgroups are known. `row` is a position in the table. */
export interface VoidCell extends Omit<VoidResult, 'index'> {
  row: number;
}

/** The results columns with their void cells made missing, and what those cells held. */
export function withoutVoid(
  table: Table,
  columns: NumericColumn[],
  marks: VoidMark[],
): { columns: NumericColumn[]; cells: VoidCell[] } {
  const cells: VoidCell[] = [];
  if (marks.length === 0) return { columns, cells };
  const emptied = columns.map((column) => {
    const values = column.values.slice();
    for (const mark of marks.filter((each) => nameKey(each.column) === nameKey(column.name))) {
      const row = positionOf(table, mark.row);
      if (row < 0 || Number.isNaN(values[row])) continue;
      cells.push({ row, markId: mark.id, value: values[row] });
      values[row] = NaN;
    }
    return { ...column, values };
  });
  return { columns: emptied, cells };
}

/** A nominal size goes by these, so that a subgroup does not leave the chart for being void, wholly or in part. */
export function sizesBeforeVoid(n: Int32Array, { firstRow, rows }: Grouping, cells: VoidCell[]): Int32Array {
  if (cells.length === 0) return n;
  const sizes = n.slice();
  for (const { row } of cells) if (rows.has(row)) sizes[bisectRight(firstRow, row) - 1]++;
  return sizes;
}

/** Those of the cells that are charted, in order. Flags each subgroup that they leave with no result. */
export function placeVoid(points: Points, rows: RowSet, cells: VoidCell[]): VoidResult[] {
  const results = cells
    .filter(({ row }) => rows.has(row))
    .map(({ row, ...result }) => ({ ...result, index: indexOfRow(points, row) }))
    .filter(({ index }) => index >= 0)
    .sort((a, b) => a.index - b.index);
  for (const { index } of results) if (points.n[index] === 0) points.flags[index] |= VOID;
  return results;
}
