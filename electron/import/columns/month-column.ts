import { midnight, monthNamed } from '../cells/dates';
import { TAG } from '../cells/cell-column';
import { namesAnIdentifier } from '../layout/words';
import type { RawColumn } from './raw-column';

const NAMES_MONTHS = /\b(month|monat|mois|mes|mese|maand|period|periode|date|datum)\b/i;
const NAMES_WEEKS = /\b(week|wk|kw|woche|semaine)\b/i;
const NAME_FIRST = /^(?<month>\p{L}{3,10})[-/.,' ]{0,3}(?<year>\d{4}|\d\d)$/u;
const NAME_LAST = /^(?<year>\d{4}|\d\d)[-/. ]?(?<month>\p{L}{3,10})\.?$/u;
const FIGURES = [/^(?<year>\d{4})(?:[-/]|[- ]?M)(?<month>\d\d?)$/, /^(?<month>\d\d?)[-/](?<year>\d{4})$/];
/** These are months only under a heading that says so. */
const LIKE_NUMBERS = [/^(?<year>\d{4})\.?(?<month>\d\d)$/, /^(?<month>\d\d?)\.(?<year>\d{4})$/];
const SAMPLE = 200;

interface Month {
  year: string;
  start: number;
}

function monthIn(text: string, patterns: RegExp[]): Month | null {
  const parts = patterns.map((pattern) => pattern.exec(text)?.groups).find(Boolean);
  const start = parts ? midnight(parts.year, Number(parts.month) || monthNamed(parts.month), '1') : NaN;
  return parts && !Number.isNaN(start) ? { year: parts.year, start } : null;
}

/** In "Aug-01", "Aug-02", "Aug-03" it is the day that moves, and the year is not said. */
function areDays(months: Month[]): boolean {
  const years = new Set(months.map(({ year }) => year));
  const names = new Set(months.map(({ start }) => new Date(start).getUTCMonth()));
  return (
    months.every(({ year }) => year.length === 2 && +year <= 31) && years.size > Math.max(2, names.size / 2)
  );
}

/** Makes dates, in place, of a column of months such as "Aug-24" or "2024-10". Says whether it was one. */
export function monthsToDates({ name, cells }: RawColumn): boolean {
  if (namesAnIdentifier(name) || NAMES_WEEKS.test(name)) return false;
  const patterns = [NAME_FIRST, NAME_LAST, ...FIGURES, ...(NAMES_MONTHS.test(name) ? LIKE_NUMBERS : [])];
  const texts = cells
    .first(SAMPLE)
    .filter((cell) => cell !== '')
    .map(String);
  const months = texts.flatMap((text) => monthIn(text, patterns) ?? []);
  if (months.length === 0 || months.length < 0.8 * texts.length || areDays(months)) return false;
  for (let row = 0; row < cells.length; row++) {
    const month = monthIn(cells.text(row), patterns);
    if (!month) continue;
    cells.tags[row] = TAG.date;
    cells.values[row] = month.start;
  }
  return true;
}
