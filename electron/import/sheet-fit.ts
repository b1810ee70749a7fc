import { kindOf, textOf } from './cells/cell';
import type { Layout } from './layout/find-table';
import { isSummaryWord } from './layout/words';

export const FIT = { words: 0, fewNumbers: 1, numbers: 2, named: 3, namedWithNumbers: 4 };

const FEW_ROWS = 3;
const SAMPLE = 500;
const LONGEST_COVER = 60;
/** The numbers in a list of contents or of revisions. */
const FRONT_MATTER = /^(rev(ision)?|version|issue|edition|page|seite|section|no|nr|#)\.?$/i;

/** Labels that all differ, with no header over them: "Lot 4711", "Target 12.4". */
function listsSettings({ grid, rows, columns, header }: Layout): boolean {
  if (header.length > 0 || rows.length > LONGEST_COVER) return false;
  const labels = rows.map((row) => textOf(grid.rows[row][columns[0]]));
  return new Set(labels).size === labels.length && labels.every((label) => /^\p{L}\D*$/u.test(label));
}

/** How well a sheet's table suits a chart. A cover sheet may hold a few numbers, but not rows of results. */
export function fitOf(layout: Layout, hasNamedColumns: boolean): number {
  const { grid, rows, columns, header, headings } = layout;
  const sample = rows.slice(0, SAMPLE);
  const counts = columns.map(
    (column) => sample.filter((row) => kindOf(grid.rows[row][column]) === 'number').length,
  );
  const hasNumbers = counts.some((count) => count > 0);
  const labels = sample.map((row) => grid.rows[row][columns[0]]);
  const onlySumsUp = labels.every(isSummaryWord) && new Set(labels).size === labels.length;
  if (hasNamedColumns) return hasNumbers && !onlySumsUp ? FIT.namedWithNumbers : FIT.named;
  if (!hasNumbers) return FIT.words;
  const few = header.length > 0 && columns.length !== 2 ? FEW_ROWS : 2 * FEW_ROWS;
  const hasResults = counts.some((count, at) => count > few && !FRONT_MATTER.test(headings[at].name));
  return hasResults && !onlySumsUp && !listsSettings(layout) ? FIT.numbers : FIT.fewNumbers;
}
