import { range } from 'd3-array';
import { isValue, kindOf, textOf, type Cell } from '../cells/cell';
import type { Grid } from '../grid';
import type { Block } from './blocks';
import { columnsWhere, filledCells, followsGap, habitsOf, isCodeLike, wording, type Habit } from './rows';
import { isPageFurniture, isSummaryWord, mayBeAName } from './words';

export interface Body {
  data: number[];
  /** Headers and titles printed again on a later page. */
  repeats: number[];
  /** Summaries and notes. */
  extras: number[];
}

const LONGEST_FOOTER = 60;
const LONGEST_TITLE = 100;

/** Tells the rows of results under a header from whatever else stands there. */
class RowJudge {
  private readonly habits: Habit[];
  /** The first column that most rows fill: a date, a lot or a number. */
  private readonly key: number;
  private readonly width: number;
  private readonly dates: number[];
  private readonly numbers: number[];
  private readonly keyIsWords: boolean;

  constructor(
    private readonly grid: Grid,
    rows: number[],
    private readonly columns: number[],
  ) {
    const valued = (row: number): boolean => grid.rows[row].some((cell) => isValue(kindOf(cell)));
    const labelled = (row: number): boolean => isSummaryWord(filledCells(grid.rows[row])[0]);
    const typical = rows.slice(0, 1000).filter((row) => valued(row) && !labelled(row));
    const all = habitsOf(grid, typical.slice(0, Math.max(3, Math.ceil(typical.length * 0.8))));
    this.habits = columns.map((column) => all[column]);
    this.key = Math.max(
      0,
      this.habits.findIndex(({ kind }) => kind !== 'blank'),
    );
    this.width = columnsWhere(this.habits, ({ kind }) => kind !== 'blank').length;
    this.dates = columnsWhere(this.habits, ({ kind }) => kind === 'date');
    this.numbers = columnsWhere(this.habits, ({ kind }) => kind === 'number');
    const { kind, shapes } = this.habits[this.key];
    this.keyIsWords = kind === 'text' && [...shapes].some((shape) => !shape.includes('9'));
  }

  cells(row: number): Cell[] {
    const cells = this.grid.rows[row];
    return cells.length === this.columns.length ? cells : this.columns.map((column) => cells[column]);
  }

  /** Starts as the results do, with a date, a number or a code. */
  hasKey(row: number): boolean {
    const cell = this.cells(row)[this.key];
    const habit = this.habits[this.key];
    if (habit.kind === 'text') return isCodeLike(cell, habit);
    return kindOf(cell) === habit.kind;
  }

  isSummary(row: number): boolean {
    const cells = this.cells(row);
    if (this.width === 1 || this.dates.some((column) => kindOf(cells[column]) === 'date')) return false;
    const column = cells.findIndex((cell) => cell !== '');
    if (!isSummaryWord(cells[column])) return false;
    if (this.habits[column].kind !== 'text') return true;
    return column === this.key
      ? !this.keyIsWords || !mayBeAName(textOf(cells[column]))
      : this.habits[this.key].filled > 0.9;
  }

  /** A line of words across the table, where the date or number should be. */
  isRemark(row: number): boolean {
    const cells = this.cells(row);
    const filled = filledCells(cells);
    if (filled.length === 0) return true;
    const first = textOf(filled[0]);
    if (filled.every((cell) => isPageFurniture(textOf(cell))) && (this.width > 1 || /\w|.{4}/.test(first)))
      return true;
    if (first.startsWith('# ')) return true;
    if (this.width === 1 || kindOf(cells[this.key]) !== 'text' || /^\d/.test(first)) return false;
    const { kind } = this.habits[this.key];
    if (kind === 'date') return !this.hasNumber(row);
    // Where the first column holds the results, words in it stand for a missing one.
    return filled.length === 1 && kind === 'number' && this.numbers.length > 1;
  }

  hasNumber(row: number): boolean {
    const cells = this.cells(row);
    return this.numbers.some((column) => kindOf(cells[column]) === 'number');
  }

  /** Could stand under the table. `apart` is true after a blank row or a summary. */
  fitsFooter(row: number, apart: boolean): boolean {
    const cells = this.cells(row);
    const key = cells[this.key];
    const habit = this.habits[this.key];
    if (this.grid.totalRows.has(this.grid.rowNumbers[row]) || this.isSummary(row) || this.isRemark(row))
      return true;
    if (this.width === 1)
      return kindOf(key) === 'text'
        ? apart || isSummaryWord(key) || /:|\S+ \S+ \S/.test(textOf(key))
        : key === '' || isSummaryWord(this.cells(row - 1)[this.key]);
    if (key === '')
      return (
        apart &&
        (habit.filled === 1 || !this.hasNumber(row)) &&
        !(
          habit.kind === 'number' &&
          this.numbers.length > 1 &&
          this.hasNumber(row) &&
          filledCells(cells).every((cell) => kindOf(cell) !== 'text')
        )
      );
    if (kindOf(key) !== 'text' || this.hasKey(row)) return false;
    if (habit.kind === 'date') return !/^\d/.test(textOf(key));
    if (isSummaryWord(key))
      return apart || isSummaryWord(this.grid.rows[row + 1]?.[this.columns[this.key]] ?? '');
    if (this.hasNumber(row)) return textOf(key).endsWith(':') || (apart && !this.keyIsWords);
    return (
      apart ||
      textOf(key).includes(' ') ||
      (habit.kind === 'text' && !this.keyIsWords && filledCells(cells).length === 1)
    );
  }
}

/** The first of the rows at the end that are all summaries and notes. */
function footerStart(grid: Grid, judge: RowJudge, rows: number[]): number {
  let earliest = rows.length;
  const limit = Math.max(1, rows.length - LONGEST_FOOTER);
  while (earliest > limit && judge.fitsFooter(rows[earliest - 1], true)) earliest--;
  while (earliest < rows.length && !judge.fitsFooter(rows[earliest], followsGap(grid, rows[earliest])))
    earliest++;
  return earliest;
}

/** With `toTheEnd`, the user has said where the table stops, and only labelled summaries are left out. */
export function sortRows(grid: Grid, block: Block, columns: number[], toTheEnd: boolean): Body {
  const all = range(block.start, block.end);
  const judge = new RowJudge(grid, all, columns);
  const above = range(Math.max(0, block.start - LONGEST_TITLE), block.start).map((row) => judge.cells(row));
  const printed = new Set(above.map(wording));
  const openings = new Set(above.map((cells) => textOf(filledCells(cells)[0] ?? '').toLowerCase()));
  const body: Body = { data: [], repeats: [], extras: [] };
  const rest: number[] = [];
  for (const row of all) {
    const cells = judge.cells(row);
    const first = cells.find((cell) => cell !== '');
    if (first === undefined) continue;
    const isRepeat =
      typeof first === 'string' && openings.has(first.toLowerCase()) && printed.has(wording(cells));
    (isRepeat ? body.repeats : rest).push(row);
  }
  const footer = toTheEnd ? rest.length : footerStart(grid, judge, rest);
  rest.forEach((row, at) => {
    const isExtra = at >= footer || (!judge.hasKey(row) && (judge.isSummary(row) || judge.isRemark(row)));
    (isExtra ? body.extras : body.data).push(row);
  });
  return body;
}
