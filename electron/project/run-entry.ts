import type { RunForm } from '@shared/ipc/runs-channels';
import { INSTRUMENT_HEADINGS, LOT_HEADINGS } from '@shared/lab-headings';
import { levelName, type LevelGroup } from '@shared/schema/levels';
import { Refusal } from '@shared/refusal';
import type { DataRoles } from '@shared/schema/chart-settings';
import {
  cellText,
  findColumn,
  isBlankCell,
  isoDate,
  MS_PER_DAY,
  type Column,
  type Table,
} from '@shared/table';
import { namesUnits, wordsOf } from '@shared/unit-column';
import { readTypedCells } from '../import/typed-cells';

function named(table: Table, name: string | null): Column | undefined {
  return name === null ? undefined : findColumn(table, name);
}

/** Other dates, such as a lot's expiry, are not today's. */
function dateColumn(table: Table, { label }: DataRoles): Column | undefined {
  const column = label === null ? table.columns.find(({ type }) => type === 'date') : named(table, label);
  return column?.type === 'date' ? column : undefined;
}

function isLot(table: Table, data: DataRoles, column: Column): boolean {
  return column === named(table, data.stage) || LOT_HEADINGS.some((heading) => heading.test(column.name));
}

/** What stays the same from run to run. An operator or a comment does not. */
function carriesForward(table: Table, data: DataRoles, column: Column): boolean {
  const { name, type } = column;
  if (isLot(table, data, column)) return true;
  if (type === 'date') return false;
  const isInstrument = INSTRUMENT_HEADINGS.some((heading) => heading.test(name));
  return isInstrument || namesUnits(name) || wordsOf(name).includes('lot');
}

/** The last row that a chart's filters let through, or −1. */
function lastRowOf(table: Table, { filters }: DataRoles): number {
  const wanted = filters.map(({ column, value }) => ({ column: named(table, column), value }));
  let row = table.rowCount - 1;
  while (row >= 0 && !wanted.every(({ column, value }) => column && cellText(column, row) === value)) row--;
  return row;
}

/** In a stage or run column, an empty cell continues the value above. */
function valueInForce(column: Column, row: number): string {
  let filled = row;
  while (filled >= 0 && isBlankCell(column, filled)) filled--;
  return filled < 0 ? '' : cellText(column, filled);
}

/** To the minute if the column has times, and otherwise to the day. */
function nowText(column: Column, row: number, now: number): string {
  const hasTimes = Number(column.values[row]) % MS_PER_DAY > 0;
  return isoDate(now)
    .slice(0, hasTimes ? 16 : 10)
    .replace('T', ' ');
}

function nextRunNumber(column: Column, row: number): string {
  const last = valueInForce(column, row);
  return column.type === 'number' && /^\d+$/.test(last) ? String(Number(last) + 1) : '';
}

function carriedCell(table: Table, data: DataRoles, column: Column, lastRow: number): string {
  const filter = data.filters.find((each) => named(table, each.column) === column);
  if (filter) return filter.value;
  const isResult = data.values.some((name) => named(table, name) === column);
  if (lastRow < 0 || isResult || !carriesForward(table, data, column)) return '';
  return column === named(table, data.stage) ? valueInForce(column, lastRow) : cellText(column, lastRow);
}

/** `now` is the local time, on a clock with no time zone. */
export function runForm(table: Table, group: LevelGroup, now: number): RunForm {
  const roles = group.charts.map(({ settings }) => settings.data);
  const [data] = roles;
  const lastRows = roles.map((each) => lastRowOf(table, each));
  const lastRow = Math.max(...lastRows);
  const dates = dateColumn(table, data);
  const runs = named(table, data.run);
  const levels = group.charts.map((chart, level) => ({
    name: levelName(group, chart),
    cells: table.columns.map((column) => {
      if (column === dates) return nowText(column, lastRow, now);
      if (column === runs) return nextRunNumber(column, lastRow);
      return carriedCell(table, roles[level], column, lastRows[level]);
    }),
  }));
  const placeOf = (name: string): number =>
    table.columns.findIndex((column) => column === named(table, name));
  const resultColumns = data.values.map(placeOf).filter((place) => place >= 0);
  const filtered = data.filters.map(({ column }) => placeOf(column));
  const others = [...table.columns.keys()].filter(
    (place) => ![...resultColumns, ...filtered].includes(place),
  );
  const differsByLevel = (place: number): boolean =>
    isLot(table, data, table.columns[place]) ||
    levels.some(({ cells }) => cells[place] !== levels[0].cells[place]);
  return {
    name: group.name,
    levels,
    sharedColumns: others.filter((place) => !differsByLevel(place)),
    levelColumns: [...resultColumns, ...others.filter(differsByLevel)],
    resultColumns,
  };
}

/** The rows that have a result. A run is refused if a slip would leave a level out of its verdict, or misplace it. */
export function enteredRows(table: Table, data: DataRoles, rows: string[][]): string[][] {
  const cellOf = (row: string[], column: Column | undefined): string =>
    (column && row[table.columns.indexOf(column)]?.trim()) ?? '';
  const entered = rows.filter((row) => data.values.some((name) => cellOf(row, named(table, name)) !== ''));
  if (entered.length === 0) throw new Refusal('Enter a result for at least one level.');
  const dates = data.label === null ? undefined : dateColumn(table, data);
  const runs = named(table, data.run);
  const results = data.values.map((name) => named(table, name)).filter((column) => column !== undefined);
  for (const row of entered) {
    for (const column of results) {
      const [unread] = readTypedCells([cellOf(row, column)], 'number').unread.values();
      if (unread !== undefined) throw new Refusal(`${column.name}: "${unread}" is not a number.`);
    }
    if (dates && Number.isNaN(readTypedCells([cellOf(row, dates)], 'date').values[0])) {
      throw new Refusal(`${dates.name}: enter the date of the run, as in 2026-03-31 07:30.`);
    }
    if (runs && cellOf(row, runs) === '') throw new Refusal(`${runs.name}: enter the number of the run.`);
  }
  return entered;
}
