import { findColumn, type Table } from '@shared/table';
import { groups, range } from 'd3-array';
import { guessRoles } from '../import/guess-roles';
import { pickRows } from '../import/pick-rows';

const SAMPLE = 500;

/** For each block of a table, the columns that hold its results. */
export function resultsOfBlocks(table: Table, blockColumn: string): string[][] {
  const names = findColumn(table, blockColumn)?.values ?? [];
  return groups(range(table.rowCount), (row) => names[row]).map(
    ([, rows]) => guessRoles(pickRows(table, rows.slice(0, SAMPLE))).values,
  );
}
