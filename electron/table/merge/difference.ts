import type { RowChange } from '@shared/ipc/refresh-channels';
import { readableCell } from '@shared/dates';
import { counted } from '@shared/phrases';
import { range } from 'd3-array';
import type { Change } from '@shared/schema/project';
import { isSameCell } from './cells';
import type { Merge } from './merge';

const MOST_LOGGED = 200;

/** New and changed rows are those of the refreshed table; gone rows are those of the table before. */
export type Difference = Record<RowChange['kind'], number[]>;

export function cellsAt({ table, rows, columns }: Merge, row: number): RowChange['cells'] {
  return table.columns.map((column, at) => {
    const text = readableCell(column, row);
    const { current } = columns[at];
    const before = rows[row].current;
    if (!current || before < 0 || isSameCell(current, before, column, row)) return { text };
    return { text, was: readableCell(current, before) };
  });
}

export function goneCells({ columns }: Merge, row: number): RowChange['cells'] {
  return columns.map(({ current }) => ({ text: current ? readableCell(current, row) : '' }));
}

export function differenceOf({ table, tables, rows, columns }: Merge): Difference {
  const differs = (row: number): boolean =>
    columns.some(
      ({ current }, at) =>
        current && !current.isOrigin && !isSameCell(current, rows[row].current, table.columns[at], row),
    );
  const stays = new Uint8Array(tables.current.rowCount);
  for (const { current } of rows) if (current >= 0) stays[current] = 1;
  return {
    new: range(rows.length).filter((row) => rows[row].current < 0),
    changed: range(rows.length).filter((row) => rows[row].current >= 0 && differs(row)),
    gone: range(stays.length).filter((row) => !stays[row]),
  };
}

/** For the log: the whole in one entry, then each value that was changed and each row that went. */
export function loggedChanges(
  merge: Merge,
  difference: Difference,
  fileName: string,
): Omit<Change, 'subject'>[] {
  const { newlyKept } = merge.plan;
  const kept = newlyKept > 0 ? `, ${newlyKept} kept as history` : '';
  const counts = `${difference.new.length} new, ${difference.changed.length} changed, ${difference.gone.length} gone${kept}`;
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
      from: counted(merge.tables.current.rowCount, 'row'),
      to: counted(merge.table.rowCount, 'row'),
    },
    ...cells.slice(0, MOST_LOGGED),
    ...gone,
  ];
}
