import { Refusal } from '@shared/refusal';
import { cellAddress, cellText, findColumn, isBlankCell } from '@shared/table';
import type { Column, NumericColumn, Table } from '@shared/table';

const MOST_NAMED = 50;

export function namedColumn(table: Table, name: string): Column {
  const column = findColumn(table, name);
  if (column) return column;
  const names = table.columns.slice(0, MOST_NAMED).map((other) => other.name);
  const more = table.columns.length > MOST_NAMED ? ', …' : '';
  throw new Refusal(`There is no column named "${name}". The columns are: ${names.join(', ')}${more}.`);
}

function firstOffender(table: Table, column: Column): string {
  for (let row = 0; row < table.rowCount; row++) {
    if (isBlankCell(column, row)) continue;
    const text = cellText(column, row);
    if (Number.isNaN(Number(text))) return ` (${cellAddress(table, column, row)} is "${text.slice(0, 40)}")`;
  }
  return '';
}

export function numberColumn(table: Table, name: string): NumericColumn {
  const column = namedColumn(table, name);
  if (column.type === 'number') return column;
  if (column.type === 'text' && column.values.every((text) => text === '')) {
    return {
      ...column,
      type: 'number',
      values: new Float64Array(table.rowCount).fill(NaN),
      unread: new Map(),
    };
  }
  const holds = column.type === 'date' ? 'dates' : 'text';
  throw new Refusal(
    `The column "${column.name}" holds ${holds}, not numbers${firstOffender(table, column)}.`,
  );
}

export function sameCell(column: Column, row: number, otherRow: number): boolean {
  if (column.values[row] === column.values[otherRow]) return true;
  return (
    column.type !== 'text' && column.unread.has(row) && cellText(column, row) === cellText(column, otherRow)
  );
}
