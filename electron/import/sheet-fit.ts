import { textOf } from './cells/cell';
import { measures } from './layout/blocks';
import type { Layout } from './layout/find-table';
import { isSummaryWord } from './layout/words';

export const FIT = { words: 0, fewNumbers: 1, numbers: 2, named: 3, namedWithNumbers: 4 };

const FEW_ROWS = 3;
const SAMPLE = 500;
const LONGEST_COVER = 60;
/** The numbers in a list of contents or of revisions. */
const FRONT_MATTER = /^(rev(ision)?|version|issue|edition|page|seite|section|no|nr|#)\.?$/i;

/** Labels that all differ, with no header over them: "Lot 4711", "Target 12.4". */
function listsSettings({ grid, parts: [{ rows, columns, header }] }: Layout): boolean {
  if (header.length > 0 || rows.length > LONGEST_COVER) return false;
  const labels = rows.map((row) => textOf(grid.cell(row, columns[0])));
  return new Set(labels).size === labels.length && labels.every((label) => /^\p{L}\D*$/u.test(label));
}

/** The sheets on which an instrument says how a run was laid out. */
const SET_UP = /set-? ?up|layout|settings|plate map|protocol|\bsequence\b|sample list/i;
const RESULTS = /^(results?|ergebnisse?|résultats?|resultados?)$/i;

/** Less than 1: decides among sheets that fit equally, by whether they hold measurements and then by their names. */
export function preferenceOf(sheet: string, sheets: string[], { grid, parts: [part] }: Layout): number {
  const isMeasured = part.columns.some((column, at) =>
    measures(grid, part.rows, column, part.headings[at].name),
  );
  const isOfInstrument = sheets.some((name) => SET_UP.test(name));
  return (
    (isMeasured ? 0.4 : 0) +
    (SET_UP.test(sheet) ? 0 : 0.3) +
    (isOfInstrument && RESULTS.test(sheet) ? 0.2 : 0)
  );
}

/** How well a sheet's table suits a chart. A cover sheet may hold a few numbers, but not rows of results. */
export function fitOf(layout: Layout, hasNamedColumns: boolean): number {
  const { grid, parts } = layout;
  const [{ rows, columns, header, headings }] = parts;
  const sample = rows.slice(0, SAMPLE);
  const counts = columns.map(
    (column) => sample.filter((row) => grid.columns[column].kind(row) === 'number').length,
  );
  const hasNumbers = counts.some((count) => count > 0);
  const labels = sample.map((row) => grid.cell(row, columns[0]));
  const onlySumsUp = labels.every(isSummaryWord) && new Set(labels).size === labels.length;
  if (hasNamedColumns) return hasNumbers && !onlySumsUp ? FIT.namedWithNumbers : FIT.named;
  if (!hasNumbers) return FIT.words;
  const few = header.length > 0 && columns.length !== 2 ? FEW_ROWS : 2 * FEW_ROWS;
  const hasResults = counts.some((count, at) => count > few && !FRONT_MATTER.test(headings[at].name));
  return hasResults && !onlySumsUp && !listsSettings(layout) ? FIT.numbers : FIT.fewNumbers;
}
