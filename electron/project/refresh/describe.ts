import type { RefreshPreview, RowChange } from '@shared/ipc/import-channels';
import { cellText, type Table } from '@shared/table';
import { counted, listed } from '@shared/phrases';
import { cellsAt, goneCells, type Difference } from '../../table/merge/difference';
import type { Correction, Merge } from '../../table/merge/merge';

const ROWS_SHOWN = 100;
const COLUMNS_SHOWN = 100;

/** What hangs on the rows that go. */
function losses(before: Table, { columns }: Merge, corrected: number[]): string[] {
  const name = (row: number): string =>
    `Row ${before.sourceRows[row]} (${cellText(columns[0].current ?? before.columns[0], row)})`;
  return corrected.map((row) => `${name(row)} goes, with what was typed in it here.`);
}

function correctionNotes(
  { table, corrections }: Merge,
  keepTyped: boolean,
): Pick<RefreshPreview, 'cautions' | 'remarks'> {
  const list = (some: Correction[]): string =>
    listed(
      some
        .slice(0, 10)
        .map(
          ({ column, row, typed, workbook }) =>
            `${column} in row ${table.sourceRows[row]} ("${typed}" here, "${workbook}" in the workbook)`,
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

function columnNotes({ columns, table }: Merge): Pick<RefreshPreview, 'cautions' | 'remarks'> {
  const notes = { cautions: [] as string[], remarks: [] as string[] };
  columns.forEach(({ current, base, fresh }, at) => {
    const { name } = table.columns[at];
    if (base && !fresh)
      notes.cautions.push(
        `The column "${name}" is no longer in the workbook. It keeps its values, and is empty in new rows.`,
      );
    if (!current) notes.remarks.push(`The column "${name}" is new.`);
    if (base && fresh && base.name !== fresh.name)
      notes.remarks.push(
        `The column "${name}" is now called "${fresh.name}" in the workbook, and keeps its name here.`,
      );
    if (base && fresh && base.unit !== fresh.unit)
      notes.cautions.push(
        `The unit of "${name}" in the workbook has changed from ${base.unit ?? 'none'} to ${fresh.unit ?? 'none'}.`,
      );
  });
  return notes;
}

function rowRemarks({ rows, newRowOf, stillDeleted }: Merge, before: Table): string[] {
  const typed = rows.filter(({ fresh }) => fresh < 0).length;
  const twins = rows.filter(({ fresh, current }) => fresh >= 0 && before.sourceRows[current] === 0).length;
  const order = newRowOf.filter((row) => row >= 0);
  return [
    typed > 0 && `Kept, though not in the workbook: ${counted(typed, 'row')} typed here.`,
    twins > 0 && `Now in the workbook too, and not added twice: ${counted(twins, 'row')} typed here.`,
    stillDeleted > 0 &&
      `Still in the workbook, and not brought back: ${counted(stillDeleted, 'row')} deleted here.`,
    order.some((row, at) => row < order[at - 1]) &&
      'The rows are in another order in the workbook, and will be here too. Notes move with their rows.',
  ].filter((remark) => remark !== false);
}

/** Those of the rows that go in which something was typed by hand. */
function typedInGone({ columns }: Merge, before: Table, base: Table, gone: number[]): number[] {
  if (before === base || gone.length === 0) return [];
  const baseRowAt = new Map(Array.from(base.sourceRows, (number, row) => [number, row]));
  return gone.filter((row) => {
    const baseRow = baseRowAt.get(before.sourceRows[row]) ?? -1;
    return columns.some(
      (match) =>
        match.current &&
        cellText(match.current, row) !== (match.base && baseRow >= 0 ? cellText(match.base, baseRow) : ''),
    );
  });
}

export function describeMerge(
  merge: Merge,
  difference: Difference,
  { before, base, keepTyped }: { before: Table; base: Table; keepTyped: boolean },
): Omit<RefreshPreview, 'fileName'> {
  const shown = (kind: RowChange['kind']): RowChange[] =>
    difference[kind].slice(0, ROWS_SHOWN).map((row) => ({
      kind,
      number: (kind === 'gone' ? before : merge.table).sourceRows[row],
      cells: (kind === 'gone' ? goneCells(merge, row) : cellsAt(merge, row)).slice(0, COLUMNS_SHOWN),
    }));
  const [typed, columns] = [correctionNotes(merge, keepTyped), columnNotes(merge)];
  const mostGo =
    difference.gone.length > before.rowCount / 2
      ? ['Most of the rows go. Check that this is the right workbook and sheet.']
      : [];
  const rows = [...shown('gone'), ...shown('changed'), ...shown('new')];
  const lost = losses(before, merge, typedInGone(merge, before, base, difference.gone));
  const isAsBefore =
    merge.newRowOf.every((row, at) => row === at) && merge.columns.every(({ current }) => current);
  return {
    columns: merge.table.columns.slice(0, COLUMNS_SHOWN).map(({ name }) => name),
    counts: { new: difference.new.length, changed: difference.changed.length, gone: difference.gone.length },
    rows,
    cautions: [...mostGo, ...lost.slice(0, ROWS_SHOWN), ...typed.cautions, ...columns.cautions],
    remarks: [...typed.remarks, ...rowRemarks(merge, before), ...columns.remarks],
    conflicts: merge.corrections.filter(({ conflict }) => conflict).length,
    changesNothing: rows.length === 0 && isAsBefore,
  };
}
