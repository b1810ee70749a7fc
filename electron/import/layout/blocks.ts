import { greatest, range } from 'd3-array';
import { isValue, kindOf, textOf, type Cell } from '../cells/cell';
import { TAG } from '../cells/cell-column';
import { figuresIn } from '../cells/figures';
import { isUnit } from '../cells/units';
import type { Grid } from '../grid';
import { figuresUnderWords, isHeaderOfFigures } from './header-figures';
import {
  cover,
  headerAmong,
  isHeaderBesideFigures,
  isNumberedHeader,
  NEAR_TOP,
  type Header,
} from './header-rows';
import { RANK, rankOf } from './heading-rank';
import { differInLevel, scatters } from './measures';
import {
  columnsWhere,
  filledCells,
  followsGap,
  habitsOf,
  keyColumn,
  looksLike,
  saysTheSame,
  spreadRows,
  type Habit,
} from './rows';
import { beginsComment, isSummaryWord, namesAnIdentifier, RESULT } from './words';

/** A header and what lies under it, as indexes into the grid's rows. */
export interface Block extends Header {
  end: number;
  /** Those of its rows that hold a number or a date. */
  valued: number[];
}

const NEARBY = 12;
const FEW_ROWS = 3;
const SAMPLE = 500;
const LONGEST_TITLE = 60;
/** A sheet in more pieces than this is one table with many remarks. */
const MOST_BREAKS = 2000;

function habitsIn(grid: Grid, rows: number[], main: Set<number>): Habit[] {
  return habitsOf(grid, rows).map((habit, column) =>
    main.has(column) ? habit : { ...habit, kind: 'blank', filled: 0 },
  );
}

/** Whether the rows after some words carry on as those before them did. */
function carriesOn(before: Habit[], after: Habit[]): boolean {
  const key = keyColumn(before);
  const clashes = before.some(
    ({ kind }, column) => kind !== after[column].kind && kind !== 'blank' && after[column].kind !== 'blank',
  );
  const [wide, narrow] = [before, after]
    .map((habits) => columnsWhere(habits, ({ kind }) => isValue(kind)).length)
    .sort((a, b) => b - a);
  if (clashes || wide > 2 * narrow) return false;
  return before[key].kind !== 'text' || after[key].kind === 'blank' || before[key].words === after[key].words;
}

/** The same names in other columns: what follows cannot be read under the first header. */
function reorders(earlier: Cell[], later: Cell[]): boolean {
  const names = earlier.map((cell) => textOf(cell).toLowerCase());
  const places = later.map((cell) => (cell === '' ? -1 : names.indexOf(textOf(cell).toLowerCase())));
  const isMoved = (place: number, column: number): boolean => place >= 0 && names[place] !== names[column];
  return places.filter((place) => place >= 0).length > 1 && places.some(isMoved);
}

/** Names stand over the columns of results, and they are not the names that stood there before. */
function renames(earlier: Cell[], later: Cell[], before: Habit[], after: Habit[], goesOn: boolean): boolean {
  const key = keyColumn(after);
  const results = columnsWhere(after, ({ kind, filled }) => kind === 'number' && filled > 0.5);
  const isName = (cell: Cell): boolean => kindOf(cell) === 'text' && !isUnit(cell);
  const names = results.map((column) => later[column]).filter(isName);
  if (names.length === 0 || names.length < results.length - 1 || names.every(isSummaryWord)) return false;
  if (beginsComment(filledCells(later).map(textOf).join(' '))) return false;
  const kept = later.filter((cell, column) => cell !== '' && cell === earlier[column]);
  const likeResults = before.filter(
    (habit, column) =>
      (column === key && looksLike(later[key], habit)) ||
      (habit.kind === 'text' && habit.texts.has(textOf(later[column]))),
  );
  if (kept.length > 0 || likeResults.length > 0) return kept.length >= likeResults.length;
  if (new Set(names).size < Math.max(2, names.length)) return false;
  if (later[key] === '') return true;
  const namesEveryColumn = after.every(
    ({ filled }, column) => filled < 0.5 || column === key || isName(later[column]),
  );
  // "Repeat, clotted, haemolysed" is a row without results, if those below are like those above.
  const namesDates = after.some(({ kind }) => kind === 'date');
  return namesEveryColumn && filledCells(later).length > 2 && (namesDates || !goesOn);
}

const isSetting = (cell: Cell): boolean => isSummaryWord(cell) && textOf(cell).length > 'Max'.length;

/** "Site, Mean, SD" heads summarised results, not settings. */
function headsSettings(cells: Cell[]): boolean {
  return (
    cells.filter(isSummaryWord).length > 1 &&
    (isSetting(cells[0]) || cells.some((cell) => /^(target|nominal|sollwert|cible)/i.test(textOf(cell))))
  );
}

/** A box of targets and limits, with its labels down the side or along the top. */
function holdsSettings(grid: Grid, { names, valued }: Block): boolean {
  return (
    valued.some((row) => isSetting(filledCells(grid.row(row))[0])) ||
    names.some((row) => headsSettings(filledCells(grid.row(row))))
  );
}

/** Words in the midst of a table start another only if they are a header, and not the same header again. */
function startsAnother(grid: Grid, current: Block, next: Header, before: Habit[], after: Habit[]): boolean {
  if (next.names.length === 0) return false;
  const row = next.names[next.names.length - 1];
  const cells = grid.row(row);
  // Instruments often leave the first column, of row numbers, without a name.
  const others = columnsWhere(after, ({ filled }) => filled > 0.5).slice(1);
  const namesOthers = others.length > 1 && others.every((column) => kindOf(cells[column]) === 'text');
  if (cover(grid, next.names, after) < 0.6 && !namesOthers) return false;
  const said = [...current.names, current.units ?? -1].map((each) => grid.row(each));
  const isSaid = (each: number): boolean => said.some((earlier) => saysTheSame(earlier, grid.row(each)));
  const isSameLowest =
    current.names.length > 0 &&
    next.names.some((each) => saysTheSame(grid.row(current.names[current.names.length - 1]), grid.row(each)));
  if (isSameLowest || next.names.every(isSaid)) return false;
  if (next.names.some(isSaid) && next.names.length === current.names.length) return true;
  if (next.names.some(isSaid)) return false;
  if (said.some((earlier) => reorders(earlier, cells))) return true;
  const numbers = columnsWhere(after, ({ kind }) => kind === 'number');
  const goesOn =
    !followsGap(grid, next.names[0]) &&
    !differInLevel(grid, current.valued.slice(-NEARBY), range(next.start, next.start + NEARBY), numbers);
  if (current.names.length > 0 && renames(said[current.names.length - 1], cells, before, after, goesOn))
    return true;
  const key = keyColumn(after);
  const filled = filledCells(cells);
  const isTitleSized = current.valued.length < NEARBY;
  const differs = !carriesOn(before, after);
  // A title block may have a line for "Lot", above a table with a column of that name.
  const headsCodes = isTitleSized && differs && !after[key].words && !/\d/.test(textOf(cells[key]));
  if (before[key].kind === 'text' && looksLike(cells[key], before[key]) && !headsCodes) return false;
  const isTitle = isTitleSized && (current.names.length === 0 || holdsSettings(grid, current));
  if (filled.length > 1) return differs || isTitle || followsGap(grid, next.names[0]);
  const standsOut =
    followsGap(grid, row) || filledCells(grid.row(row - 1)).length > 1 || RESULT.test(textOf(filled[0]));
  return standsOut && !isSummaryWord(filled[0]) && (differs || isTitle);
}

/** The first row from this one on that holds no value, or else the number of rows. */
function endOfValues(isValued: boolean[], row: number): number {
  const end = isValued.indexOf(false, row);
  return end < 0 ? isValued.length : end;
}

/** Marks the headers that hold numbers as rows of words, in place. Gives the rows that hold a header's figures alone. */
function takeOutHeaderFigures(grid: Grid, isValued: boolean[]): Set<number> {
  const figures = new Set<number>();
  const width = (row: number): number => filledCells(grid.row(row)).length;
  const rowsAsWideBelow = (row: number): number[] =>
    range(row + 1, row + NEARBY).filter((each) => isValued[each] && width(each) > width(row) / 2);
  let headings: Cell[] = [];
  for (let row = 0, breaks = 0; row < isValued.length && breaks < MOST_BREAKS; row++) {
    // Far down a sheet, a header of figures follows words or says again what another said.
    if (row >= LONGEST_TITLE && headings.length === 0 && isValued[row - 1]) row = endOfValues(isValued, row);
    if (!isValued[row]) continue;
    const followsWords = row > 0 && !isValued[row - 1];
    const mayHead = row < LONGEST_TITLE && (followsGap(grid, row) || width(row - 1) <= width(row) / 2);
    const isHeadingAgain =
      headings.length > 0 && grid.cell(row, 0) === headings[0] && grid.cell(row, 1) === headings[1];
    if (isHeadingAgain || (mayHead && isHeaderOfFigures(grid, row, rowsAsWideBelow(row)))) {
      isValued[row] = false;
      headings = kindOf(grid.cell(row, 0)) === 'text' ? grid.row(row) : [];
    } else if (followsWords) {
      breaks++;
      for (const each of figuresUnderWords(grid, row, isValued)) {
        figures.add(each);
        isValued[each] = false;
      }
    }
  }
  return figures;
}

function holdsValue(columns: Grid['columns'], row: number): boolean {
  // The tags alone settle nearly every row, and spare reading its texts.
  for (const { tags } of columns) if (tags[row] > TAG.text) return true;
  for (const column of columns) if (isValue(column.kind(row))) return true;
  return false;
}

/** For each row, whether it holds a value and is no header in spite of that. */
function valuedRows(grid: Grid, main: number[], overall: Habit[]): boolean[] {
  const cells = main.map((column) => grid.columns[column]);
  const isValued = new Array<boolean>(grid.rowCount).fill(true);
  for (let row = 0; row < isValued.length; row++) {
    const tag = cells[0]?.tags[row];
    // Far down a sheet, no header begins with a stored date or number.
    if (row >= NEAR_TOP && (tag === TAG.date || tag === TAG.number)) row = cells[0].endOfRun(row);
    else
      isValued[row] =
        holdsValue(cells, row) &&
        !isNumberedHeader(grid, row, main) &&
        !isHeaderBesideFigures(grid, row, overall);
  }
  return isValued;
}

/** Cuts a sheet at each header. Title blocks and boxes of figures come out as small blocks of their own. */
export function findBlocks(grid: Grid, mainColumns: number[]): Block[] {
  const main = new Set(mainColumns);
  const isValued = valuedRows(grid, mainColumns, habitsIn(grid, spreadRows(grid), main));
  const figures = takeOutHeaderFigures(grid, isValued);
  const blocks: Block[] = [];
  let breaks = 0;
  for (let row = 0, wordsFrom = 0; row < isValued.length; row++) {
    if (!isValued[row]) continue;
    let current = blocks.at(-1);
    if (!current || (wordsFrom < row && breaks++ < MOST_BREAKS)) {
      const ahead = range(row, row + NEARBY);
      const runEnd = ahead.findIndex((each) => !isValued[each]);
      const after = habitsIn(grid, runEnd < 0 ? ahead : ahead.slice(0, runEnd), main);
      const header = headerAmong(grid, wordsFrom, row, after, figures);
      if (
        !current ||
        startsAnother(grid, current, header, habitsIn(grid, current.valued.slice(-NEARBY), main), after)
      ) {
        if (current) current.end = wordsFrom;
        blocks.push((current = { ...header, end: isValued.length, valued: [] }));
      }
    }
    wordsFrom = endOfValues(isValued, row);
    if (current.valued.length === 0) current.valued = range(row, wordsFrom);
    else for (; row < wordsFrom; row++) current.valued.push(row);
    row = wordsFrom;
  }
  return blocks;
}

function listsSettings({ valued, names }: Block, habits: Habit[]): boolean {
  const key = habits[keyColumn(habits)];
  const isNarrow = columnsWhere(habits, ({ filled }) => filled > 0.5).length <= 2;
  return (
    key.words &&
    key.texts.size === valued.length &&
    valued.length <= LONGEST_TITLE &&
    (isNarrow || names.length === 0)
  );
}

/** Whether a column holds measurements, and not the wells, counters or volumes of a set-up. */
export function measures(grid: Grid, rows: number[], column: number, heading: string): boolean {
  const isChosen =
    rankOf(heading) === RANK.setting ||
    (namesAnIdentifier(heading) && !/^(sample|probe|test|run)\b/i.test(heading));
  return !isChosen && scatters(figuresIn(grid.columns[column], rows.slice(0, SAMPLE)));
}

function hasMeasurements(grid: Grid, { valued, names }: Block, habits: Habit[]): boolean {
  const headingOf = (column: number): string => textOf(grid.cell(names.at(-1) ?? -1, column));
  return columnsWhere(habits, ({ kind }) => kind === 'number').some((column) =>
    measures(grid, valued, column, headingOf(column)),
  );
}

/** Rows of results under a header, and not a title or a box of settings. */
export function holdsResults(grid: Grid, block: Block): boolean {
  const habits = habitsOf(grid, block.valued);
  const results = block.valued
    .slice(0, NEARBY)
    .filter((row) => !isSummaryWord(filledCells(grid.row(row))[0]));
  const isWide = columnsWhere(habits, ({ filled }) => filled > 0.5).length > 2;
  return (
    results.length > (isWide ? 0 : 1) &&
    !listsSettings(block, habits) &&
    habits.some(({ kind }) => kind === 'number') &&
    !block.names.some((row) => headsSettings(filledCells(grid.row(row))))
  );
}

/** The block with the most cells, unless that is a list of settings above a table, or holds no measurements. */
export function likeliestBlock(grid: Grid, blocks: Block[]): Block | undefined {
  if (blocks.length === 1) return blocks[0];
  const described = blocks.map((block) => {
    const habits = habitsOf(grid, block.valued);
    return { block, habits, isMeasured: holdsResults(grid, block) && hasMeasurements(grid, block, habits) };
  });
  const hasMeasured = described.some(
    ({ block, isMeasured }) => isMeasured && block.names.length > 0 && block.valued.length > FEW_ROWS,
  );
  return greatest(described, ({ block, habits, isMeasured }) => {
    const width = columnsWhere(habits, ({ filled }) => filled > 0.5).length;
    const isTitle = listsSettings(block, habits) && block.end < grid.rowCount;
    const isSetUp = hasMeasured && !isMeasured && !listsSettings(block, habits);
    return (
      block.valued.length *
      Math.sqrt(width) *
      (isTitle || isSetUp ? 0.1 : 1) *
      (block.names.length > 0 ? 1 : 0.5)
    );
  })?.block;
}
