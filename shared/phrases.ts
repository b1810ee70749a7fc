import { readableIso } from './dates';

const MOST_LISTED = 10;

/** "12,345.6". Not `toLocaleString`, whose first use holds up the start of each process. */
export function grouped(value: number | string): string {
  return String(value).replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ','));
}

/** "1 subgroup", "2,500 subgroups". */
export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${grouped(count)} ${count === 1 ? singular : plural}`;
}

/** The first ten items, and how many more there are of `total`. */
export function listed(items: readonly (string | number)[], total = items.length): string {
  const shown = items.slice(0, MOST_LISTED);
  const more = total - shown.length;
  return shown.join(', ') + (more > 0 ? ` and ${grouped(more)} more` : '');
}

/** A number for reading: `digits` significant figures without trailing zeros, and a dash for none. */
export function figure(value: number, digits = 5): string {
  if (!Number.isFinite(value)) return '–';
  const wholeDigits = Math.floor(Math.log10(Math.abs(value))) + 1;
  return String(Number(value.toPrecision(Math.min(15, Math.max(digits, wholeDigits)))));
}

/** A result in data units, with the digits that its sigma makes meaningful however large it is. */
export function measured(value: number, sigma: number): string {
  const aboveSigma = Math.floor(Math.log10(Math.abs(value))) - Math.floor(Math.log10(sigma));
  return figure(value, Number.isFinite(aboveSigma) ? Math.max(4, aboveSigma + 3) : 5);
}

/** A signed time as the clock showed it where it was signed, to the minute. */
export function timeText(when: string): string {
  return `${readableIso(when.slice(0, 10))} ${when.slice(11, 16)}`;
}
