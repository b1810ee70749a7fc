import { isoDate, MS_PER_DAY } from '@shared/table';
import { annotatedNumber } from './annotated-numbers';
import { writtenDate, writtenTime } from './dates';
import { writtenNumber } from './numbers';

/** A number that a workbook shows in a way that gives it a meaning. Dates and times are in milliseconds. */
export interface Formatted {
  kind: 'date' | 'time' | 'percent';
  value: number;
}

/** Text is trimmed, and empty in a blank cell. */
export type Cell = number | string | Formatted;

/** `missing` is text that stands where a result would: "N/A", "<0.05", "#DIV/0!". */
export type CellKind = 'blank' | 'number' | 'date' | 'time' | 'missing' | 'text';

export const UNSAVED_FORMULA = '(formula with no saved result)';

const MISSING =
  /^(?:[<>≤≥＜＞].*|#+|err:\d+|[-–—.?*/]+|n[./ ]{0,2}[adrt]\.?|n\. ?[bn]\.|k\. ?a\.|s\/d|out of range|over(?:flow| ?range)|nan|null|none|nil|[+-]?inf(?:inity)?|b[dq]l|blq|lo[dq]|tntc|missing|pending|invalid|error|no (?:result|sample|data)|not (?:detected|tested|done|run|measured|available))$/i;

/** Excel's errors, in any of its languages: "#DIV/0!", "#NV", "#¡VALOR!". */
const ERROR = /^#(?:[¡¿]?[\p{L}/0_]{3,}[!?]|[\p{Lu}/0_.]{2,}|[nN]\/[aA])$/u;

export function kindOf(cell: Cell): CellKind {
  if (typeof cell === 'number') return 'number';
  if (typeof cell === 'object') return cell.kind === 'percent' ? 'number' : cell.kind;
  if (cell === '') return 'blank';
  // A long column of sample numbers is spared all the other tests.
  if (/^[A-Za-z]+[-_]?\d+$/.test(cell)) return 'text';
  if (/[\d０-９]/.test(cell)) {
    if (writtenNumber(cell)) return 'number';
    if (writtenDate(cell)) return 'date';
    if (!Number.isNaN(writtenTime(cell))) return 'time';
    // "12 B" may be a code, and "2+" a grade.
    if (/\d[.,]\d|[±%]/.test(cell) && annotatedNumber(cell)) return 'number';
  }
  // "Na", "Nd" and "Nr." are headings.
  const isMissing =
    cell === UNSAVED_FORMULA || ERROR.test(cell) || (MISSING.test(cell) && !/^N[a-z]\.?$/.test(cell));
  return isMissing ? 'missing' : 'text';
}

export function isValue(kind: CellKind): boolean {
  return kind === 'number' || kind === 'date' || kind === 'time';
}

export function textOf(cell: Cell): string {
  if (typeof cell !== 'object') return String(cell);
  if (cell.kind === 'date') return isoDate(cell.value);
  if (cell.kind === 'percent') return String(cell.value);
  const hours = String(Math.floor((cell.value / MS_PER_DAY) * 24 + 1e-9)).padStart(2, '0');
  return hours + new Date(cell.value).toISOString().slice(13, 19).replace(/:00$/, '');
}

export function tidyText(text: string): string {
  return text.replace(/[\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]/g, '').trim();
}

/** A cell's text for a message. */
export function quoted(cell: Cell): string {
  const text = textOf(cell).replace(/\s+/g, ' ');
  return `"${text.length > 40 ? `${text.slice(0, 39)}…` : text}"`;
}
