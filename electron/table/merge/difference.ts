import type { RowChange } from '@shared/ipc/import-channels';
import { cellText, type Table } from '@shared/table';
import { counted } from '@shared/phrases';
import { range } from 'd3-array';
import type { Change } from '@shared/schema/project';
import type { Merge } from './merge';

const MOST_LOGGED = 200;

/** New and changed rows are those of the refreshed table; gone rows are those of the table before. */
export type Difference = Record<RowChange['kind'], number[]>;

export function cellsAt({ table, rows, columns }: Merge, row: number): RowChange['cells'] {
  return table.columns.map((column, at) => {
    const text = cellText(column, row);
    const { current } = columns[at];
    const was = current && rows[row].current >= 0 ? cellText(current, rows[row].current) : text;
    return was === text ? { text } : { text, was };
  });
}

export function goneCells({ columns }: Merge, row: number): RowChange['cells'] {
  return columns.map(({ current }) => ({ text: current ? cellText(current, row) : '' }));
}

export function differenceOf(merge: Merge): Difference {
  const { table, rows, columns, newRowOf } = merge;
  const differs = (row: number): boolean =>
    columns.some(({ current }, at) => {
      const column = table.columns[at];
      const isSame = current?.values[rows[row].current] === column.values[row];
      return current && !isSame && cellText(current, rows[row].current) !== cellText(column, row);
    });
  return {
    new: range(rows.length).filter((row) => rows[row].current < 0),
    changed: range(rows.length).filter((row) => rows[row].current >= 0 && differs(row)),
    gone: range(newRowOf.length).filter((row) => newRowOf[row] < 0),
  };
}

/** For the log: the whole in one entry, then each value that was changed and each row that went. */
export function loggedChanges(
  merge: Merge,
  difference: Difference,
  before: Table,
  fileName: string,
): Omit<Change, 'subject'>[] {
  const counts = `${difference.new.length} new, ${difference.changed.length} changed, ${difference.gone.length} gone`;
  const cells = difference.changed
    .slice(0, MOST_LOGGED)
    .flatMap((row) =>
      cellsAt(merge, row).flatMap(({ text, was }, at) =>
        was === undefined
          ? []
          : [{ what: `${merge.table.columns[at].name}, row ${row + 1}`, from: was, to: text }],
      ),
    );
  const gone = difference.gone.slice(0, MOST_LOGGED).map((row) => ({
    what: `Row ${row + 1} removed`,
    from: goneCells(merge, row)
      .map(({ text }) => text)
      .join(', '),
    to: '',
  }));
  return [
    {
      what: `Refreshed from ${fileName} (${counts})`,
      from: counted(before.rowCount, 'row'),
      to: counted(merge.table.rowCount, 'row'),
    },
    ...cells.slice(0, MOST_LOGGED),
    ...gone,
  ];
}
