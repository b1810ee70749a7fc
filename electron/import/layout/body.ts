import { ascending, range } from 'd3-array';
import { kindOf, textOf, type Cell } from '../cells/cell';
import type { Grid } from '../grid';
import { headerRows, type Header } from './header-rows';
import type { Piece } from './pieces';
import { LONGEST_FOOTER, RowJudge } from './row-judge';
import { saysTheSame, wording } from './rows';
import { findSummaries } from './set-summaries';

export interface Body {
  data: number[];
  /** Headers and titles printed again on a later page. */
  repeats: number[];
  /** Summaries and notes. */
  extras: number[];
  /** Summaries that are known by their figures alone. */
  inferred: number[];
  /** Rows of data that may be summaries. */
  doubtful: number[];
}

const LONGEST_TITLE = 100;

const without = (rows: number[], unwanted: Set<number>): number[] =>
  unwanted.size === 0 ? rows : rows.filter((row) => !unwanted.has(row));

const firstCell = (cells: Cell[]): Cell => cells.find((cell) => cell !== '') ?? '';

/** The first of the rows at the end that are all summaries and notes. */
function footerStart(judge: RowJudge, rows: number[]): number {
  let earliest = rows.length;
  const limit = Math.max(1, rows.length - LONGEST_FOOTER);
  while (earliest > limit && judge.continuesFooter(rows[earliest - 1])) earliest--;
  while (earliest < rows.length && !judge.beginsFooter(rows[earliest])) earliest++;
  return earliest;
}

/** Finds the rows that say again what the header or the title said. */
function repeatsIn(grid: Grid, block: Header, rows: number[]): Set<number> {
  const above = grid.rows(block.start - LONGEST_TITLE, block.start);
  const printed = new Set(above.map(wording));
  const lowered = new Set(above.map((cells) => textOf(firstCell(cells)).toLowerCase()));
  const kinds = new Set(above.map((cells) => kindOf(firstCell(cells))));
  const [leftmost] = grid.columns;
  const written = leftmost.withoutStored('number', leftmost.withoutStored('date', rows));
  const repeats = new Set(
    written.filter((row) => {
      let column = 0;
      while (!grid.isFilled(row, column)) column++;
      // The kind rules out most rows, and spares making their texts.
      const first = kinds.has(grid.columns[column].kind(row)) && grid.cell(row, column);
      if (typeof first !== 'string' || !lowered.has(first.toLowerCase())) return false;
      const cells = grid.row(row);
      return printed.has(wording(cells)) || block.names.some((each) => saysTheSame(grid.row(each), cells));
    }),
  );
  // The title of a later page has another page number or time in it.
  const form = (cells: Cell[]): string => textOf(firstCell(cells)).replace(/\d+/g, '9');
  const forms = new Set(
    above.filter((cells) => kindOf(firstCell(cells)) === 'text' && /\p{L}{3}/u.test(form(cells))).map(form),
  );
  for (const row of repeats)
    if (row > block.start && forms.has(form(grid.row(row - 1)))) repeats.add(row - 1);
  return repeats;
}

function filledRows(grid: Grid, pieces: Piece[], columns: number[]): number[] {
  // A grid has no row that is blank throughout.
  const hasAllColumns = columns.length === grid.columns.length;
  const isFilled = (row: number): boolean => columns.some((column) => grid.isFilled(row, column));
  const spans = pieces.map(({ start, end }) => range(start, end));
  const rows = spans.length === 1 ? spans[0] : spans.flat();
  return hasAllColumns ? rows : rows.filter(isFilled);
}

/** With `toTheEnd`, the user has said where the table stops, and only labelled summaries are left out. */
export function sortRows(grid: Grid, pieces: Piece[], columns: number[], toTheEnd: boolean): Body {
  const all = filledRows(grid, pieces, columns);
  const repeated = repeatsIn(grid, pieces[0].header, all);
  const reprinted = pieces
    .slice(1)
    .flatMap(({ title, header, reprinted, isSection }) => [
      ...title,
      ...(reprinted.length > 0 || isSection ? reprinted : headerRows(header)),
    ]);
  const repeats = [...repeated, ...reprinted].sort(ascending);
  const rest = without(all, repeated);
  if (rest.length === 0) return { data: [], repeats, extras: [], inferred: [], doubtful: [] };
  const judge = new RowJudge(grid, rest, columns);
  const footer = toTheEnd ? rest.length : footerStart(judge, rest);
  const labelled = new Set([...judge.extras(), ...rest.slice(footer)]);
  const found = findSummaries(grid, rest, columns, labelled);
  const [inferred, doubtful] = toTheEnd
    ? [[], [...found.inferred, ...found.doubtful]]
    : [found.inferred, found.doubtful];
  const extras = [...labelled, ...found.named].sort(ascending);
  return {
    data: without(rest, new Set([...extras, ...inferred])),
    repeats,
    extras,
    inferred: inferred.toSorted(ascending),
    doubtful,
  };
}
