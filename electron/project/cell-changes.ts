import type { DataRoles } from '@shared/schema/chart-settings';
import { namedKeys } from '@shared/schema/role-names';
import { cellText, nameKey, type Column, type Table } from '@shared/table';
import { namesUnits } from '@shared/unit-column';
import { isBlankRow } from '../engine/charts/chart-rows';
import { namedColumn } from '../engine/charts/columns';

/** Past this, asking each chart about each cell would cost more than it saves. */
const MOST_CELLS = 1000;

interface ColumnChange {
  key: string;
  rows: number[];
  isText: boolean;
  /** Charts read it without naming it. */
  isReadUnnamed: boolean;
  /** One unread cell turns all of a column's labels to text. */
  altersLabels: boolean;
}

const hasUnread = (column: Column): boolean => column.type !== 'text' && column.unread.size > 0;

function changedRows(before: Column, after: Column): number[] {
  const rows: number[] = [];
  const [was, now] = [before.values, after.values];
  for (let row = 0; row < now.length && rows.length <= MOST_CELLS; row++) {
    if (was[row] !== now[row] && !Object.is(was[row], now[row])) rows.push(row);
  }
  const unreadRows = [before, after].flatMap((column) =>
    column.type === 'text' ? [] : [...column.unread.keys()],
  );
  const unreadText = (column: Column, row: number): string | undefined =>
    column.type === 'text' ? undefined : column.unread.get(row);
  return [...rows, ...unreadRows.filter((row) => unreadText(before, row) !== unreadText(after, row))];
}

function haveSameShape(before: Table, after: Table): boolean {
  const isAlike = ({ name, type, unit }: Column, place: number): boolean => {
    const other = after.columns[place];
    return name === other.name && type === other.type && unit === other.unit;
  };
  return (
    before.rowIds === after.rowIds &&
    before.sourceRows === after.sourceRows &&
    before.columns.length === after.columns.length &&
    before.columns.every(isAlike)
  );
}

/** Null if more than a few cells differ: rows or columns have come, gone or moved, or a row has become blank or filled. */
function columnChanges(before: Table, after: Table): ColumnChange[] | null {
  if (!haveSameShape(before, after)) return null;
  const changes = after.columns.flatMap((column, place): ColumnChange[] => {
    const old = before.columns[place];
    if (old === column) return [];
    const isText = column.type === 'text';
    return [
      {
        key: nameKey(column.name),
        rows: changedRows(old, column),
        isText,
        isReadUnnamed: isText ? Boolean(column.isOrigin) || namesUnits(column.name) : column.type === 'date',
        altersLabels: hasUnread(old) !== hasUnread(column),
      },
    ];
  });
  const rows = changes.flatMap((change) => change.rows);
  const isFew = rows.length <= MOST_CELLS;
  return isFew && rows.every((row) => isBlankRow(before, row) === isBlankRow(after, row)) ? changes : null;
}

/** What differs between two versions of a table, as far as it tells which charts need not be analysed again. */
export class CellChanges {
  private readonly columns: ColumnChange[] | null;

  constructor(
    readonly before: Table,
    readonly after: Table,
  ) {
    this.columns = columnChanges(before, after);
  }

  /** The roles must fit the older table. */
  touch(roles: DataRoles): boolean {
    return this.columns?.some((change) => this.isRead(change, roles)) ?? true;
  }

  private isRead(change: ColumnChange, roles: DataRoles): boolean {
    if (!change.isReadUnnamed && !namedKeys(roles).has(change.key)) return false;
    const isIn = (names: (string | null)[]): boolean =>
      names.some((name) => name !== null && nameKey(name) === change.key);
    // An empty stage or subgroup cell continues the one above, whichever chart that belongs to.
    if (isIn([roles.stage, roles.subgroup])) return true;
    if (change.altersLabels && isIn([roles.label])) return true;
    // Text counts as results only while all its cells say pass or fail, or nothing.
    const { values, outOf, summary } = roles;
    if (change.isText && (summary || isIn([...values, typeof outOf === 'string' ? outOf : null])))
      return true;
    return change.rows.some((row) => passes(this.before, row, roles) || passes(this.after, row, roles));
  }
}

function passes(table: Table, row: number, { filters }: DataRoles): boolean {
  return filters.every(({ column, value }) => cellText(namedColumn(table, column), row) === value);
}
