// Finds the columns that tell apart the analytes or levels whose results share one column.
import { cellText, type Column, type NumericColumn, type Table } from '@shared/table';
import { namesUnits, wordsOf } from '@shared/unit-column';
import { extent, greatest, groups, mean, median, pairs, range, sum, variance } from 'd3-array';
import { RANK, rankOf } from './layout/heading-rank';
import { namesSeries } from './layout/words';

export interface SeriesColumn {
  column: Column;
  names: string[];
  /** Its heading says so, or its values take even turns. Otherwise they may be stages of one series. */
  isSure: boolean;
  /** Each name is written once, over the rows that it is meant for. */
  hasGaps: boolean;
}

const STRETCHES = 20;
const STRETCH = 100;
const MOST_SERIES = 200;
const MOST_COLUMNS = 100;
const SIGMAS_APART = 8;
const STRAY_BLANKS = 0.2;
/** The share of the results' variance that a column must explain: if its values take turns, and if they do not. */
const EXPLAINS = { inTurn: 0.9, inBlocks: 0.98 };
/** These follow from the result, and so explain it without dividing anything. */
const VERDICT =
  /^(flags?|status|verdict|pass|fail|ok|comments?|remarks?|notes?|qualifier|interpretation|grade|outcome)$/;

/** Stretches of neighbouring rows, since every nth row could fall on the same analyte each time. */
function sampled(rows: ArrayLike<number>): number[] {
  if (rows.length <= STRETCHES * STRETCH) return Array.from(rows);
  const starts = range(STRETCHES).map((at) => Math.floor((at * (rows.length - STRETCH)) / (STRETCHES - 1)));
  return starts.flatMap((start) => range(start, start + STRETCH).map((at) => rows[at]));
}

/** Adjusted for the number of groups. */
function shareExplained(byGroup: number[][]): number {
  const squares = (values: number[]): number => {
    const centre = mean(values) ?? 0;
    return sum(values, (value) => (value - centre) ** 2);
  };
  const all = byGroup.flat();
  return 1 - sum(byGroup, squares) / (all.length - byGroup.length) / (squares(all) / (all.length - 1));
}

/** With wide gaps between them, which the classes of one series do not have. */
function standApart(byGroup: number[][]): boolean {
  const means = byGroup.map((values) => mean(values) ?? 0).sort((a, b) => a - b);
  const scatter = Math.sqrt(mean(byGroup, (values) => variance(values)) ?? 0);
  return (median(pairs(means, (a, b) => b - a)) ?? 0) > SIGMAS_APART * scatter;
}

/** Names, or numbers that stand for them: the code of a test, or its wavelength. */
function mayLabel(column: Column, rows: number[]): boolean {
  if (column.type === 'date' || wordsOf(column.name).some((word) => VERDICT.test(word))) return false;
  if (column.type === 'text' || namesSeries(column.name) || rankOf(column.name) === RANK.setting) return true;
  return rankOf(column.name) === RANK.unknown && rows.every((row) => Number.isInteger(column.values[row]));
}

/** Each row's name, or the last one above it, which may have a line to itself. */
function namesIn(column: Column, rows: number[]): { texts: string[]; hasGaps: boolean } {
  let above = '';
  const written = rows.map((row) => cellText(column, row));
  const texts = written.map(
    (text, at) => (above = text || cellText(column, Math.max(0, rows[at] - 1)) || above),
  );
  return { texts, hasGaps: written.filter((text) => text === '').length > STRAY_BLANKS * rows.length };
}

function asSeries(
  column: Column,
  results: NumericColumn,
  rows: number[],
): (SeriesColumn & { share: number }) | null {
  if (!mayLabel(column, rows)) return null;
  const isNamed = namesSeries(column.name);
  const { texts, hasGaps } = namesIn(column, rows);
  const byText = groups(range(rows.length), (at) => texts[at]);
  if (hasGaps && (!isNamed || texts[0] === '')) return null;
  if (byText.length < 2 || byText.length > Math.min(MOST_SERIES, rows.length / 2)) return null;
  const values = byText
    .map(([, places]) => places.map((at) => results.values[rows[at]]))
    .filter(({ length }) => length > 1);
  // The scatter of the largest analyte would hide how well the small ones are told apart.
  const logs = values.every((each) => each.every((value) => value > 0))
    ? values.map((each) => each.map(Math.log))
    : values;
  const share = values.length < 2 ? 0 : Math.max(shareExplained(values), shareExplained(logs)) || 0;
  const takesTurns = texts.filter((text, at) => text !== texts[at - 1]).length >= 2 * byText.length;
  const hasEnough = rows.length >= 3 * byText.length;
  const explains = takesTurns ? share >= EXPLAINS.inTurn : share >= EXPLAINS.inBlocks && hasEnough;
  if (!explains && !(isNamed && hasEnough)) return null;
  // Controls are run about as often as each other; a word for the results that failed is rarer.
  const [fewest = 0, most = 0] = extent(values, ({ length }) => length);
  const takesEvenTurns = takesTurns && most <= 3 * fewest;
  // Whole numbers may also be the results rounded, or the numbers of subgroups.
  const isCode = column.type === 'number' && !isNamed && rankOf(column.name) !== RANK.setting;
  if (isCode && !(takesTurns && standApart(logs))) return null;
  const names = byText.map(([text]) => text).filter(Boolean);
  return { column, names, isSure: !hasGaps && (isNamed || takesEvenTurns), hasGaps, share };
}

/** The likeliest first; each further one divides the rows of the first's largest series. `rows` default to all. */
export function seriesColumns(
  table: Pick<Table, 'columns' | 'rowCount'>,
  results: NumericColumn,
  rows: ArrayLike<number> = range(table.rowCount),
): SeriesColumn[] {
  const found: SeriesColumn[] = [];
  let left = sampled(rows).filter((row) => !Number.isNaN(results.values[row]));
  for (;;) {
    const candidates = table.columns
      .slice(0, MOST_COLUMNS)
      .filter((column) => column !== results && !found.some((each) => each.column === column))
      .flatMap((column) => asSeries(column, results, left) ?? []);
    const best = greatest(
      candidates,
      ({ column, isSure, share }) =>
        (namesSeries(column.name) ? 4 : 0) +
        (isSure ? 2 : 0) +
        (namesUnits(column.name) || column.type === 'number' ? 0 : 1) +
        Math.max(0, share) / 2,
    );
    if (!best) return found.sort((a, b) => table.columns.indexOf(a.column) - table.columns.indexOf(b.column));
    found.push(best);
    left =
      greatest(
        groups(left, (row) => cellText(best.column, row)),
        ([, same]) => same.length,
      )?.[1] ?? [];
  }
}
