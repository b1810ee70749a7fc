import type { Delimiter, ImportOptions } from '@shared/schema/import-options';
import { greatest, sum } from 'd3-array';
import { isValue, kindOf } from '../cells/cell';
import { writtenNumber } from '../cells/numbers';
import { isUnit } from '../cells/units';
import { splitRows } from './split-rows';

/** In order of trust. The comma is last, as it may be a decimal mark. */
const CANDIDATES = ['tab', 'semicolon', 'bar', 'comma'] as const;

const hasValue = (row: string[]): boolean => row.some((cell) => isValue(kindOf(cell)));

function rowsOf(sample: string, delimiter: Delimiter): string[][] {
  const rows: string[][] = [];
  splitRows(sample, delimiter, (row) => row.some(Boolean) && rows.push(row));
  return rows;
}

/** A row counts if the split sets a value apart, and counts little if it leaves another delimiter in a field. */
function scoreOf(rows: string[][], delimiter: Delimiter): number {
  const leftOver = delimiter === 'comma' ? /[;\t|]/ : /\d,|,\d/;
  const isClean = (row: string[]): boolean =>
    !row.some((cell) => leftOver.test(cell) && kindOf(cell) === 'text');
  return sum(rows, (row) => (row.length > 1 && hasValue(row) ? (isClean(row) ? 1 : 0.2) : 0));
}

/** "12,4" on every line may be one number or two. The line above the first of them tells, if there is one. */
function isOneColumnWithCommas(sample: string, { decimal }: ImportOptions): boolean {
  const lines = sample
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
  const numbers = lines.filter((line) => writtenNumber(line));
  const others = lines.filter(
    (line) => !writtenNumber(line) && !/^[<>]/.test(line) && hasValue(line.split(',')),
  );
  if (numbers.length <= others.length || !numbers.some((line) => line.includes(','))) return false;
  const above = lines[lines.indexOf(numbers[0]) - 1]?.split(',');
  if (decimal === 'comma' || above?.length === 1 || isUnit(above?.[1].trim() ?? '')) return true;
  const counts = numbers.every(
    (line, at) => line.includes(',') && parseInt(line) === parseInt(numbers[0]) + at,
  );
  return !counts && (!above || above[1].startsWith(' '));
}

/** "L1  12,4" has spaces between its columns, and the comma is a decimal mark. */
function isSpaced(sample: string, best: number): boolean {
  const rows = rowsOf(sample, 'space');
  const hasOnlyDecimalCommas = rows
    .filter(hasValue)
    .flat()
    .every((cell) => !/[,;|]/.test(cell) || kindOf(cell) !== 'text');
  const whole = rowsOf(sample, 'none').filter(hasValue).length;
  const score = scoreOf(rows, 'space');
  return hasOnlyDecimalCommas && score >= best && score > 2 * whole && score >= rows.length / 2;
}

/** The delimiter that sets a number or a date apart on most lines. */
export function guessDelimiter(sample: string, options: ImportOptions): Delimiter {
  const splits = CANDIDATES.map((delimiter) => ({ delimiter, rows: rowsOf(sample, delimiter) }));
  const scores = splits.map(({ rows, delimiter }) => scoreOf(rows, delimiter));
  const best = Math.max(...scores);
  const found = CANDIDATES[scores.findIndex((score) => score >= 0.5 * best)];
  if (best > 0 && found !== 'comma') return found;
  // Results such as "pH 7.0" are set apart by no delimiter, but one may part every line alike.
  const even = splits.find(
    ({ rows }) => rows.length > 2 && rows.every(({ length }) => length > 1 && length === rows[0].length),
  );
  if (best === 0 && even && even.delimiter !== 'comma' && !even.rows.some(hasValue)) return even.delimiter;
  if (isOneColumnWithCommas(sample, options)) return 'none';
  if (isSpaced(sample, best)) return 'space';
  if (best > 0) return found;
  const commonest = greatest(splits, ({ rows }) => rows.filter((row) => row.length > 1).length);
  return commonest && !rowsOf(sample, 'none').some(hasValue) ? commonest.delimiter : 'none';
}
