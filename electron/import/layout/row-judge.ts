import { deviation, max, mean, sum } from 'd3-array';
import { isValue, kindOf, textOf, type Cell } from '../cells/cell';
import { decimalsOf, figureAt, figuresIn, isFarFrom } from '../cells/figures';
import { TAG, type CellColumn } from '../cells/cell-column';
import type { Grid } from '../grid';
import { columnsWhere, filledCells, followsGap, habitsOf, keyColumn, looksLike, type Habit } from './rows';
import {
  beginsComment,
  isClosingNote,
  isPageFooter,
  isPageFurniture,
  isSignature,
  isSummaryWord,
  mayBeAName,
} from './words';

export const LONGEST_FOOTER = 60;
const PAGE = /^(page|seite):?$/i;
const TYPICAL_ROWS = 1000;
/** Nobody leaves an unlabelled mean under more rows than this. */
const MOST_SUMMED = 20_000;

/** Words, and not a mistyped date or number. */
const isPhrase = (text: string): boolean => /^\D|^\d+ \p{L}{4,}( \p{L}+)*\W?$/u.test(text);

/** Tells the rows of results under a header from whatever else stands there. */
export class RowJudge {
  private readonly habits: Habit[];
  /** The first column that the results fill: a date, a lot or a number. */
  private readonly key: number;
  private readonly width: number;
  private readonly dates: number[];
  private readonly numbers: number[];
  /** Some rows that are surely results. */
  private readonly typical: number[];
  private lastUsualKey: Cell | undefined;

  constructor(
    private readonly grid: Grid,
    private readonly rows: number[],
    private readonly columns: number[],
  ) {
    const valued = rows
      .slice(0, TYPICAL_ROWS)
      .filter((row) => grid.row(row).some((cell) => isValue(kindOf(cell))));
    const labelled = valued.map((row) => this.cells(row).find(isSummaryWord));
    // A word that keeps coming back is somebody's name.
    const recurs = (word: Cell): boolean =>
      rows.slice(0, TYPICAL_ROWS).filter((row) => grid.row(row).includes(word)).length > 1;
    const names = new Set(
      [...new Set(labelled)].filter((word) => word && mayBeAName(textOf(word)) && recurs(word)),
    );
    const isSummary = labelled.map((word) => word !== undefined && !names.has(word));
    const firstSummary = isSummary.indexOf(true, Math.max(2, valued.length - LONGEST_FOOTER));
    const end = firstSummary < 0 ? Math.max(3, Math.floor(valued.length * 0.75)) : firstSummary;
    const plain = valued.slice(0, end).filter((_, at) => !isSummary[at]);
    const all = habitsOf(
      grid,
      plain.length > 0 ? plain : valued.filter((_, at) => !isSummary[at] || !isSummary.includes(false)),
    );
    this.typical = plain.slice(0, LONGEST_FOOTER);
    this.habits = columns.map((column) => all[column]);
    this.key = keyColumn(this.habits);
    this.width = columnsWhere(this.habits, ({ kind }) => kind !== 'blank').length;
    this.dates = columnsWhere(this.habits, ({ kind }) => kind === 'date');
    this.numbers = columnsWhere(this.habits, ({ kind }) => kind === 'number');
  }

  cells(row: number): Cell[] {
    const cells = this.grid.row(row);
    return cells.length === this.columns.length ? cells : this.columns.map((column) => cells[column]);
  }

  private column(column: number): CellColumn {
    return this.grid.columns[this.columns[column]];
  }

  /** A sample that is called "STD" or "SD", and has a result where a standard deviation would be. */
  private isNamedLikeSpread(row: number): boolean {
    const cells = this.cells(row);
    const place = cells.findIndex((cell) => typeof cell === 'string' && /^(std|sd|s|cv)$/i.test(cell));
    const mayName =
      place === this.key ? this.habits[place].kind !== 'date' : this.habits[place]?.kind === 'text';
    if (!mayName || !this.hasNumber(cells)) return false;
    const name = textOf(cells[place]);
    const isLabelled = (each: number): boolean => {
      const label = this.cells(each)[place] || filledCells(this.cells(each))[0];
      return label !== name && isSummaryWord(label);
    };
    const isAmongSummaries = isLabelled(row - 1) || isLabelled(row + 1);
    const hasResultsBelow = this.rows.some((each) => each > row && this.hasUsualKey(each));
    if (/^std$/i.test(name) && !isAmongSummaries && hasResultsBelow) return true;
    const results = this.typical.filter((each) => this.cells(each)[place] !== name);
    return this.numbers.some((column) => {
      const [value, values] = [figureAt(this.column(column), row), figuresIn(this.column(column), results)];
      const sd = deviation(values) ?? 0;
      if (column === this.key || sd === 0 || Number.isNaN(value)) return false;
      const mayBeSpread =
        value >= 0 &&
        [sd, (100 * sd) / (mean(values) ?? NaN)].some(
          (spread, at) => value < 3 * spread && (at === 0 || /cv/i.test(name)),
        );
      return !mayBeSpread && (!isFarFrom(value, values) || (/^std$/i.test(name) && !isAmongSummaries));
    });
  }

  /** Begins as the results do, with a date, a number, a code or a known name. */
  hasKey(row: number): boolean {
    return this.hasUsualKey(row) || this.isNamedLikeSpread(row);
  }

  /** Asked of every row, so it goes by the columns and makes no cells. */
  private hasUsualKey(row: number): boolean {
    const habit = this.habits[this.key];
    for (let column = 0; this.key > 0 && column < this.columns.length; column++) {
      if (this.column(column).kind(row) === 'blank') continue;
      if (this.column(column).tags[row] === TAG.text && isSummaryWord(this.column(column).at(row)))
        return false;
      break;
    }
    const keys = this.column(this.key);
    if (habit.kind !== 'text') return keys.kind(row) === habit.kind;
    const key = keys.at(row);
    if (key !== this.lastUsualKey && !looksLike(key, habit)) return false;
    this.lastUsualKey = key;
    return true;
  }

  /** The summaries and remarks among all the rows. */
  extras(): number[] {
    const { kind } = this.habits[this.key];
    const beginsWithValue = this.key === 0 && (kind === 'date' || kind === 'number');
    const suspects = beginsWithValue ? this.column(0).withoutStored(kind, this.rows) : this.rows;
    return suspects.filter((row) => this.isExtra(row));
  }

  /** A summary or a remark, wherever it stands. */
  private isExtra(row: number): boolean {
    if (!this.hasKey(row)) return this.isSummary(row) || this.isRemark(row);
    // Among names and lots, "Page" looks like one more.
    const keys = this.column(this.key);
    const isPage = keys.kind(row) === 'text' && PAGE.test(keys.text(row));
    return isPage && isPageFooter(filledCells(this.cells(row)).map(textOf).join(' '));
  }

  /** Could stand in a footer that some row above it has begun. */
  continuesFooter(row: number): boolean {
    const cells = this.cells(row);
    if (this.isNamedLikeSpread(row)) return false;
    if (this.beginsFooter(row, true) || isSummaryWord(cells[this.key])) return true;
    if (this.habits[this.key].words && cells[this.key] !== '' && !this.hasKey(row)) return true;
    // Any label will do in a column that the results leave empty.
    if (cells.slice(0, this.key).some((cell) => kindOf(cell) === 'text')) return true;
    return this.width === 1 && row > 0 && isSummaryWord(this.cells(row - 1)[this.key]);
  }

  /** Is no result, if only such rows follow it. */
  beginsFooter(row: number, apart = followsGap(this.grid, row)): boolean {
    if (this.width === 0) return false;
    const cells = this.cells(row);
    const key = cells[this.key];
    const habit = this.habits[this.key];
    if (this.isExtra(row)) return true;
    const sumsUp = this.grid.markings.totalRows.has(this.grid.rowNumbers[row]);
    if (this.isDated(cells))
      return followsGap(this.grid, row) && (sumsUp || (!this.hasNumber(cells) && cells.some(isSignature)));
    if (sumsUp || this.isLabelledElsewhere(row, apart) || this.isUnderSummaryLabels(row)) return true;
    if (this.hasKey(row))
      return habit.kind === 'number' && followsGap(this.grid, row) && this.isStatistic(row, true);
    if (!this.hasNumber(cells)) return this.endsWithWords(cells, apart);
    const isUnlike =
      key === ''
        ? habit.filled === 1 && habit.kind !== 'number'
        : kindOf(key) === 'text' && isPhrase(textOf(key)) && !habit.words;
    if (key === '' && this.hasUsualTexts(cells)) return false;
    if (isUnlike && (apart || (key !== '' && habit.kind === 'date'))) return true;
    return (
      textOf(key).endsWith(':') ||
      (isSummaryWord(key) && apart) ||
      this.isStatistic(row, !isUnlike && !isSummaryWord(key) && !followsGap(this.grid, row))
    );
  }

  /** Has a summary's label where the results have a code, or nothing at all. */
  private isLabelledElsewhere(row: number, apart: boolean): boolean {
    return this.cells(row).some((cell, column) => {
      const { kind, filled, words } = this.habits[column];
      if (column === this.key || !isSummaryWord(cell)) return false;
      return kind === 'blank' ? apart || !this.hasKey(row) : filled > 0.9 && !words;
    });
  }

  /** The figures of a summary that runs across: "Mean, SD" with "12.4, 0.2" below. */
  private isUnderSummaryLabels(row: number): boolean {
    if (row <= this.rows[0] || followsGap(this.grid, row)) return false;
    const labels = filledCells(this.cells(row - 1));
    const leavesNoRoom =
      labels.length > 1 ||
      (this.width > 1 && this.habits[this.key].kind === 'number' && this.numbers.length === this.width);
    return leavesNoRoom && labels.every(isSummaryWord) && !labels.map(textOf).every(mayBeAName);
  }

  private isDated(cells: Cell[]): boolean {
    return this.dates.some((column) => kindOf(cells[column]) === 'date');
  }

  /** Names an analyst or an instrument as the results do, which a summary would not. */
  private hasUsualTexts(cells: Cell[]): boolean {
    const columns = columnsWhere(this.habits, ({ kind, filled }) => kind === 'text' && filled > 0.9);
    return (
      columns.length > 0 && columns.every((column) => this.habits[column].texts.has(textOf(cells[column])))
    );
  }

  private hasNumber(cells: Cell[]): boolean {
    return this.numbers.some((column) => kindOf(cells[column]) === 'number');
  }

  private isSummary(row: number): boolean {
    const cells = this.cells(row);
    const column = cells.findIndex((cell) => cell !== '');
    if (!isSummaryWord(cells[column] ?? '') || this.isDated(cells) || this.width === 0) return false;
    const habit = this.habits[column];
    if (this.width === 1 && column === this.key) return false;
    if (habit.kind !== 'text') return true;
    if (column !== this.key) return this.habits[this.key].filled > 0.9;
    return !habit.words || !mayBeAName(textOf(cells[column]));
  }

  /** A line of words across the table, where the date or number should be. */
  private isRemark(row: number): boolean {
    const cells = this.cells(row);
    const texts = filledCells(cells).map(textOf);
    // In a single column, dashes stand for a missing result.
    if (texts.every(isPageFurniture)) return this.width > 1 || /[\w`]|.{4}/.test(texts[0]);
    const line = texts.join(' ');
    if (beginsComment(line) || isPageFooter(line)) return true;
    if (this.width < 2 || kindOf(cells[this.key]) !== 'text' || !isPhrase(texts[0])) return false;
    const { kind } = this.habits[this.key];
    if (kind === 'date') return !this.hasNumber(cells);
    if (kind === 'text')
      return texts.length === 1 && /:|\S+ \S+ \S/.test(texts[0]) && !this.habits[this.key].words;
    // Where the first column holds the only results, words in it stand for a missing one.
    return texts.length === 1 && this.numbers.length > 1;
  }

  /** A last row with no number is a note, unless it names a sample that has no result yet. */
  private endsWithWords(cells: Cell[], apart: boolean): boolean {
    const key = cells[this.key];
    if (key === '') return apart || this.width === 1 || isClosingNote(textOf(filledCells(cells)[0]));
    if (kindOf(key) !== 'text') return apart && kindOf(key) !== 'missing';
    if (apart || isSummaryWord(key) || isClosingNote(textOf(key)) || /:|\S+ \S+ \S/.test(textOf(key)))
      return true;
    const habit = this.habits[this.key];
    return habit.kind === 'text' && !habit.words && filledCells(cells).length === 1 && isPhrase(textOf(key));
  }

  /** Holds the mean, sum or standard deviation of the rows above. With `beyondChance`, to more digits than they have. */
  private isStatistic(row: number, beyondChance: boolean): boolean {
    if (this.rows.length > MOST_SUMMED) return false;
    const above = this.rows.filter((each) => each < row);
    const stated = this.numbers.filter((column) => kindOf(this.cells(row)[column]) === 'number');
    const restates = (column: number): boolean => {
      const value = figureAt(this.column(column), row);
      const values = figuresIn(this.column(column), above);
      if (beyondChance && decimalsOf(value) <= (max(values, decimalsOf) ?? 0)) return false;
      const tolerance = 0.51 * 10 ** -decimalsOf(value);
      return [mean(values), sum(values), deviation(values)].some(
        (each) => Math.abs((each ?? NaN) - value) <= tolerance,
      );
    };
    return above.length > 2 && stated.length > 0 && stated.every(restates);
  }
}
