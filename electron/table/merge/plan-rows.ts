import type { RefreshChoices } from '@shared/ipc/refresh-channels';
import { positionOf, rowIdAt } from '@shared/row-ids';
import { cellText, type Table } from '@shared/table';
import { range } from 'd3-array';
import type { ColumnMatch } from './match-columns';
import { matchRows } from './match-rows';
import type { Pair } from './matching';
import { rises, rowTimes, seriesCodes } from './time-order';
import { typedTwins } from './typed-twins';

/** The project's table, its rows as they were last read, and the new reading. */
export interface Tables {
  current: Table;
  base: Table;
  fresh: Table;
}

export interface MergeOptions extends RefreshChoices {
  /** The columns that pick the rows of the table's charts. */
  series: string[];
  /** The files and sheets that could not be read this time. Their rows are not gone. */
  unreadOrigins: string[];
}

/** One row: where it is in each of the three tables, or −1. */
export interface RowMatch {
  current: number;
  base: number;
  fresh: number;
}

export interface RowPlan {
  /** A row for each of the new reading, in its order. */
  read: RowMatch[];
  /** The rows that stay though the source does not hold them: its history, and what was typed here. */
  unread: RowMatch[];
  /** Of those, how many have only now left the source. */
  newlyKept: number;
  /** How many rows have only now left the source, whether they stay or go. */
  left: number;
  /** Rows of the project, each with the row of the reading that may be the same result. */
  doubts: { id: number; current: number; fresh: number }[];
}

/** Tells the rows that are older than every row of their chart that the source still holds. */
function oldEnd(base: Table, freshOf: Int32Array, series: string[]): (row: number) => boolean {
  const times = rowTimes(base) ?? new Float64Array(base.rowCount);
  const codes = seriesCodes(base, series);
  const oldestHeld = new Map<number, number>();
  const isBefore = (row: number, other: number): boolean => (times[row] - times[other] || row - other) < 0;
  freshOf.forEach((fresh, row) => {
    const oldest = oldestHeld.get(codes[row]);
    if (fresh >= 0 && (oldest === undefined || isBefore(row, oldest))) oldestHeld.set(codes[row], row);
  });
  return (row) => {
    const oldest = oldestHeld.get(codes[row]);
    return oldest === undefined || isBefore(row, oldest);
  };
}

/** Tells which of the rows that the source no longer holds stay in the project. */
function keeper(
  { base, fresh }: Tables,
  freshOf: Int32Array,
  options: MergeOptions,
): (row: number) => boolean {
  const origins = base.columns.find(({ isOrigin }) => isOrigin);
  const readNow = new Set<unknown>(fresh.columns.find(({ isOrigin }) => isOrigin)?.values);
  const originOf = (row: number): string => (origins ? cellText(origins, row) : '');
  const couldNotBeRead = (row: number): boolean =>
    options.unreadOrigins.some((origin) => `${originOf(row)} ·`.startsWith(`${origin} ·`));
  if (options.gone !== 'usual') return (row) => options.gone === 'keep' || couldNotBeRead(row);
  const isAtOldEnd = oldEnd(base, freshOf, options.series);
  const lostItsFile = (row: number): boolean => originOf(row) !== '' && !readNow.has(originOf(row));
  return (row) => base.sourceRows[row] === 0 || isAtOldEnd(row) || lostItsFile(row);
}

/** What becomes of every row. A doubtful pair is two results unless the user says that it is one. */
export function planRows(tables: Tables, columns: ColumnMatch[], options: MergeOptions): RowPlan {
  const { current, base, fresh } = tables;
  const currentOf = new Int32Array(base.rowCount).map((_, row) => positionOf(current, rowIdAt(base, row)));
  const matching = matchRows(columns, {
    series: options.series,
    firstHeld: Math.max(0, base.sourceRows.findIndex(Boolean)),
    mayBeCorrected: (row) => base.sourceRows[row] > 0 && currentOf[row] >= 0,
  });
  const doubtful: Pair[] = matching.doubts();
  const agreed = new Set(options.sameRows);
  const freshOf = matching.freshOf.slice();
  for (const [row] of doubtful) if (!agreed.has(rowIdAt(base, row))) freshOf[row] = -1;
  const goneRows = range(base.rowCount).filter((row) => freshOf[row] < 0);

  const read = range(fresh.rowCount).map((row): RowMatch => ({ current: -1, base: -1, fresh: row }));
  freshOf.forEach((freshRow, row) => {
    if (freshRow >= 0) read[freshRow] = { current: currentOf[row], base: row, fresh: freshRow };
  });
  const stays = goneRows.length > 0 ? keeper(tables, freshOf, options) : () => true;
  const history = goneRows.filter(stays).map((row) => ({ current: currentOf[row], base: row, fresh: -1 }));

  const typed =
    current === base
      ? []
      : range(current.rowCount).filter((row) => positionOf(base, rowIdAt(current, row)) < 0);
  const arrivals = read.filter((row) => row.base < 0).map((row) => row.fresh);
  const twins = typedTwins(typed, arrivals, columns);
  for (const [arrival, row] of twins) read[arrival].current = row;
  const adopted = new Set(twins.values());
  const onlyHere = typed
    .filter((row) => !adopted.has(row))
    .map((row) => ({ current: row, base: -1, fresh: -1 }));
  const isNewlyGone = (row: number): boolean => base.sourceRows[row] > 0 && currentOf[row] >= 0;
  return {
    read,
    unread: [...history, ...onlyHere],
    newlyKept: history.filter((row) => isNewlyGone(row.base)).length,
    left: goneRows.filter(isNewlyGone).length,
    doubts: doubtful
      .filter(([row]) => currentOf[row] >= 0)
      .map(([row, freshRow]) => ({ id: rowIdAt(base, row), current: currentOf[row], fresh: freshRow })),
  };
}

/** `leading` in its order, with each row that only `other` has put before the shared row that follows it there. */
function interleaved(
  leading: RowMatch[],
  other: RowMatch[],
  isShared: (row: RowMatch) => boolean,
): RowMatch[] {
  const before = new Map<RowMatch, RowMatch[]>();
  let waiting: RowMatch[] = [];
  for (const row of other) {
    if (!isShared(row)) waiting.push(row);
    else if (waiting.length > 0) {
      before.set(row, waiting);
      waiting = [];
    }
  }
  const rows = before.size === 0 ? leading : leading.flatMap((row) => [...(before.get(row) ?? []), row]);
  return rows.concat(waiting);
}

export type Reordering = 'none' | 'followed' | 'ignored';

/** The rows of the refreshed table. They keep their order unless `mayFollow`, and the source has another. */
export function orderRows(
  { read, unread }: RowPlan,
  mayFollow: boolean,
): { rows: RowMatch[]; reordering: Reordering } {
  const isShared = (row: RowMatch): boolean => row.current >= 0 && row.fresh >= 0;
  const inSource = read.filter((row) => row.current >= 0 || row.base < 0);
  const inRecord = [...unread, ...read]
    .filter((row) => row.current >= 0)
    .sort((a, b) => a.current - b.current);
  const held = inRecord.filter((row) => isShared(row) && row.base >= 0);
  if (rises(held.map((row) => row.fresh)))
    return { rows: interleaved(inRecord, inSource, isShared), reordering: 'none' };
  const isSortedHere = !rises(held.map((row) => row.base));
  if (mayFollow && !isSortedHere)
    return { rows: interleaved(inSource, inRecord, isShared), reordering: 'followed' };
  const isSortedThere = !rises(inSource.filter((row) => row.base >= 0).map((row) => row.base));
  const arrivals = inSource.filter((row) => row.current < 0);
  return { rows: inRecord.concat(arrivals), reordering: isSortedThere ? 'ignored' : 'none' };
}
