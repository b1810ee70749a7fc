import { Refusal } from '@shared/refusal';
import { MAX_STAGES, type DataRoles } from '@shared/schema/chart-settings';
import { cellText, isBlankCell, type Column, type Table } from '@shared/table';
import { counted, listed } from '@shared/phrases';
import { positionOf, rowIdAt } from '@shared/row-ids';
import type { StagePlace } from '@shared/schema/stage-standards';
import { chartRows } from './chart-rows';
import { namedColumn, sameCell } from './columns';
import type { RowSet } from './row-groups';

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
  /** The rows of the table that belong to a subgroup. */
  rows: RowSet;
  stageStarts: StageStart[];
  warnings: string[];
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
    let filled = row;
    while (filled >= this.scanned && isBlankCell(this.column, filled)) filled--;
    if (filled >= this.scanned) this.row = filled;
    this.scanned = row + 1;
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

function trimmed(rows: Int32Array, count: number): Int32Array {
  return rows.length > count ? rows.slice(0, count) : rows;
}

/** Every subgroup of the table, whatever the nominal size. */
export function subgroupRows(table: Table, roles: DataRoles): Grouping {
  checkLayout(roles);
  const warnings: string[] = [];
  const rows = chartRows(table, roles, warnings);
  const key = roles.subgroup === null ? null : new CarriedValue(namedColumn(table, roles.subgroup));
  const stageAt = roles.stage !== null || roles.stageStarts.length > 0 ? stageFinder(table, roles) : null;
  const size = roles.size ?? 1;
  const most = Math.min(rows.count, Math.ceil(rows.count / size) + (stageAt ? MAX_STAGES : 0));
  const firstRow = new Int32Array(most);
  const lastRow = new Int32Array(most);
  const keyRow = new Int32Array(key ? most : 0);
  const stageStarts: StageStart[] = [];
  const short: number[] = [];
  let count = 0;
  let slots = size;
  for (let row = rows.first; row < rows.end; row = rows.after(row)) {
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
    if (!stageAt && slots < size && rows.isAll) {
      const following = Math.min(size - slots, rows.end - row - 1);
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
    rows,
    stageStarts,
    warnings,
  };
}
