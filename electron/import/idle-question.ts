import type { Question } from '@shared/ipc/import-channels';
import { findColumn, type Table } from '@shared/table';
import { guessRoles } from './guess-roles';
import { rankOf } from './layout/heading-rank';

/** Whether the column would not be charted, however it is read: it is constant, or plainly less of a result than another. */
export function isIdle({ option, column: name }: Question, table: Table): boolean {
  const column = findColumn(table, name);
  const [results] = option === 'decimal' ? guessRoles(table).values : [];
  if (column?.type !== 'text' || results === undefined) return false;
  const filled = column.values.filter(Boolean);
  const isConstant = filled.length > 2 && filled.every((text) => text === filled[0]);
  return (
    isConstant || rankOf(name) < Math.min(0, rankOf(results)) || (rankOf(results) > 0 && rankOf(name) <= 0)
  );
}
