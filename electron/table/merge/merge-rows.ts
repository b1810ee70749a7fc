import { Refusal } from '@shared/refusal';
import { cellText, isBlankCell, type Column, type Table } from '@shared/table';
import { group, range } from 'd3-array';
import { namesAnIdentifier } from '../../import/layout/words';
import { timeColumn } from '../../import/time-order';
import { textsOf, type ColumnMatch } from './match-columns';
import { matchRows } from './match-rows';

/** A row of the refreshed table: where it is in each of the three tables, or −1. */
export interface RowMatch {
  current: number;
  base: number;
  fresh: number;
}

export interface Tables {
  current: Table;
  base: Table;
  fresh: Table;
}

type Having<Side extends keyof ColumnMatch> = ColumnMatch & Record<Side | 'fresh', Column>;

function freshRowOfBase(columns: ColumnMatch[]): Int32Array {
  const shared = columns.filter((match): match is Having<'base'> => Boolean(match.base && match.fresh));
  if (shared.length === 0)
    throw new Refusal(
      'The workbook has none of the columns that it had. If it is the wrong file, choose another.',
    );
  // The usual day: rows were added below, and nothing else.
  const isUnchanged = ({ base, fresh }: Having<'base'>): boolean =>
    base.values.every((value, row) => Object.is(value, fresh.values[row]));
  if (shared.every(isUnchanged)) return new Int32Array(shared[0].base.values.length).map((_, row) => row);
  // A running number changes whenever a row is inserted above it, so it says nothing about the row.
  const isCounter = ({ values }: Column): boolean =>
    values.length > 2 && values.every((value, row) => value === row + 1);
  const telling = shared.filter(({ base, fresh }) => !(isCounter(base) && isCounter(fresh)));
  const used = telling.length > 0 ? telling : shared;
  const keys = range(used.length).filter(
    (at) => used[at].base.type !== 'number' || namesAnIdentifier(used[at].base.name),
  );
  return matchRows({
    old: used.map(({ base }) => textsOf(base)),
    fresh: used.map(({ fresh }) => textsOf(fresh)),
    keys,
  });
}

/** A result that was typed here and later entered in the workbook too is one result, not two. */
function adoptTwins(rows: RowMatch[], typed: number[], columns: ColumnMatch[]): Set<number> {
  const shared = columns.filter((match): match is Having<'current'> => Boolean(match.current && match.fresh));
  const agrees = ({ current, fresh }: Having<'current'>, row: number, freshRow: number): boolean => {
    const [here, there] = [cellText(current, row), cellText(fresh, freshRow)];
    const onlyOneHasTime =
      current.type === 'date' && there !== '' && (here.startsWith(there) || there.startsWith(here));
    return here === '' || here === there || onlyOneHasTime;
  };
  const arrivals = rows.filter(({ current, base }) => current < 0 && base < 0);
  const byResult = new Map<Column, Map<string, RowMatch[]>>();
  const adopted = new Set<number>();
  for (const row of typed) {
    const result = shared.find(({ current }) => current.type === 'number' && !isBlankCell(current, row));
    if (!result) continue;
    if (!byResult.has(result.fresh))
      byResult.set(
        result.fresh,
        group(arrivals, ({ fresh }) => cellText(result.fresh, fresh)),
      );
    const twin = byResult
      .get(result.fresh)
      ?.get(cellText(result.current, row))
      ?.find(({ current, fresh }) => current < 0 && shared.every((match) => agrees(match, row, fresh)));
    if (twin) adopted.add((twin.current = row));
  }
  return adopted;
}

/** Typed rows stay under the row that they followed, unless new rows there have earlier dates. */
function withTyped(
  rows: RowMatch[],
  typed: Set<number>,
  { current }: Tables,
  columns: ColumnMatch[],
): RowMatch[] {
  const staying = new Set(rows.map((row) => row.current));
  const under = new Map<number, number[]>();
  for (let row = 0, anchor = -1; row < current.rowCount; row++) {
    if (staying.has(row)) anchor = row;
    else if (typed.has(row)) (under.get(anchor) ?? under.set(anchor, []).get(anchor))?.push(row);
  }
  const dates = timeColumn(current);
  const freshDates = columns.find((match) => dates && match.current === dates)?.fresh;
  const isEarlier = (arrival: RowMatch, row: number): boolean =>
    arrival.current < 0 &&
    freshDates?.type === 'date' &&
    freshDates.values[arrival.fresh] < (dates?.values[row] ?? NaN);
  const merged: RowMatch[] = [];
  let waiting = (under.get(-1) ?? []).reverse();
  for (const row of [...rows, null]) {
    while (waiting.length > 0 && !(row && isEarlier(row, waiting[waiting.length - 1])))
      merged.push({ current: waiting.pop() ?? -1, base: -1, fresh: -1 });
    if (row) merged.push(row);
    if (row && row.current >= 0) waiting = (under.get(row.current) ?? []).reverse();
  }
  return merged;
}

/** The workbook's rows in its order, with the rows that were typed here and without those deleted here. */
export function mergeRows(
  tables: Tables,
  columns: ColumnMatch[],
): { rows: RowMatch[]; stillDeleted: number } {
  const { current, base, fresh } = tables;
  const rows = range(fresh.rowCount).map((row): RowMatch => ({ current: -1, base: -1, fresh: row }));
  const currentRowAt = new Map<number, number>();
  if (current !== base) current.sourceRows.forEach((number, row) => currentRowAt.set(number, row));
  freshRowOfBase(columns).forEach((freshRow, row) => {
    if (freshRow < 0) return;
    rows[freshRow].base = row;
    rows[freshRow].current = current === base ? row : (currentRowAt.get(base.sourceRows[row]) ?? -1);
  });
  const typed = range(current.rowCount).filter((row) => current.sourceRows[row] === 0);
  const adopted = adoptTwins(rows, typed, columns);
  const kept = rows.filter((row) => row.current >= 0 || row.base < 0);
  const remaining = new Set(typed.filter((row) => !adopted.has(row)));
  return {
    rows: remaining.size > 0 ? withTyped(kept, remaining, tables, columns) : kept,
    stillDeleted: rows.length - kept.length,
  };
}
