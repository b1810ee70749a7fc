import { cellText, isBlankCell, nameKey, type Column } from '@shared/table';
import { blankColumn, copyCell, isSameCell } from './cells';
import type { ColumnMatch } from './match-columns';
import type { RowMatch } from './plan-rows';

/** A cell that was changed by hand and differs from the workbook. */
export interface Correction {
  column: string;
  row: RowMatch;
  typed: string;
  workbook: string;
  /** The workbook has changed it too. */
  conflict: boolean;
}

/** A day's file may not show what a column is, so the rows that only the record holds decide its type. */
function typeSetter({ current, fresh }: ColumnMatch, rows: RowMatch[]): Column | undefined {
  if (!current || !fresh || current.type === fresh.type) return fresh ?? current;
  return rows.some((row) => row.fresh < 0 && !isBlankCell(current, row.current)) ? current : fresh;
}

/** A cell that was never read counts as having been blank. */
function isAsRead(column: Column, row: number, base: Column | undefined, baseRow: number): boolean {
  return base && baseRow >= 0 ? isSameCell(column, row, base, baseRow) : isBlankCell(column, row);
}

function correctionAt({ current, base, fresh }: ColumnMatch, row: RowMatch): Correction | null {
  if (!current || !fresh || row.current < 0 || fresh.isOrigin) return null;
  if (isAsRead(current, row.current, base, row.base) || isSameCell(current, row.current, fresh, row.fresh))
    return null;
  const [typed, workbook] = [cellText(current, row.current), cellText(fresh, row.fresh)];
  return {
    column: current.name,
    row,
    typed,
    workbook,
    conflict: !isAsRead(fresh, row.fresh, base, row.base),
  };
}

/** Charts know a column by the name that it has here. */
function heading({ current, base, fresh }: ColumnMatch): Partial<Column> {
  if (!current || !fresh) return { sourceColumn: fresh?.sourceColumn };
  return {
    name: current.name,
    unit: current.unit === base?.unit ? (fresh.unit ?? current.unit) : current.unit,
    sourceColumn: fresh.sourceColumn,
    sourceName: fresh.name === current.name ? undefined : fresh.name,
  };
}

/** Each cell is the workbook's, unless it was changed here. `keepTyped` settles those that were changed in both. */
export function mergeColumn(
  match: ColumnMatch,
  rows: RowMatch[],
  keepTyped: boolean,
  corrections: Correction[],
): Column[] {
  const { current, fresh } = match;
  const like = typeSetter(match, rows);
  if (!like) return [];
  const merged = Object.assign(blankColumn(like, rows.length), heading(match));
  const isUntouched = current === match.base;
  rows.forEach((row, at) => {
    const mayDiffer = !isUntouched || row.current !== row.base;
    const correction = row.fresh >= 0 && mayDiffer ? correctionAt(match, row) : null;
    if (correction) corrections.push(correction);
    const keepsOwn = correction && (keepTyped || !correction.conflict);
    if (fresh && row.fresh >= 0 && !keepsOwn) copyCell(fresh, row.fresh, merged, at);
    else if (current && row.current >= 0) copyCell(current, row.current, merged, at);
  });
  return [merged];
}

/** The column of the new reading, under the rows that earlier ones held. */
export function columnAsRead({ base, fresh }: ColumnMatch, rows: RowMatch[]): Column[] {
  if (!fresh) return [];
  const column = blankColumn(fresh, rows.length);
  rows.forEach((row, at) => {
    if (row.fresh >= 0) copyCell(fresh, row.fresh, column, at);
    else if (base) copyCell(base, row.base, column, at);
  });
  return [column];
}

export function withOwnNames(columns: Column[]): Column[] {
  const taken = new Set<string>();
  return columns.map((column) => {
    let { name } = column;
    for (let copy = 2; taken.has(nameKey(name)); copy++) name = `${column.name} (${copy})`;
    taken.add(nameKey(name));
    return name === column.name ? column : { ...column, name, sourceName: column.name };
  });
}
