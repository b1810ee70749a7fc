import type { DateOrder } from '@shared/schema/import-options';
import { MS_PER_DAY } from '@shared/table';
import { range } from 'd3-array';

/** What a text is worth in each order, in milliseconds on a clock with no zone; NaN where it is no date. */
export interface WrittenDate extends Record<DateOrder, number> {
  /** Day first is the only custom where dates are written with full stops. */
  dotted: boolean;
}

const FIRST_YEAR = 1900;
const LAST_YEAR = 2200;
/** Excel's own rule: 29 is 2029 and 30 is 1930. Lab records are not that old, so the turn is later. */
const LAST_SHORT_YEAR = 69;
const MONTH_STARTS = Float64Array.from(range((LAST_YEAR - FIRST_YEAR + 1) * 12 + 1), (month) =>
  Date.UTC(FIRST_YEAR, month, 1),
);

/** NaN unless the year was written with two digits or four. */
export function fullYear(written: number, digits: number): number {
  if (digits === 2) return written + (written > LAST_SHORT_YEAR ? 1900 : 2000);
  return digits === 4 ? written : NaN;
}

/** NaN if there is no such day. */
export function startOfDay(year: number, month: number, day: number): number {
  if (!(year >= FIRST_YEAR && year <= LAST_YEAR && month >= 1 && month <= 12 && day >= 1)) return NaN;
  const place = (year - FIRST_YEAR) * 12 + month - 1;
  const start = MONTH_STARTS[place] + (day - 1) * MS_PER_DAY;
  return start < MONTH_STARTS[place + 1] ? start : NaN;
}

/** Milliseconds since midnight, or NaN. `half` is "a" or "p" on a clock of twelve hours, and otherwise empty. */
export function timeOfDay(
  hours: number,
  minutes: number,
  seconds: number,
  fraction: number,
  half: string,
): number {
  if (half && (hours < 1 || hours > 12)) return NaN;
  const hour = half ? (hours % 12) + (half === 'p' ? 12 : 0) : hours;
  const time = ((hour * 60 + minutes) * 60 + seconds) * 1000 + Math.round(fraction * 1000);
  return minutes < 60 && seconds < 60 && time <= MS_PER_DAY ? time : NaN;
}
