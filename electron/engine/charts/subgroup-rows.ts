import { Refusal } from '@shared/refusal';
import { MAX_STAGES, type DataRoles } from '@shared/schema/chart-settings';
import { cellAddress, cellText, isBlankCell, type Column, type Table } from '@shared/table';
import { counted, listed } from '@shared/phrases';
import { positionOf, rowIdAt } from '@shared/row-ids';
import type { StagePlace } from '@shared/schema/stage-standards';
import { namedColumn, sameCell } from './columns';

interface StageMark extends StagePlace {
  /** Empty if neither the stage column nor the user names it; null if it is called after where it starts. */
  name: string | null;
}

export interface StageStart extends StageMark {
  /** The index of its first subgroup. */
  start: number;
}

/** Which rows make which subgroups and stages. Subgroup number i + 1 is at index i. */
export interface Grouping {
  firstRow: Int32Array;
  lastRow: Int32Array;
  /** The row whose cell in the subgroup column names each subgroup, or −1; empty without that column. */
  keyRow: Int32Array;
  /** 1 for each row of the table that belongs to a subgroup. */
  kept: Uint8Array;
  keepsAll: boolean;
  stageStarts: StageStart[];
  warnings: string[];
}

function isBlankRow(columns: Column[], row: number): boolean {
  return columns.every((column) => isBlankCell(column, row));
}

function firstMissing(numbers: Float64Array): number {
  let row = 0;
  while (row < numbers.length && !Number.isNaN(numbers[row])) row++;
  return row;
}

/** Takes the blank rows out of `kept`, and says whether there were any. */
function dropBlankRows({ columns }: Table, kept: Uint8Array): boolean {
  // Nearly every row has a number in the first column of numbers, which settles it quickly.
  const numbers =
    columns.find((column) => column.type !== 'text')?.values ?? new Float64Array(kept.length).fill(NaN);
  let found = false;
  for (let row = firstMissing(numbers); row < kept.length; row++) {
    if (!Number.isNaN(numbers[row]) || !isBlankRow(columns, row)) continue;
    kept[row] = 0;
    found = true;
  }
  return found;
}

/** In a lone column cut into a fixed size, dropping a blank would make every later subgroup slip. */
function keepBlankSlots(table: Table, kept: Uint8Array, warnings: string[]): void {
  const blanks: number[] = [];
  const last = kept.lastIndexOf(1);
  for (let row = kept.indexOf(1) + 1; row < last; row++) {
    if (!kept[row]) blanks.push(row);
    kept[row] = 1;
  }
  if (blanks.length === 0) return;
  const addresses = blanks.slice(0, 10).map((row) => cellAddress(table, table.columns[0], row));
  warnings.push(
    `${counted(blanks.length, 'blank cell keeps its', 'blank cells keep their')} place in the subgroups ` +
      `as missing: ${listed(addresses, blanks.length)}.`,
  );
}

function keptRows(table: Table, roles: DataRoles, warnings: string[]): Pick<Grouping, 'kept' | 'keepsAll'> {
  const kept = new Uint8Array(table.rowCount).fill(1);
  const hasBlanks = dropBlankRows(table, kept);
  if (table.columns.length === 1 && roles.size !== null && hasBlanks) keepBlankSlots(table, kept, warnings);
  for (const filter of roles.filters) {
    const column = namedColumn(table, filter.column);
    for (let row = 0; row < kept.length; row++) {
      if (kept[row] && cellText(column, row) !== filter.value) kept[row] = 0;
    }
    if (!kept.includes(1)) throw new Refusal(`No row to chart has "${filter.value}" in "${column.name}".`);
  }
  return { kept, keepsAll: !hasBlanks && roles.filters.length === 0 };
}

/** Follows a column in which an empty cell continues the value above, even that of a row filtered out. */
class CarriedValue {
  /** The row that holds the value in force, or −1 before the first. */
  row = -1;
  private scanned = 0;

  constructor(readonly column: Column) {}

  /** Moves down to a row, and says whether its value differs from that at the last stop. */
  changesAt(row: number): boolean {
    const before = this.row;
    for (; this.scanned <= row; this.scanned++) {
      if (!isBlankCell(this.column, this.scanned)) this.row = this.scanned;
    }
    return this.row !== before && (before < 0 || !sameCell(this.column, before, this.row));
  }
}

/** Gives the stage that starts at a row, or null if none does. Rows must be asked for in order. */
function stageFinder(table: Table, roles: DataRoles): (row: number) => StageMark | null {
  const carried = roles.stage === null ? null : new CarriedValue(namedColumn(table, roles.stage));
  const byHand = roles.stageStarts
    .map((start) => ({ ...start, position: positionOf(table, start.row) }))
    .filter(({ position }) => position >= 0)
    .sort((a, b) => a.position - b.position);
  let next = 0;
  return (row) => {
    const isNewLot = carried?.changesAt(row) ?? false;
    const first = next;
    while (next < byHand.length && byHand[next].position <= row) next++;
    if (!isNewLot && next === first) return null;
    const lot = carried && carried.row >= 0 ? cellText(carried.column, carried.row) : '';
    const usualName = isNewLot ? lot : '';
    if (next === first) return { name: usualName, lot, startRow: rowIdAt(table, row), byHand: false };
    const { name, row: startRow } = byHand[next - 1];
    return { name: name === '' ? usualName : name, lot, startRow, byHand: true };
  };
}

function firstStage(table: Table, row: number): StageMark {
  return { name: '', lot: '', startRow: rowIdAt(table, row), byHand: false };
}

function checkLayout({ values, subgroup, size, summary }: DataRoles): void {
  if (subgroup !== null && size !== null) {
    throw new Refusal('Give either a subgroup column or a subgroup size, not both.');
  }
  if (summary && (values.length > 1 || subgroup !== null || size !== null)) {
    throw new Refusal(
      'Summarised data has one column of means and one subgroup a row, so it cannot be regrouped.',
    );
  }
  if (values.length > 1 && size !== null) {
    throw new Refusal(
      'With several results columns each row is a subgroup, so a subgroup size cannot be given.',
    );
  }
}

function shortWarning(short: number[], count: number, size: number): string {
  const which =
    short.length === 1 && short[0] === count
      ? `The last subgroup (${count}) is`
      : `At the end of a stage, ${short.length === 1 ? 'subgroup' : 'subgroups'} ${listed(short)} ${short.length === 1 ? 'is' : 'are'}`;
  return `${which} short, with fewer than ${size} results. Short subgroups keep their own size.`;
}

function gapAfter(kept: Uint8Array, row: number): number {
  const gap = kept.indexOf(0, row);
  return gap < 0 ? kept.length : gap;
}

function trimmed(rows: Int32Array, count: number): Int32Array {
  return rows.length > count ? rows.slice(0, count) : rows;
}

/** Every subgroup of the table, whatever the nominal size. */
export function subgroupRows(table: Table, roles: DataRoles): Grouping {
  checkLayout(roles);
  const warnings: string[] = [];
  const { kept, keepsAll } = keptRows(table, roles, warnings);
  const key = roles.subgroup === null ? null : new CarriedValue(namedColumn(table, roles.subgroup));
  const stageAt = roles.stage !== null || roles.stageStarts.length > 0 ? stageFinder(table, roles) : null;
  const size = roles.size ?? 1;
  const most = Math.min(table.rowCount, Math.ceil(table.rowCount / size) + (stageAt ? MAX_STAGES : 0));
  const firstRow = new Int32Array(most);
  const lastRow = new Int32Array(most);
  const keyRow = new Int32Array(key ? most : 0);
  const stageStarts: StageStart[] = [];
  const short: number[] = [];
  let count = 0;
  let slots = size;
  let nextGap = keepsAll ? kept.length : -1;
  for (let row = 0; row < kept.length; row++) {
    if (!kept[row]) continue;
    const stage = stageAt?.(row) ?? (count === 0 ? firstStage(table, row) : null);
    if ((key ? key.changesAt(row) : slots === size) || stage !== null) {
      if (slots < size) short.push(count);
      if (stage !== null && stageStarts.push({ ...stage, start: count }) > MAX_STAGES) {
        throw new Refusal(
          `A chart can have at most ${counted(MAX_STAGES, 'stage')}. Check the stage column.`,
        );
      }
      if (key) keyRow[count] = key.row;
      firstRow[count++] = row;
      slots = 0;
    }
    slots++;
    // With no stage to watch for, the rest of a fixed size is just the rows that follow.
    if (!stageAt && slots < size) {
      if (nextGap < row) nextGap = gapAfter(kept, row);
      const following = Math.min(size - slots, nextGap - row - 1);
      slots += following;
      row += following;
    }
    lastRow[count - 1] = row;
  }
  if (slots < size) short.push(count);
  if (short.length > 0) warnings.push(shortWarning(short, count, size));
  return {
    firstRow: trimmed(firstRow, count),
    lastRow: trimmed(lastRow, count),
    keyRow: trimmed(keyRow, count),
    kept,
    keepsAll,
    stageStarts,
    warnings,
  };
}
