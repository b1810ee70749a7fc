import { range } from 'd3-array';
import { isValue, kindOf, textOf, type Cell } from '../cells/cell';
import { isUnit } from '../cells/units';
import type { Grid } from '../grid';
import { columnsWhere, filledCells, followsGap, keyColumn, looksLike, shapeOf, type Habit } from './rows';
import { isAnnotation, isPageFurniture, isSummaryWord, namesSeries, RESULT } from './words';

/** Indexes into the grid's rows. */
export interface Header {
  /** The rows of names; none if the table has no header. */
  names: number[];
  units: number | null;
  /** Rows of numbers that are no results, such as offsets or limits. */
  figures?: number[];
  /** The first row under it. */
  start: number;
}

export function headerRows({ names, units, figures = [] }: Header): number[] {
  return [...names, ...figures, ...(units === null ? [] : [units])].sort((a, b) => a - b);
}

export const NEAR_TOP = 30;
const DEEPEST = 6;
const USUALLY = 0.3;

const isDashes = (cells: Cell[]): boolean => filledCells(cells).every((cell) => /^[-–]$/.test(textOf(cell)));

/** "1, 2, 3" or "1, 2, 1, 2". */
function countsUp(texts: string[]): boolean {
  const follows = (text: string, at: number): boolean => text === '1' || +text === +texts[at - 1] + 1;
  return texts[0] === '1' && texts[1] === '2' && texts.every(follows);
}

/** "Batch, 1, 2, 3" and "Date, 254, 280" are headers, though they hold numbers. */
export function isNumberedHeader(grid: Grid, row: number, main: number[]): boolean {
  if (main.length < 2 || (row >= NEAR_TOP && grid.columns[main[1]].values[row] !== 1)) return false;
  const first = grid.cell(row, main[0]);
  const below = grid.cell(row + 1, main[0]);
  if (typeof first !== 'string' || below === '') return false;
  const second = textOf(grid.cell(row, main[1]));
  if (row >= NEAR_TOP && second !== '1') return false;
  if (first !== '' && (kindOf(first) !== 'text' || (row > 0 && isSummaryWord(first)))) return false;
  const rest = main.slice(1).map((column) => grid.cell(row, column));
  const values = rest.filter((cell) => isValue(kindOf(cell))).map(textOf);
  if (countsUp(values)) return first === '' ? row < NEAR_TOP : shapeOf(first) !== shapeOf(below);
  if (isSummaryWord(first)) return false;
  const standsAtTop = followsGap(grid, row) && !followsGap(grid, row + 1);
  const isNamed = /^[^\d:]+$/.test(first) && !rest.includes('') && values.every((text) => /^\d+$/.test(text));
  const risesOverDecimals =
    values.every((text, at) => at === 0 || +text === +values[at - 1] + 1) &&
    main.slice(1).every((column) => /\d[.,]\d/.test(textOf(grid.cell(row + 1, column))));
  return standsAtTop && isNamed && values.length > 1 && (isValue(kindOf(below)) || risesOverDecimals);
}

/** "Date, Result, Target, 12.4": names over the columns that run the whole way down, and a figure beside them. */
export function isHeaderBesideFigures(grid: Grid, row: number, habits: Habit[]): boolean {
  if (row >= NEAR_TOP || row + 1 === grid.rowCount) return false;
  const [cells, below] = [grid.row(row), grid.row(row + 1)];
  const most = Math.max(...habits.map(({ filled }) => filled));
  const full = columnsWhere(habits, ({ filled }) => filled > 0.8 * most);
  const valued = full.filter((column) => isValue(habits[column].kind));
  const isName = (column: number): boolean =>
    kindOf(cells[column]) === 'text' &&
    (habits[column].kind !== 'text' ||
      shapeOf(cells[column]) !== shapeOf(below[column]) ||
      habits[column].words);
  const isFirst =
    followsGap(grid, row) || valued.every((column) => !isValue(kindOf(grid.cell(row - 1, column))));
  return (
    isFirst &&
    cells.some((cell, column) => kindOf(cell) === 'text' && !full.includes(column)) &&
    full.length > 1 &&
    valued.length > 0 &&
    full.every(isName) &&
    valued.some((column) => isValue(kindOf(below[column])))
  );
}

/** A lot or an analyte on a line of its own under the header, in a column that its results below leave empty. */
function standsLeftOfRows(grid: Grid, row: number, habits: Habit[]): boolean {
  const [above, cells] = [grid.row(row - 1), grid.row(row)];
  const column = cells.findIndex((cell) => cell !== '');
  return (
    filledCells(cells).length === 1 &&
    column < keyColumn(habits) &&
    above[column] !== '' &&
    cover(grid, [row - 1], habits) === 1
  );
}

/** Words for the first result of a single column, right under a heading such as "Result". */
function isFirstResultInWords(grid: Grid, row: number): boolean {
  const [above, cells] = [grid.row(row - 1), grid.row(row)].map(filledCells);
  return (
    above.length === 1 &&
    cells.length === 1 &&
    !followsGap(grid, row) &&
    textOf(above[0]).replace(RESULT, '') === '' &&
    !/^\p{Lu}/u.test(textOf(cells[0])) &&
    !/^pH\b/.test(textOf(cells[0])) &&
    !isUnit(cells[0])
  );
}

/** A row of results that happens to hold no number: "L106, N/A". */
function isResultWithoutValue(cells: Cell[], habits: Habit[]): boolean {
  const hasLabels = habits.some(({ kind, filled }) => kind !== 'number' && filled > USUALLY);
  if (isDashes(cells) && filledCells(cells).length > 1 && hasLabels) return false;
  const results = filledCells(
    columnsWhere(habits, ({ kind }) => isValue(kind)).map((column) => cells[column]),
  );
  const key = keyColumn(habits);
  const isAlone = columnsWhere(habits, ({ kind }) => kind !== 'blank').length === 1;
  if (isAlone && /^[a-z ~≈]*\d+[.,]\d+\W*\p{L}?$/u.test(textOf(cells[key])) && !isUnit(cells[key]))
    return true;
  if (habits[key].kind === 'text' && looksLike(cells[key], habits[key])) return true;
  return results.length > 0 && results.every((cell) => kindOf(cell) === 'missing') && cells[key] !== '';
}

/** The share of the columns of values that have something in these rows. */
export function cover(grid: Grid, rows: number[], habits: Habit[]): number {
  const columns = columnsWhere(habits, ({ kind, filled }) => isValue(kind) && filled > USUALLY);
  const covered = columns.filter((column) => rows.some((row) => grid.cell(row, column) !== ''));
  return covered.length / (columns.length || 1);
}

export function isUnitsRow(grid: Grid, row: number, habits: Habit[]): boolean {
  const [above, cells] = [grid.row(row - 1), grid.row(row)];
  const columns = columnsWhere(habits, ({ kind }) => kind === 'number').filter(
    (column) => cells[column] !== '' && kindOf(cells[column]) !== 'missing',
  );
  if (isDashes(cells) && (cells[keyColumn(habits)] === '' || filledCells(cells).length > 1)) return true;
  if (columns.length === 0 || filledCells(above).length < Math.min(2, filledCells(cells).length))
    return false;
  if (
    /^(date|datum|lot|batch|sample)$/i.test(textOf(cells[keyColumn(habits)])) &&
    above[keyColumn(habits)] !== cells[keyColumn(habits)]
  )
    return false;
  const units = columns.filter((column) => isUnit(cells[column])).length;
  // Under a row that names every column, one with gaps needs to show less.
  const used = columnsWhere(habits, ({ filled }) => filled > USUALLY);
  const addsToNames =
    used.every((column) => above[column] !== '') && used.some((column) => cells[column] === '');
  return units >= columns.length / 2 || (addsToNames && (units > 0 || cells[used[0]] === ''));
}

/** The upper row belongs to the header if the lower leaves columns unnamed or alike, or if it spans some of them. */
function isUpperHeader(grid: Grid, upper: number, habits: Habit[]): boolean {
  const [above, below] = [grid.row(upper), grid.row(upper + 1)];
  const used = columnsWhere(habits, ({ filled }) => filled > USUALLY);
  const heads = used.filter((column) => above[column] !== '');
  const isTitle = heads.length === 1 && heads[0] === used[0] && below[used[0]] !== '';
  if (followsGap(grid, upper + 1) || heads.length === 0 || isTitle) return false;
  if (heads.some((column) => textOf(above[column]).endsWith(':'))) return false;
  // "Name, Caffeine" is a line of the title, though the first column has no name of its own.
  const isLabelAndValue = heads.length === 2 && heads[1] === used[1] && used.length > 2;
  const spansResults = habits[used[1]]?.kind === 'number' && !namesSeries(textOf(above[used[0]]));
  if (isLabelAndValue && !spansResults && used.slice(1).every((column) => below[column] !== '')) return false;
  const names = used.map((column) => textOf(below[column]));
  if (heads.some((column) => below[column] === '') || new Set(names).size < names.length) return true;
  const number = grid.rowNumbers[upper];
  const spansSome = grid.markings.merges.some(
    ({ top, left, right }) => top === number && right > left && right - left + 1 < used.length,
  );
  return spansSome || (heads.length > 1 && above[used[0]] === '');
}

/** "# Result" right above a single column. */
function isHashedName(grid: Grid, row: number, habits: Habit[]): boolean {
  const isAlone = columnsWhere(habits, ({ kind }) => kind !== 'blank').length === 1;
  const [cell] = filledCells(grid.row(row));
  const isTop = grid.rows(0, row).every((cells) => textOf(filledCells(cells)[0]).startsWith('#'));
  return isAlone && isTop && /^# \p{L}\S*$/u.test(textOf(cell));
}

/** A rule of dashes, or a subheading in the first column alone. */
function isDivider(grid: Grid, row: number, habits: Habit[]): boolean {
  const cells = filledCells(grid.row(row));
  if (cells.every((cell) => isPageFurniture(textOf(cell)))) return !isHashedName(grid, row, habits);
  const width = columnsWhere(habits, ({ filled }) => filled > USUALLY).length;
  const label = textOf(cells[0]);
  const isLabelled = (label.endsWith(':') || namesSeries(label)) && !isAnnotation(label);
  const isSubheading =
    cells.length === 1 ||
    (cells.length === 2 && width > 2 && isLabelled && row > 0 && cover(grid, [row - 1], habits) === 1);
  const isInFirstColumn =
    grid.isFilled(row, keyColumn(habits)) || (standsLeftOfRows(grid, row, habits) && !/\d/.test(label));
  return width > 1 && isSubheading && !isUnit(cells[0]) && isInFirstColumn;
}

/** The rows of words that name every column of values, from `lowest` up, with rows of figures among them. */
function deepNames(
  grid: Grid,
  first: number,
  lowest: number,
  habits: Habit[],
  figures: Set<number>,
): number[] {
  let top = lowest;
  while (
    top > Math.max(first, lowest - DEEPEST) &&
    !followsGap(grid, top) &&
    cover(grid, [top - 1], habits) >= 0.5
  )
    top--;
  return range(top, lowest + 1).filter((row) => !figures.has(row));
}

function namesEnding(
  grid: Grid,
  first: number,
  last: number,
  habits: Habit[],
  figures: Set<number>,
): number[] {
  const deep = deepNames(grid, first, last, habits, figures);
  if (range(deep[0], last).some((row) => figures.has(row))) return deep;
  const names = last > first && isUpperHeader(grid, last - 1, habits) ? [last - 1, last] : [last];
  const valued = columnsWhere(habits, ({ kind }) => isValue(kind));
  const countNames = (rows: number[]): number =>
    new Set(valued.map((column) => rows.map((row) => grid.cell(row, column)).join('\t'))).size;
  const isFull = (row: number): boolean =>
    valued.every((column) => grid.isFilled(row, column) === grid.isFilled(last, column));
  // "Conc." over "ppm" over every column: what tells them apart stands higher.
  return names.length > 1 && deep.every(isFull) && countNames(deep) > countNames(names) ? deep : names;
}

/** Finds the header among the rows of words from `first` up to the values that begin at `end`. */
export function headerAmong(
  grid: Grid,
  first: number,
  end: number,
  habits: Habit[],
  allFigures: Set<number>,
): Header {
  let last = end - 1;
  let start = end;
  for (; last >= first; last--) {
    if (allFigures.has(last)) continue;
    if (
      isDivider(grid, last, habits) &&
      !looksLike(grid.cell(last, keyColumn(habits)), habits[keyColumn(habits)])
    )
      continue;
    const isResult =
      isResultWithoutValue(grid.row(last), habits) ||
      (last > first && (standsLeftOfRows(grid, last, habits) || isFirstResultInWords(grid, last)));
    if (!isResult) break;
    start = last;
  }
  const none = { names: [], units: null, start };
  if (last < first) return none;
  let under = last + 1;
  while (allFigures.has(under)) under++;
  const annotates = (row: number): boolean =>
    isAnnotation(grid.cell(row, keyColumn(habits))) &&
    cover(grid, [row - 1], habits) === 1 &&
    !followsGap(grid, row);
  let units: number | null = null;
  for (; last > first; last--) {
    if (units === null && !allFigures.has(last) && isUnitsRow(grid, last, habits)) units = last;
    else if (!annotates(last) && !allFigures.has(last)) break;
  }
  const names = namesEnding(grid, first, last, habits, allFigures);
  const figures = range(names[0], under).filter((row) => allFigures.has(row));
  return cover(grid, names, habits) === 0 ? none : { names, units, figures, start: under };
}
