// Whether two stretches of rows under the same names hold results of one thing.
import { extent } from 'd3-array';
import { TAG } from '../cells/cell-column';
import { writtenDate } from '../cells/dates';
import type { Grid } from '../grid';
import { differInLevel } from './measures';
import { columnsWhere, habitsOf, keyColumn } from './rows';
import type { TitleLine } from './titles';

export interface Stretch {
  /** Its first rows of results. */
  rows: number[];
  lines: TitleLine[];
  isSection: boolean;
}

const MOST_COLUMNS = 30;

/** The second's dates all lie on one side of the first's, whichever way day and month are read. */
function datesGoOn(grid: Grid, first: number[], second: number[], column: number): boolean {
  const cells = grid.columns[column];
  return (['dmy', 'mdy'] as const).some((order) => {
    const dateAt = (row: number): number =>
      cells.tags[row] === TAG.date ? cells.values[row] : (writtenDate(cells.text(row))?.[order] ?? NaN);
    const [[startA = NaN, endA = NaN], [startB = NaN, endB = NaN]] = [
      extent(first, dateAt),
      extent(second, dateAt),
    ];
    return (startB >= endA && endB > endA) || (endB <= startA && startB < startA);
  });
}

function sharesMost(grid: Grid, first: number[], second: number[], column: number): boolean {
  const earlier = new Set(first.map((row) => grid.columns[column].text(row)));
  return (
    earlier.size > 1 &&
    second.filter((row) => earlier.has(grid.columns[column].text(row))).length > second.length / 2
  );
}

const withoutDigits = (lines: TitleLine[]): string =>
  lines.map(({ text }) => text.replace(/\d+/g, '')).join();

/** Titles alone prove little, as each page or day may have its own; and a change of level may be the very shift that is looked for. */
export function holdDifferentThings(grid: Grid, first: Stretch, second: Stretch): boolean {
  const [titleA, titleB] = [first, second].map(({ lines }) => lines.map(({ text }) => text).join());
  const subjectOf = ({ lines }: Stretch): string =>
    lines
      .filter(({ namesSubject }) => namesSubject)
      .map(({ text }) => text)
      .join();
  if (subjectOf(first) && subjectOf(second) && subjectOf(first) !== subjectOf(second)) return true;

  const habits = habitsOf(grid, first.rows);
  const [dates] = columnsWhere(habits, ({ kind }) => kind === 'date');
  const numbers = columnsWhere(habits, ({ kind }) => kind === 'number').slice(0, MOST_COLUMNS);
  const goesOn = dates !== undefined && datesGoOn(grid, first.rows, second.rows, dates);
  const repeatsSamples = !goesOn && sharesMost(grid, first.rows, second.rows, dates ?? keyColumn(habits));
  const isApart = differInLevel(grid, first.rows, second.rows, numbers);
  if (titleA === titleB || !titleA || !titleB) return isApart && repeatsSamples;
  if (withoutDigits(first.lines) === withoutDigits(second.lines))
    return !goesOn && (isApart || (repeatsSamples && dates !== undefined));
  return isApart || repeatsSamples || (!goesOn && !second.isSection);
}
