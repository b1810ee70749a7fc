import { readableCell } from '@shared/dates';
import type { Doubt, RefreshChoices, RowChange, TablePreview } from '@shared/ipc/refresh-channels';
import { counted, listed } from '@shared/phrases';
import { positionOf, rowIdAt } from '@shared/row-ids';
import type { Table } from '@shared/table';
import { isSameCell } from './cells';
import { cellsAt, goneCells, type Difference } from './difference';
import type { Merge } from './merge';
import type { Correction } from './merge-columns';

const ROWS_SHOWN = 100;
const COLUMNS_SHOWN = 100;
const CELLS_IN_A_DOUBT = 8;

function correctionNotes(
  { tables, corrections }: Merge,
  keepTyped: boolean,
): Pick<TablePreview, 'cautions' | 'remarks'> {
  const list = (some: Correction[]): string =>
    listed(
      some
        .slice(0, 10)
        .map(
          ({ column, row, typed, workbook }) =>
            `${column} in row ${tables.fresh.sourceRows[row.fresh]} ("${typed}" here, "${workbook}" in the workbook)`,
        ),
      some.length,
    );
  const conflicts = corrections.filter(({ conflict }) => conflict);
  const kept = corrections.filter(({ conflict }) => !conflict);
  const outcome = keepTyped ? 'what was typed here is kept' : 'the workbook’s value is taken';
  return {
    cautions:
      conflicts.length > 0
        ? [`Changed both here and in the workbook, and ${outcome}: ${list(conflicts)}.`]
        : [],
    remarks: kept.length > 0 ? [`Corrections typed here are kept: ${list(kept)}.`] : [],
  };
}

function columnNotes({ columns, table }: Merge): Pick<TablePreview, 'cautions' | 'remarks'> {
  const notes = { cautions: [] as string[], remarks: [] as string[] };
  columns.forEach(({ current, base, fresh }, at) => {
    const { name } = table.columns[at];
    if (base && !fresh)
      notes.cautions.push(
        `The column "${name}" is no longer in the workbook. It keeps its values, and is empty in new rows.`,
      );
    if (!current && !fresh?.isOrigin) notes.remarks.push(`The column "${name}" is new.`);
    if (base && fresh && base.name !== fresh.name)
      notes.remarks.push(
        `The column "${name}" is now called "${fresh.name}" in the workbook, and keeps its name here.`,
      );
    if (base && fresh && fresh.unit !== undefined && base.unit !== fresh.unit)
      notes.cautions.push(
        `The unit of "${name}" in the workbook has changed from ${base.unit ?? 'none'} to ${fresh.unit}.`,
      );
  });
  return notes;
}

function rowRemarks({ plan, reordering }: Merge): string[] {
  const typed = plan.unread.filter(({ base }) => base < 0).length;
  const twins = plan.read.filter(({ base, current }) => base < 0 && current >= 0).length;
  const stillDeleted = plan.read.filter(({ base, current }) => base >= 0 && current < 0).length;
  return [
    typed > 0 && `Kept, though not in the workbook: ${counted(typed, 'row')} typed here.`,
    twins > 0 && `Now in the workbook too, and not added twice: ${counted(twins, 'row')} typed here.`,
    stillDeleted > 0 &&
      `Still in the workbook, and not brought back: ${counted(stillDeleted, 'row')} deleted here.`,
    reordering === 'ignored' && 'The rows are in another order in the workbook. They keep theirs here.',
  ].filter((remark) => remark !== false);
}

/** Of the rows that go, those in which something was typed by hand. */
function typedInGone(
  { columns, tables: { current: before, base: asRead } }: Merge,
  gone: number[],
): string[] {
  const wasTypedIn = (row: number): boolean => {
    const readRow = positionOf(asRead, rowIdAt(before, row));
    return columns.some(({ current, base }) =>
      current && base
        ? !isSameCell(current, row, base, readRow)
        : current && readableCell(current, row) !== '',
    );
  };
  const rows = before === asRead ? [] : gone.filter(wasTypedIn).slice(0, ROWS_SHOWN);
  return rows.map(
    (row) => `Row ${row + 1} (${readableCell(before.columns[0], row)}) goes, with what was typed in it here.`,
  );
}

function doubtsOf({ plan, tables }: Merge): Doubt[] {
  const rowText = ({ columns }: Table, row: number): string =>
    columns
      .slice(0, CELLS_IN_A_DOUBT)
      .map((column) => readableCell(column, row))
      .filter(Boolean)
      .join(', ');
  return plan.doubts.slice(0, ROWS_SHOWN).map(({ id, current, fresh }) => ({
    id,
    here: `Row ${current + 1}: ${rowText(tables.current, current)}`,
    there: `Row ${tables.fresh.sourceRows[fresh]}: ${rowText(tables.fresh, fresh)}`,
  }));
}

export function describeMerge(
  merge: Merge,
  difference: Difference,
  { keepTyped }: RefreshChoices,
): TablePreview {
  const { plan, table, reordering } = merge;
  const before = merge.tables.current;
  const shown = (kind: RowChange['kind']): RowChange[] =>
    difference[kind].slice(0, ROWS_SHOWN).map((row) => ({
      kind,
      number: (kind === 'gone' ? before : table).sourceRows[row],
      cells: (kind === 'gone' ? goneCells(merge, row) : cellsAt(merge, row)).slice(0, COLUMNS_SHOWN),
    }));
  const [typed, columns] = [correctionNotes(merge, keepTyped), columnNotes(merge)];
  const rows = [...shown('gone'), ...shown('changed'), ...shown('new')];
  const isAsBefore =
    merge.rows.every((row, at) => row.current === at) && merge.columns.every(({ current }) => current);
  const cautions = [
    difference.gone.length > before.rowCount / 2 &&
      'Most of the rows go. Check that this is the right workbook and sheet.',
    reordering === 'followed' &&
      'The rows are in another order in the workbook, and will be here too, which changes the sums. Notes move with their rows.',
  ].filter((caution) => caution !== false);
  return {
    columns: table.columns.slice(0, COLUMNS_SHOWN).map(({ name }) => name),
    counts: { new: difference.new.length, changed: difference.changed.length, gone: difference.gone.length },
    left: plan.left,
    kept: plan.newlyKept,
    rows,
    doubtfulRows: plan.doubts.map(({ id }) => id),
    doubts: doubtsOf(merge),
    cautions: [...cautions, ...typedInGone(merge, difference.gone), ...typed.cautions, ...columns.cautions],
    remarks: [...typed.remarks, ...rowRemarks(merge), ...columns.remarks],
    conflicts: merge.corrections.filter(({ conflict }) => conflict).length,
    changesNothing: rows.length === 0 && isAsBefore && plan.left === 0,
  };
}
