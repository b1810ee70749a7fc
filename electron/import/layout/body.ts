import { range } from 'd3-array';
import { kindOf, textOf, type Cell } from '../cells/cell';
import type { Grid } from '../grid';
import type { Block } from './blocks';
import { LONGEST_FOOTER, RowJudge } from './row-judge';
import { saysTheSame, wording } from './rows';

export interface Body {
  data: number[];
  /** Headers and titles printed again on a later page. */
  repeats: number[];
  /** Summaries and notes. */
  extras: number[];
}

const LONGEST_TITLE = 100;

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
function repeatsIn(grid: Grid, block: Block, rows: number[]): Set<number> {
  const above = grid.rows.slice(Math.max(0, block.start - LONGEST_TITLE), block.start);
  const printed = new Set(above.map(wording));
  const lowered = new Set(above.map((cells) => textOf(firstCell(cells)).toLowerCase()));
  const repeats = new Set(
    rows.filter((row) => {
      const first = firstCell(grid.rows[row]);
      if (typeof first !== 'string' || !lowered.has(first.toLowerCase())) return false;
      const cells = grid.rows[row];
      return printed.has(wording(cells)) || block.names.some((each) => saysTheSame(grid.rows[each], cells));
    }),
  );
  // The title of a later page has another page number or time in it.
  const form = (cells: Cell[]): string => textOf(firstCell(cells)).replace(/\d+/g, '9');
  const forms = new Set(
    above.filter((cells) => kindOf(firstCell(cells)) === 'text' && /\p{L}{3}/u.test(form(cells))).map(form),
  );
  for (const row of repeats)
    if (row > block.start && forms.has(form(grid.rows[row - 1]))) repeats.add(row - 1);
  return repeats;
}

/** With `toTheEnd`, the user has said where the table stops, and only labelled summaries are left out. */
export function sortRows(grid: Grid, block: Block, columns: number[], toTheEnd: boolean): Body {
  const all = range(block.start, block.end).filter((row) =>
    columns.some((column) => grid.rows[row][column] !== ''),
  );
  const repeats = repeatsIn(grid, block, all);
  const rest = all.filter((row) => !repeats.has(row));
  const body: Body = { data: [], repeats: all.filter((row) => repeats.has(row)), extras: [] };
  if (rest.length === 0) return body;
  const judge = new RowJudge(grid, rest, columns);
  const footer = toTheEnd ? rest.length : footerStart(judge, rest);
  rest.forEach((row, at) => (at >= footer || judge.isExtra(row) ? body.extras : body.data).push(row));
  return body;
}
