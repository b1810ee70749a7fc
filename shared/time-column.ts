import type { NumericColumn, Table } from './table';

const NOT_WHEN_MEASURED = /expir|\bexp\b|due|birth|dob|valid|best before|manufact|verfall/i;

/** The column that says when each result was obtained. */
export function timeColumn({ columns }: Pick<Table, 'columns'>): NumericColumn | undefined {
  return columns.find(
    (column): column is NumericColumn => column.type === 'date' && !NOT_WHEN_MEASURED.test(column.name),
  );
}
