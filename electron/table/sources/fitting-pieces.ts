import { listed } from '@shared/phrases';
import { findColumn, nameKey, type Table } from '@shared/table';
import { timeColumn } from '@shared/time-column';
import { greatest, group, sum } from 'd3-array';
import type { Reading } from '../../import/read-table';

/** One sheet of one file. */
export interface Piece {
  /** "run9.csv", or "2026.xlsx · January". */
  origin: string;
  reading: Reading;
}

export interface LeftOut {
  origin: string;
  reason: string;
  /** It is known for something else, so no results are missing. */
  isExpected?: boolean;
}

const namesOf = ({ columns }: Table): string[] => columns.map(({ name }) => nameKey(name));

/** The layout that has most of the known columns, then dates, then most rows. */
function usualLayout(pieces: Piece[], known: readonly string[]): Table {
  const layouts = [...group(pieces, ({ reading }) => namesOf(reading.table).sort().join('\0')).values()];
  const merit = (alike: Piece[]): number => {
    const { table } = alike[0].reading;
    const hasNumbers = table.columns.some(({ type }) => type === 'number');
    const rank =
      4 * known.filter((name) => findColumn(table, name)).length +
      2 * Number(hasNumbers) +
      Number(!!timeColumn(table));
    return rank - 1 / (1 + sum(alike, ({ reading }) => reading.table.rowCount));
  };
  return (greatest(layouts, merit) ?? pieces)[0].reading.table;
}

function misfit(table: Table, usual: Table, required: readonly string[]): string | null {
  const dates = timeColumn(usual);
  const lacking = [...required, ...(dates ? [dates.name] : [])].find((name) => !findColumn(table, name));
  if (lacking !== undefined) return `it has no column "${lacking}"`;
  const numbers = usual.columns.filter(({ type }) => type === 'number');
  const shared = numbers.filter(({ name }) => findColumn(table, name));
  if (shared.length === 0)
    return `it has none of the columns ${listed(numbers.map(({ name }) => `"${name}"`))}`;
  for (const { name, unit } of shared) {
    const own = findColumn(table, name)?.unit;
    if (own && unit && nameKey(own) !== nameKey(unit))
      return `its "${name}" is in ${own}, and the others' in ${unit}`;
  }
  return null;
}

/** Parts the sheets that hold the same kind of table from those that hold something else. */
export function fittingPieces(
  pieces: Piece[],
  known: readonly string[],
  required: readonly string[],
): { fitting: Piece[]; leftOut: LeftOut[] } {
  const usual = usualLayout(pieces, known);
  const judged = pieces.map((piece) => ({ piece, reason: misfit(piece.reading.table, usual, required) }));
  return {
    fitting: judged.filter(({ reason }) => reason === null).map(({ piece }) => piece),
    leftOut: judged.flatMap(({ piece, reason }) => (reason === null ? [] : { origin: piece.origin, reason })),
  };
}
