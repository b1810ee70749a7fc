import { counted, listed } from '@shared/phrases';
import { Refusal } from '@shared/refusal';
import type { DataRoles } from '@shared/schema/chart-settings';
import { cellAddress, isBlankCell, type Table } from '@shared/table';
import { namedColumn } from './columns';
import { RowSet, rowSets, rowsWith } from './row-groups';

export function isBlankRow({ columns }: Table, row: number): boolean {
  return columns.every((column) => isBlankCell(column, row));
}

function firstMissing(numbers: Float64Array): number {
  let row = 0;
  while (row < numbers.length && !Number.isNaN(numbers[row])) row++;
  return row;
}

function blankRows(table: Table): number[] {
  // Nearly every row has a number in the first column of numbers, which settles it quickly.
  const numbers =
    table.columns.find((column) => column.type !== 'text')?.values ??
    new Float64Array(table.rowCount).fill(NaN);
  const blanks: number[] = [];
  for (let row = firstMissing(numbers); row < numbers.length; row++) {
    if (Number.isNaN(numbers[row]) && isBlankRow(table, row)) blanks.push(row);
  }
  return blanks;
}

function without(rows: RowSet, dropped: number[]): RowSet {
  if (dropped.length === 0) return rows;
  const isTaken = new Int32Array(rows.end);
  for (let row = rows.first; row < rows.end; row = rows.after(row)) isTaken[row] = 1;
  for (const row of dropped) isTaken[row] = 0;
  return rowSets(isTaken, 2)(1);
}

/** In a lone column cut into a fixed size, dropping a blank would make every later subgroup slip. */
function blanksAtEnds(table: Table, blanks: number[], warnings: string[]): number[] {
  const filled = table.rowCount - blanks.length;
  const isAtEnd = (row: number, place: number): boolean => row === place || row === place + filled;
  const within = blanks.filter((row, place) => !isAtEnd(row, place));
  if (within.length > 0) {
    const addresses = within.slice(0, 10).map((row) => cellAddress(table, table.columns[0], row));
    warnings.push(
      `${counted(within.length, 'blank cell keeps its', 'blank cells keep their')} place in the subgroups ` +
        `as missing: ${listed(addresses, within.length)}.`,
    );
  }
  return blanks.filter(isAtEnd);
}

function filteredRows(table: Table, filters: DataRoles['filters']): RowSet {
  if (filters.length === 0) return new RowSet(0, table.rowCount, table.rowCount);
  const columns = filters.map(({ column }) => namedColumn(table, column));
  return rowsWith(
    columns,
    filters.map(({ value }) => value),
  );
}

function refuseEmpty(table: Table, filters: DataRoles['filters']): never {
  const leavesNone = (_: unknown, place: number): boolean =>
    filteredRows(table, filters.slice(0, place + 1)).count === 0;
  const { column, value } = filters.find(leavesNone) ?? filters[0];
  throw new Refusal(`No row to chart has "${value}" in "${namedColumn(table, column).name}".`);
}

/** The rows that pass a chart's filters and are not blank. */
export function chartRows(table: Table, { filters, size }: DataRoles, warnings: string[] = []): RowSet {
  const mayBeBlank = filters.every(({ value }) => value === '');
  const blanks = mayBeBlank ? blankRows(table) : [];
  const keepsSlots = table.columns.length === 1 && size !== null;
  const rows = without(
    filteredRows(table, filters),
    keepsSlots ? blanksAtEnds(table, blanks, warnings) : blanks,
  );
  if (rows.count === 0 && filters.length > 0) refuseEmpty(table, filters);
  return rows;
}
