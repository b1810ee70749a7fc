import { counted, listed } from '@shared/phrases';
import type { ReadingNote } from '@shared/schema/reading-note';
import { cellText, findColumn, isBlankCell, nameKey, type Column, type Table } from '@shared/table';
import { timeColumn } from '@shared/time-column';
import { greatest, group, min, range, sum } from 'd3-array';
import { pickRows } from '../../import/pick-rows';
import { sortedByDate } from '../../import/time-order';
import { checkSize } from '../edits/rows';
import { blankColumn, copyCell, rowCodes } from '../merge/cells';
import { isCounter, overlapStart } from '../merge/match-rows';
import { isTelling } from '../merge/match-sequence';
import { rowTimes } from '../merge/time-order';
import type { Piece } from './fitting-pieces';

interface Part {
  origin: string;
  table: Table;
}

function inTimeOrder(pieces: Piece[]): Part[] {
  const parts = pieces.map(({ origin, reading: { table } }) => {
    const dates = timeColumn(table);
    return {
      origin,
      table: dates ? sortedByDate(table) : table,
      first: min(dates?.values ?? []) ?? Infinity,
    };
  });
  return parts.sort((a, b) => (a.first === b.first ? 0 : a.first - b.first));
}

/** The type that most of its filled cells have. The others are kept as they were written. */
function stackedColumn(name: string, parts: Part[], rowCount: number): Column {
  const own = parts.map(({ table }) => findColumn(table, name));
  const present = own.filter((column) => column !== undefined);
  const filled = (column: Column): number =>
    range(column.values.length).filter((row) => !isBlankCell(column, row)).length;
  const types = [...group(present, ({ type }) => type).values()];
  const [like] =
    types.length === 1 ? present : (greatest(types, (columns) => sum(columns, filled)) ?? present);
  const stacked = blankColumn(like, rowCount);
  stacked.unit = present.find(({ unit }) => unit)?.unit;
  if (present.some(({ sourceColumn }) => sourceColumn !== like.sourceColumn))
    stacked.sourceColumn = undefined;
  let at = 0;
  for (const [place, { table }] of parts.entries()) {
    const column = own[place];
    if (column) for (let row = 0; row < table.rowCount; row++) copyCell(column, row, stacked, at + row);
    at += table.rowCount;
  }
  return stacked;
}

function stacked(parts: Part[]): Table {
  const names = [
    ...new Map(parts.flatMap(({ table }) => table.columns.map(({ name }) => [nameKey(name), name]))).values(),
  ];
  const rowCount = sum(parts, ({ table }) => table.rowCount);
  checkSize(rowCount, names.length + 1);
  const columns = names.map((name) => stackedColumn(name, parts, rowCount));
  let originName = 'Read from';
  while (findColumn({ columns }, originName)) originName += '*';
  const origins = parts.flatMap(({ origin, table }) => new Array<string>(table.rowCount).fill(origin));
  return {
    columns: [...columns, { name: originName, type: 'text', values: origins, isOrigin: true }],
    rowCount,
    sourceRows: Uint32Array.from(parts.flatMap(({ table }) => [...table.sourceRows])),
  };
}

/** The columns by which a row is known again in another file: those that all have, without running numbers. */
function commonNames(parts: Part[]): string[] {
  const names = parts[0].table.columns.map(({ name }) => name);
  const inAll = names.filter((name) => parts.every(({ table }) => findColumn(table, name)));
  const counts = (column?: Column): boolean => !!column && (column.values.length < 3 || isCounter(column));
  const isRunning = (name: string): boolean =>
    parts.every(({ table }) => counts(findColumn(table, name))) &&
    parts.some(({ table }) => table.rowCount > 2);
  return inAll.filter((name) => !isRunning(name));
}

/** A row is a repeat while an earlier file has held as many just like it. Repeats within one file are real. */
function datedRepeats(table: Table, parts: Part[], names: string[]): Uint8Array {
  const pairs = names
    .flatMap((name) => findColumn(table, name) ?? [])
    .map((column) => ({ old: column, fresh: column }));
  const codes = rowCodes(pairs, table.rowCount, 0).old;
  const [taken, seen] = [new Int32Array(table.rowCount), new Int32Array(table.rowCount)];
  const repeats = new Uint8Array(table.rowCount);
  let start = 0;
  for (const part of parts) {
    const rows = range(start, start + part.table.rowCount);
    for (const row of rows) repeats[row] = ++seen[codes[row]] <= taken[codes[row]] ? 1 : 0;
    for (const row of rows) {
      taken[codes[row]] = Math.max(taken[codes[row]], seen[codes[row]]);
      seen[codes[row]] = 0;
    }
    start += rows.length;
  }
  return repeats;
}

/** With no dates, only a stretch that ends one file and begins the next, too long for chance, is a repeat. */
function undatedRepeats(table: Table, parts: Part[], names: string[]): Uint8Array {
  const repeats = new Uint8Array(table.rowCount);
  let start = parts[0].table.rowCount;
  for (let place = 1; place < parts.length && names.length > 0; place++) {
    const [earlier, later] = [parts[place - 1].table, parts[place].table];
    const pairs = names.flatMap((name) => {
      const [old, fresh] = [findColumn(earlier, name), findColumn(later, name)];
      return old && fresh ? { old, fresh } : [];
    });
    const from = overlapStart(pairs, 0);
    const length = from < 0 ? 0 : earlier.rowCount - from;
    if (length > 0 && isTelling(rowCodes(pairs, earlier.rowCount, later.rowCount), length))
      repeats.fill(1, start, start + length);
    start += later.rowCount;
  }
  return repeats;
}

/** Two files that give one moment different results: one may hold a correction of the other. */
function disagreements(table: Table): ReadingNote[] {
  const [dates, origins] = [timeColumn(table), table.columns[table.columns.length - 1]];
  if (!dates?.values.some((date) => date % 86_400_000 > 0)) return [];
  const keys = table.columns.filter(
    (column) => column !== origins && (column.type !== 'number' || /level/i.test(column.name)),
  );
  const codes = rowCodes(
    keys.map((column) => ({ old: column, fresh: column })),
    table.rowCount,
    0,
  ).old;
  const firstOf = new Int32Array(table.rowCount).fill(-1);
  const twice = range(table.rowCount).filter((row) => {
    if (firstOf[codes[row]] < 0) firstOf[codes[row]] = row;
    return !Number.isNaN(dates.values[row]) && origins.values[firstOf[codes[row]]] !== origins.values[row];
  });
  if (twice.length === 0) return [];
  const where = twice.slice(0, 10).map((row) => `row ${table.sourceRows[row]} of ${cellText(origins, row)}`);
  const text = `Another file has a different result at the same time, and both were taken: ${listed(where, twice.length)}.`;
  return [{ text, level: 'caution' }];
}

function lackingColumns(table: Table, parts: Part[]): ReadingNote[] {
  return table.columns.flatMap(({ name, isOrigin }): ReadingNote[] => {
    const lacking = parts
      .filter((part) => !isOrigin && !findColumn(part.table, name))
      .map(({ origin }) => origin);
    const text = `The column "${name}" is not in ${listed(lacking)}, and is empty in those rows.`;
    return lacking.length > 0 ? [{ text, level: 'caution', column: name }] : [];
  });
}

/** The pieces as one table in time order, with a column that says where each row was read. */
export function joinPieces(pieces: Piece[]): { table: Table; notes: ReadingNote[] } {
  const parts = inTimeOrder(pieces);
  const all = stacked(parts);
  const times = rowTimes(all);
  const repeats = (times ? datedRepeats : undatedRepeats)(all, parts, commonNames(parts));
  const rows = range(all.rowCount).filter((row) => !repeats[row]);
  if (times) rows.sort((a, b) => times[a] - times[b] || a - b);
  const table = pickRows(all, rows);
  const repeated = all.rowCount - table.rowCount;
  const remarks = [
    `Read as one table${times ? ', in time order' : ', in this order'}: ${listed(parts.map(({ origin }) => origin))}.`,
    ...(repeated > 0
      ? [`${counted(repeated, 'row')} that an earlier file or sheet also has: taken once.`]
      : []),
  ];
  const notes = remarks.map((text): ReadingNote => ({ text, level: 'remark' }));
  return { table, notes: [...lackingColumns(table, parts), ...disagreements(table), ...notes] };
}
