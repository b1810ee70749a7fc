import type { Labels } from '@shared/results/analysis';
import type { DataRoles } from '@shared/schema/chart-settings';
import { cellText, isBlankCell, type Column, type Table } from '@shared/table';
import { namedColumn } from './columns';
import type { Grouping } from './subgroup-rows';

function labelsAt(column: Column, rows: Int32Array): Labels {
  if (column.type === 'text' || column.unread.size > 0) {
    const values = new Array<string>(rows.length);
    rows.forEach((row, index) => (values[index] = row < 0 ? '' : cellText(column, row)));
    return { type: 'text', values };
  }
  const values = new Float64Array(rows.length);
  rows.forEach((row, index) => (values[index] = row < 0 ? NaN : column.values[row]));
  return { type: column.type, values };
}

/** Each subgroup's first filled cell in the label column, or else its value in the subgroup column. */
export function labelsOf(table: Table, roles: DataRoles, grouping: Grouping): Labels | null {
  const { firstRow, lastRow, keyRow, rows } = grouping;
  if (roles.label === null) {
    return roles.subgroup === null ? null : labelsAt(namedColumn(table, roles.subgroup), keyRow);
  }
  const column = namedColumn(table, roles.label);
  const labelRows = firstRow.map((first, index) => {
    for (let row = first; row <= lastRow[index]; row = rows.after(row)) {
      if (!isBlankCell(column, row)) return row;
    }
    return -1;
  });
  return labelsAt(column, labelRows);
}
