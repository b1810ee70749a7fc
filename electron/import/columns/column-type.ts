import type { Column } from '@shared/table';
import { withColon } from '../cells/dates';
import { kindOf, textOf, type Cell, type CellKind } from '../cells/cell';
import { namesAnIdentifier } from '../layout/words';
import { numberAsDate } from './date-column';
import type { RawColumn } from './raw-column';

const DATE_NAME = /(^|[ _])(date|datum|fecha|datetime|timestamp)($|[ _/])/i;
const RESULT_NAME = /^(results?|values?|counts?|reading)\b/i;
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

function hasDecimals(cells: Cell[]): boolean {
  return cells.some((cell) =>
    typeof cell === 'number'
      ? !Number.isInteger(cell)
      : typeof cell === 'string' && /^[^a-z]*\d[.,]\d/i.test(cell),
  );
}

/** Digits that name a thing or a time, and must stay as they are written. */
function holdsCodes({ name, cells }: RawColumn): boolean {
  const isTime = (cell: Cell): boolean =>
    typeof cell === 'string' && (cell === '' || withColon(name, cell) !== cell);
  if (cells.every(isTime) && cells.some((cell) => textOf(cell).startsWith('0'))) return true;
  if (!RESULT_NAME.test(name) && cells.some(isCode) && !hasDecimals(cells)) return true;
  if (!namesAnIdentifier(name) || (/^(sample|probe|test|run)$/i.test(name) && hasDecimals(cells)))
    return false;
  return cells.some((cell) => typeof cell === 'string' && cell !== '' && String(Number(cell)) !== cell);
}

/** Lot "25-03-10" is not to be rewritten, or asked about. */
function holdsLotsLikeDates({ name, cells }: RawColumn): boolean {
  return (
    namesAnIdentifier(name) &&
    cells.every((cell) => typeof cell === 'string' && /^(\d\d?[-./]\d\d?[-./]\d\d?)?$/.test(cell))
  );
}

/** Results such as "neg" are few different words, however many rows they fill. */
function holdsResultsInWords({ name, cells }: RawColumn): boolean {
  const words = new Set(cells.slice(0, SAMPLE).filter((cell) => kindOf(cell) === 'text'));
  return (
    words.size <= 3 && (RESULT_NAME.test(name) || (hasDecimals(cells) && !/comment|note|remark/i.test(name)))
  );
}

export function typeOf(raw: RawColumn): Column['type'] {
  const { name, cells } = raw;
  const { number, date, time, missing, text } = tally(cells);
  const mayBeDate = (cell: Cell): boolean =>
    kindOf(cell) !== 'number' || !Number.isNaN(numberAsDate(cell, false));
  if (DATE_NAME.test(name) && number > text && cells.every(mayBeDate)) return 'date';
  if (date > 0 && date >= number && date >= text + time) return holdsLotsLikeDates(raw) ? 'text' : 'date';
  if (number === 0) return text + time + date === 0 && !namesAnIdentifier(name) ? 'number' : 'text';
  if (number + missing < text + time + date && (time > 0 || !holdsResultsInWords(raw))) return 'text';
  return holdsCodes(raw) ? 'text' : 'number';
}
