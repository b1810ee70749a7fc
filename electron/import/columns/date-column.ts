import type { DateOrder } from '@shared/schema/import-options';
import { caution, remark, type ReadingNote } from '@shared/schema/reading-note';
import type { Cell } from '../cells/cell';
import { TAG } from '../cells/cell-column';
import { fromSerial, writtenDate } from '../cells/dates';
import { describeCells, type RawColumn, type ReadColumn } from './raw-column';
import { unswapDates } from './swapped-dates';

/** 1968 to 2091: a number outside these is no date that has lost its format. */
const SERIALS = { least: 25_000, most: 70_000 };

/** A date kept as a plain number: Excel's day count, or 20250301. NaN for any other cell. */
export function numberAsDate(cell: Cell, from1904: boolean): number {
  if (typeof cell === 'object' || !/^\d{5}([.,]\d+)?$|^\d{8}$/.test(String(cell))) return NaN;
  const digits = String(cell);
  if (/^\d{8}$/.test(digits))
    return writtenDate(`${digits.slice(0, 4)}-${digits.slice(4, 6)}-${digits.slice(6)}`)?.ymd ?? NaN;
  const serial = Number(digits.replace(',', '.'));
  return serial >= SERIALS.least && serial <= SERIALS.most ? fromSerial(serial, from1904) : NaN;
}

export function dateColumn(raw: RawColumn, order: DateOrder, from1904: boolean): ReadColumn {
  const { name, cells } = raw;
  const unread = new Map<number, string>();
  const fromNumbers: number[] = [];
  const values = cells.values.slice();
  for (let row = 0; row < cells.length; row++) {
    if (cells.tags[row] === TAG.date) row = cells.endOfRun(row);
    else values[row] = cells.writtenDate(row)?.[order] ?? NaN;
    if (cells.tags[row] === TAG.blank || !Number.isNaN(values[row])) continue;
    values[row] = numberAsDate(cells.at(row), from1904);
    if (Number.isNaN(values[row])) unread.set(row, cells.text(row));
    else fromNumbers.push(row);
  }
  const notes: ReadingNote[] = [];
  if (unread.size > 0)
    notes.push(
      caution(`In "${name}", ${describeCells(raw, [...unread.keys()])} could not be read as a date.`),
    );
  if (fromNumbers.length > 0)
    notes.push(
      remark(`In "${name}", the plain number in ${describeCells(raw, fromNumbers)} was read as a date.`),
    );
  const swapped = unswapDates(cells, values);
  if (swapped.length > 0)
    notes.push(
      caution(
        `In "${name}", the workbook has day and month swapped in ${describeCells(raw, swapped)}, judging by the dates kept as text. They were swapped back.`,
      ),
    );
  return { column: { name, type: 'date', values, unread }, notes };
}
