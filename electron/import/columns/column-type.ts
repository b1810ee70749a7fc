import type { Column } from '@shared/table';
import { kindOf, type Cell, type CellKind } from '../cells/cell';
import { namesAnIdentifier } from '../layout/words';
import { numberAsDate } from './date-column';
import type { RawColumn } from './raw-column';

const DATE_NAME = /(^|[ _])(date|datum|fecha|datetime|timestamp)($|[ _/])/i;
const SAMPLE = 5000;

/** Digits that would not come back as written: lot 007, or a bar code too long for a number. */
function isCode(cell: Cell): boolean {
  return typeof cell === 'string' && /^(0\d+|\d{16,})$/.test(cell);
}

function tally(cells: Cell[]): Record<CellKind, number> {
  const counts = { blank: 0, number: 0, date: 0, time: 0, missing: 0, text: 0 };
  let looked = 0;
  for (let row = 0; row < cells.length; row++) {
    // A long column is judged by its first cells and an even spread of the rest.
    if (cells[row] === '' || (++looked > SAMPLE && looked % 37 !== 0)) continue;
    counts[kindOf(cells[row])]++;
  }
  return counts;
}

export function typeOf({ name, cells }: RawColumn): Column['type'] {
  const { number, date, time, missing, text } = tally(cells);
  if (DATE_NAME.test(name) && number > text) {
    const isDate = (cell: Cell): boolean =>
      kindOf(cell) !== 'number' || !Number.isNaN(numberAsDate(cell, false));
    if (cells.every(isDate)) return 'date';
  }
  if (date > 0 && date >= number && date >= text + time) return 'date';
  if (number === 0) return text + time + date === 0 && !namesAnIdentifier(name) ? 'number' : 'text';
  if (number + missing < text + time + date) return 'text';
  const hasDecimals = (): boolean =>
    cells.some((cell) =>
      typeof cell === 'number'
        ? !Number.isInteger(cell)
        : typeof cell === 'string' && /^[^a-z]*\d[.,]\d/i.test(cell),
    );
  if (cells.some(isCode) && !hasDecimals()) return 'text';
  if (!namesAnIdentifier(name)) return 'number';
  const isAltered = (cell: Cell): boolean =>
    typeof cell === 'string' && cell !== '' && String(Number(cell)) !== cell;
  const mayBeResults = /^(sample|probe|test|run)$/i.test(name) && hasDecimals();
  return !mayBeResults && cells.some(isAltered) ? 'text' : 'number';
}
