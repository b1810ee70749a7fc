import type { Column } from '@shared/table';
import { namedQuantity } from '../cells/annotated-numbers';
import { namesTimeOfDay, withColon } from '../cells/dates';
import { kindOf, textOf, type Cell, type CellKind } from '../cells/cell';
import { TAG, type CellColumn } from '../cells/cell-column';
import { namesAnIdentifier, namesSeries } from '../layout/words';
import { numberAsDate } from './date-column';
import type { RawColumn } from './raw-column';

const DATE_NAME = /(^|[ _])(date|datum|fecha|datetime|timestamp)($|[ _/])/i;
const RESULT_NAME = /^(results?|values?|counts?|reading)\b/i;
const SAMPLE = 5000;
const STRIDE = 37;
const SAMPLE_OF_TEXTS = 200;
const MOST_BUFFERS = 3;

/** Digits that would not come back as written: lot 007, or a bar code too long for a number. */
const isCode = (text: string): boolean => /^(0\d+|\d{16,})$/.test(text);

function tally(cells: CellColumn): Record<CellKind, number> {
  const counts = { blank: 0, number: 0, date: 0, time: 0, missing: 0, text: 0 };
  // A long column is judged by its first filled cells and an even spread of the rest.
  let untilNext = 0;
  let looked = 0;
  for (let start = 0; start < cells.length; start++) {
    const end = cells.endOfRun(start);
    if (cells.tags[start] !== TAG.blank) {
      let row = start + untilNext;
      for (; row <= end; row += ++looked < SAMPLE ? 1 : STRIDE) counts[cells.kind(row)]++;
      untilNext = row - end - 1;
    }
    start = end;
  }
  return counts;
}

function hasDecimals(cells: CellColumn): boolean {
  return cells.some((cell) =>
    typeof cell === 'number'
      ? !Number.isInteger(cell)
      : typeof cell === 'string' && /^[^a-z]*\d[.,]\d/i.test(cell),
  );
}

/** Digits that name a thing or a time, and must stay as they are written. */
function holdsCodes({ name, cells }: RawColumn): boolean {
  // Whole numbers that were written plainly come back as they were.
  if (cells.tags[0] === TAG.point && cells.endOfRun(0) === cells.length - 1) return false;
  const isTime = (cell: Cell): boolean =>
    typeof cell === 'string' && (cell === '' || withColon(cell) !== cell);
  if (namesTimeOfDay(name) && cells.every(isTime) && cells.some((cell) => textOf(cell).startsWith('0')))
    return true;
  if (!RESULT_NAME.test(name) && cells.rowsWithText(isCode).length > 0 && !hasDecimals(cells)) return true;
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
  const words = new Set(cells.first(SAMPLE).filter((cell) => kindOf(cell) === 'text'));
  return (
    words.size <= 3 && (RESULT_NAME.test(name) || (hasDecimals(cells) && !/comment|note|remark/i.test(name)))
  );
}

/** "pH 7.02" in most rows. Three of them that keep coming back are the names of buffers. */
function holdsNamedQuantities({ name, cells }: RawColumn): boolean {
  const texts = cells
    .first(SAMPLE_OF_TEXTS)
    .filter((cell) => cell !== '')
    .map(textOf);
  const named = texts.filter((text) => namedQuantity(text, name));
  if (named.length <= texts.length / 2 || namesAnIdentifier(name) || namesSeries(name)) return false;
  return RESULT_NAME.test(name) || /^ph\b/i.test(name) || new Set(named).size > MOST_BUFFERS;
}

export function typeOf(raw: RawColumn): Column['type'] {
  const { name, cells } = raw;
  const { number, date, time, missing, text } = tally(cells);
  const mayBeDate = (cell: Cell): boolean =>
    kindOf(cell) !== 'number' || !Number.isNaN(numberAsDate(cell, false));
  if (DATE_NAME.test(name) && number > text && cells.every(mayBeDate)) return 'date';
  if (date > 0 && date >= number && date >= text + time) return holdsLotsLikeDates(raw) ? 'text' : 'date';
  if (text > number && holdsNamedQuantities(raw)) return 'number';
  if (number === 0) return text + time + date === 0 && !namesAnIdentifier(name) ? 'number' : 'text';
  if (number + missing < text + time + date && (time > 0 || !holdsResultsInWords(raw))) return 'text';
  return holdsCodes(raw) ? 'text' : 'number';
}
