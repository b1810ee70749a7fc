import { cellText, isoDate, type Column } from './table';

const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];

export interface DateParts {
  year: string;
  /** Of two digits, as is the day. */
  month: string;
  day: string;
  /** "31 Mar". */
  dayMonth: string;
  /** "07:31"; empty at midnight, which stands for a date with no time. */
  time: string;
}

export function dateParts(milliseconds: number): DateParts {
  const [date, clock = ''] = isoDate(milliseconds).split('T');
  const [month, day] = date.slice(-5).split('-');
  const dayMonth = `${Number(day)} ${MONTHS[Number(month) - 1]}`;
  return { year: date.slice(0, -6), month, day, dayMonth, time: clock.slice(0, 5) };
}

/** "31 Mar 2026", whatever the time. */
export function readableDay(milliseconds: number): string {
  const { dayMonth, year } = dateParts(milliseconds);
  return `${dayMonth} ${year}`;
}

/** "31 Mar 2026", or "31 Mar 2026 07:31" where there is a time. JSON and CSV have `isoDate` instead. */
export function readableDate(milliseconds: number): string {
  const { dayMonth, year, time } = dateParts(milliseconds);
  return `${dayMonth} ${year} ${time}`.trim();
}

/** The same of a date that `isoDate` wrote. */
export function readableIso(iso: string): string {
  const milliseconds = Date.parse(iso.includes('T') ? `${iso}Z` : iso);
  return Number.isNaN(milliseconds) ? iso : readableDate(milliseconds);
}

/** A cell as it is shown. It drops seconds, so compare and edit `cellText` instead. */
export function readableCell(column: Column, row: number): string {
  const isDate = column.type === 'date' && !Number.isNaN(column.values[row]);
  return isDate ? readableDate(column.values[row]) : cellText(column, row);
}
