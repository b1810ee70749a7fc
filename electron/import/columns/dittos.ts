import { remark, type ReadingNote } from '@shared/schema/reading-note';
import { kindOf } from '../cells/cell';
import { namesAnIdentifier } from '../layout/words';
import { describeCells, type RawColumn } from './raw-column';

const DITTO = /^(["”“〃]|-["”“]-|ditto|dito|idem)$/i;

/** Gives each ditto mark the lot, name or date above it, in place. A result is never copied. */
export function fillDittos(raw: RawColumn): ReadingNote[] {
  const { name, cells } = raw;
  const rows = cells
    .rowsWithText((text) => text.length <= 'ditto'.length && DITTO.test(text))
    .filter((row) => row > 0);
  if (rows.length === 0) return [];
  if (!namesAnIdentifier(name) && cells.some((cell) => kindOf(cell) === 'number')) return [];
  const note = `In "${name}", the ditto mark in ${describeCells(raw, rows)} was read as the cell above.`;
  for (const row of rows) {
    cells.tags[row] = cells.tags[row - 1];
    cells.values[row] = cells.values[row - 1];
  }
  return [remark(note)];
}
