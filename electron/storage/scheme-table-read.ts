import { isDeepStrictEqual } from 'node:util';
import { parseOrRefuse, Refusal } from '@shared/refusal';
import { savedSchemeSchema, type SavedScheme } from '@shared/schema/saved-scheme';
import { nameKey } from '@shared/table';
import { listed } from '@shared/phrases';
import { maskFromErrorRates } from '../engine/charts/stage-scheme';
import type { LimitsColumn } from './scheme-table-write';

/** A row's cells as text, by column; missing values are empty. */
type Row = (column: LimitsColumn) => string;

function rowsOf(cells: string[][]): Row[] {
  const headingRow = cells.findIndex((row) => row.some((cell) => cell.toUpperCase() === '_SCHEME_'));
  if (headingRow < 0)
    throw new Refusal('It is neither a Driftline scheme nor a table with a _SCHEME_ column.');
  const headings = cells[headingRow].map((cell) => cell.toUpperCase());
  // SAS writes a missing value as a full stop.
  return cells
    .slice(headingRow + 1)
    .map((row) => (column) => (row[headings.indexOf(column)] ?? '').replace(/^\.$/, ''));
}

function numberIn(row: Row, column: LimitsColumn, decimalComma: boolean): number | null {
  const text = row(column);
  if (text === '' || (column === '_LIMITN_' && /^\.?v$/i.test(text))) return null;
  const plain = decimalComma ? text.replace(',', '.') : text;
  if (/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(plain)) return Number(plain);
  throw new Refusal(`${column} must be a plain number, not "${text}".`);
}

function rowsFor(rows: Row[], values: string[]): Row[] {
  const variables = [...new Set(rows.map((row) => nameKey(row('_VAR_'))))];
  if (variables.length === 0) throw new Refusal('The table has headings but no rows.');
  if (variables.length === 1) return rows;
  const wanted = rows.filter((row) => nameKey(row('_VAR_')) === nameKey(values.join(', ')));
  if (wanted.length > 0) return wanted;
  const names = listed([...new Set(rows.map((row) => row('_VAR_')))]);
  throw new Refusal(
    `It has schemes for several variables (${names}), and the chart's results column is none of them.`,
  );
}

function schemeOfRow(row: Row, decimalComma: boolean): SavedScheme {
  const number = (column: LimitsColumn): number | null => numberIn(row, column, decimalComma);
  const type = row('_SCHEME_').toUpperCase();
  if (type !== 'ONESIDED' && type !== 'TWOSIDED') {
    throw new Refusal(`_SCHEME_ must be ONESIDED or TWOSIDED, not "${row('_SCHEME_')}".`);
  }
  const isMask = type === 'TWOSIDED';
  const [h, delta, alpha] = [number('_H_'), number('_DELTA_'), number('_ALPHA_')];
  const k = number('_K_') ?? (delta ? Math.abs(delta) / 2 : null);
  if (!isMask && !delta)
    throw new Refusal('A ONESIDED row needs a _DELTA_ other than 0: its sign gives the side.');
  if (k === null) throw new Refusal('It needs _K_ or _DELTA_.');
  const byRates = isMask && h === null && alpha !== null && delta !== null;
  if (h === null && !byRates) throw new Refusal(`It needs _H_${isMask ? ', or _ALPHA_ and _DELTA_' : ''}.`);
  const saved = parseOrRefuse(savedSchemeSchema, {
    values: row('_VAR_') === '' ? [] : row('_VAR_').split(', '),
    subgroup: row('_SUBGRP_') || null,
    target: number('_MU0_'),
    sigma: number('_STDDEV_'),
    nominalSize: number('_LIMITN_'),
    errorRates: byRates ? { alpha, beta: number('_BETA_') ?? 0, delta } : null,
    scheme: {
      kind: isMask ? 'vmask' : 'cusum',
      sides: isMask ? 'both' : Number(delta) > 0 ? 'upper' : 'lower',
      k,
      h: h ?? undefined,
      headStart: number('_HSTART_') ?? 0,
    },
  });
  if (!saved.errorRates) return saved;
  const mask = maskFromErrorRates(saved.errorRates);
  // A _K_ of its own stands, and then the rates give only h.
  return {
    ...saved,
    scheme: { ...saved.scheme, h: mask.h },
    errorRates: mask.k === k ? saved.errorRates : null,
  };
}

/** Reads SAS's LIMITS= table. Where it has several variables, `values` picks the rows. */
export function schemeOfTable(cells: string[][], values: string[], decimalComma: boolean): SavedScheme {
  const schemes = rowsFor(rowsOf(cells), values).map((row) => schemeOfRow(row, decimalComma));
  if (schemes.length === 1) return schemes[0];
  const sides = schemes.map(({ scheme }) => scheme.sides).sort();
  if (!isDeepStrictEqual(sides, ['lower', 'upper'])) {
    throw new Refusal(
      'A variable must have one row, or two ONESIDED rows with _DELTA_ of opposite signs. Remove the other rows.',
    );
  }
  const [first, second] = schemes.map((saved): SavedScheme => ({
    ...saved,
    scheme: { ...saved.scheme, sides: 'both' },
  }));
  if (isDeepStrictEqual(first, second)) return first;
  throw new Refusal(
    'Its two ONESIDED rows differ, and both sides of a chart share _H_, _K_, _HSTART_, _MU0_, _STDDEV_, ' +
      '_LIMITN_ and _SUBGRP_. Make a one-sided chart from each row.',
  );
}
