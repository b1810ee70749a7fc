import { MS_PER_DAY, type Column, type NumericColumn } from '@shared/table';
import { namesTimeOfDay, withColon, writtenTime } from '../cells/dates';

const DURATION = /durat|elapsed|retention|\brt\b|run ?time|dauer/i;
const SAMPLE = 200;

/** 805 is 08:05, and 80530 is 08:05:30. */
function clockOf(value: number, hasSeconds: boolean): number {
  const digits = String(value).padStart(hasSeconds ? 6 : 4, '0');
  return writtenTime(digits.replace(/\d\d(?=\d)/g, '$&:'));
}

function timesInNumbers({ name, values, unit }: NumericColumn): Float64Array | null {
  if (!namesTimeOfDay(name) || unit) return null;
  const filled = values.filter((value) => !Number.isNaN(value));
  if (filled.length === 0) return null;
  if (filled.every((value) => value >= 0 && value < 1))
    return values.map((value) => Math.round((value * MS_PER_DAY) / 1000) * 1000);
  const hasSeconds = filled.some((value) => value > 2400);
  const isClock = (value: number): boolean =>
    Number.isInteger(value) && value >= 0 && !Number.isNaN(clockOf(value, hasSeconds));
  // Minutes and seconds that were counted, not read from a clock, are mostly small.
  const areMostlyLarge = filled.filter((value) => value >= 100).length > filled.length / 2;
  return areMostlyLarge && filled.every(isClock) ? values.map((value) => clockOf(value, hasSeconds)) : null;
}

/** Adds the times that stand as "15:00" among the numbers. */
function withWritten(times: Float64Array | null, { unread }: NumericColumn): Float64Array | null {
  if (times) for (const [row, text] of unread) times[row] = writtenTime(text);
  return times;
}

/** A column's times of day, in milliseconds since midnight; null if it holds something else. */
export function timesIn(column: Column, columns: Column[]): Float64Array | null {
  if (DURATION.test(column.name) || column.type === 'date') return null;
  if (column.type !== 'text') {
    // The only numbers of a table are its results, whatever they are called.
    const hasOtherNumbers = columns.some((other) => other !== column && other.type === 'number');
    return hasOtherNumbers ? withWritten(timesInNumbers(column), column) : null;
  }
  const isNamed = namesTimeOfDay(column.name);
  const timeOf = (text: string): number => writtenTime(isNamed ? withColon(text) : text);
  const filled = column.values.slice(0, SAMPLE).filter(Boolean);
  const times = filled.filter((text) => !Number.isNaN(timeOf(text)));
  if (times.length <= filled.length / 2) return null;
  // A day has few minutes, and a long table comes back to them.
  const known = new Map<string, number>();
  return Float64Array.from(column.values, (text) => {
    if (!known.has(text)) known.set(text, timeOf(text));
    return known.get(text) ?? NaN;
  });
}
