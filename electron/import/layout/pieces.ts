// A table is cut into pieces wherever its header is printed again, or a subheading stands between its rows.
import { range } from 'd3-array';
import { kindOf, textOf } from '../cells/cell';
import type { Grid } from '../grid';
import type { Block } from './blocks';
import { headerRows, type Header } from './header-rows';
import { columnsWhere, filledCells, habitsOf, keyColumn, looksLike, saysTheSame, type Habit } from './rows';
import { isSummaryWord } from './words';

/** Rows are indexes into the grid. */
export interface Piece {
  header: Header;
  /** The rows over it that say what it holds. */
  title: number[];
  /** The header's rows, where they are printed again for this piece. */
  reprinted: number[];
  start: number;
  end: number;
  /** Its title is a line between the rows, and its header stands further up. */
  isSection: boolean;
}

const LONGEST_TITLE = 40;
const MOST_PIECES = 5000;

/** "Compound 2: Caffeine" and "Compound 3: Theobromine" begin alike. */
export function labelOfLine(grid: Grid, row: number): string {
  const [first] = filledCells(grid.row(row));
  return kindOf(first) === 'text'
    ? textOf(first).split(/[:=]/)[0].replace(/\d+/g, '').trim().toLowerCase()
    : '';
}

class Cutter {
  private readonly habits: Habit[];
  private readonly key: number;
  private readonly numbers: number[];
  private readonly firstTitle: number[];
  private readonly titleLabels: Set<string>;

  constructor(
    private readonly grid: Grid,
    private readonly block: Block,
    titleFrom: number,
  ) {
    this.habits = habitsOf(grid, this.typicalRows());
    this.key = keyColumn(this.habits);
    this.numbers = columnsWhere(this.habits, ({ kind, filled }) => kind === 'number' && filled > 0.3);
    const top = headerRows(block)[0] ?? block.start;
    this.firstTitle = range(Math.max(titleFrom, top - LONGEST_TITLE), top);
    this.titleLabels = new Set(this.firstTitle.map((row) => labelOfLine(grid, row)));
    this.titleLabels.delete('');
  }

  whole(): Piece {
    const { block } = this;
    return {
      header: block,
      title: this.firstTitle,
      reprinted: [],
      start: block.start,
      end: block.end,
      isSection: false,
    };
  }

  atHeaders(): Piece[] {
    const { grid, block } = this;
    const pieces = [this.whole()];
    const names = block.names.at(-1);
    if (names === undefined) return pieces;
    for (const row of this.wordRows()) {
      const last = pieces[pieces.length - 1];
      if (row < last.start || !saysTheSame(grid.row(names), grid.row(row))) continue;
      const reprinted = this.reprintedAround(row, row - names);
      const moved = (each: number): number => each + row - names;
      const differs =
        reprinted.length === headerRows(block).length &&
        headerRows(block).some((each) => !saysTheSame(grid.row(each), grid.row(moved(each))));
      const start = reprinted[reprinted.length - 1] + 1;
      const header = differs
        ? { names: block.names.map(moved), units: block.units === null ? null : moved(block.units), start }
        : block;
      const title = this.titleAbove(reprinted[0], last.start);
      pieces.push({ header, title, reprinted, start, end: last.end, isSection: false });
      last.end = title[0] ?? reprinted[0];
    }
    return pieces;
  }

  /** Null unless the first rows have a subheading too. */
  atSubheadings(): Piece[] | null {
    const { grid, block } = this;
    const headings = this.wordRows().filter((row) => this.isSubheading(row));
    if (headings.length === 0) return null;
    const above = this.firstTitle.at(-1);
    const isHeadedAbove =
      above !== undefined &&
      filledCells(grid.row(above)).length === filledCells(grid.row(headings[0])).length;
    if (headings[0] !== block.start && !isHeadedAbove) return null;
    const pieces = headings[0] === block.start ? [] : [{ ...this.whole(), isSection: true }];
    for (const row of headings) {
      const last = pieces.at(-1);
      if (last) last.end = row;
      pieces.push({
        header: block,
        title: [row],
        reprinted: [],
        start: row + 1,
        end: block.end,
        isSection: true,
      });
    }
    return pieces;
  }

  /** Later titles may hold numbers too, but are narrower than the results. */
  private typicalRows(): number[] {
    const rows = this.block.valued.slice(0, LONGEST_TITLE);
    const widths = rows.map((row) => filledCells(this.grid.row(row)).length);
    const widest = Math.max(...widths);
    return rows.filter((row, at) => widths[at] > widest / 2 && !this.grid.row(row).some(isSummaryWord));
  }

  private wordRows(): number[] {
    const { start, end, valued } = this.block;
    if (valued.length === end - start && valued[0] === start) return [];
    const rows: number[] = [];
    for (let row = start, next = 0; row < end && rows.length < MOST_PIECES; row++) {
      while (valued[next] < row) next++;
      if (valued[next] !== row) rows.push(row);
    }
    return rows;
  }

  /** The rows around a repeated row of names that are filled as the rest of the header is. */
  private reprintedAround(names: number, distance: number): number[] {
    const { grid, block } = this;
    const pattern = (row: number): string =>
      grid
        .row(row)
        .map((cell) => (kindOf(cell) === 'blank' ? ' ' : kindOf(cell) === 'number' ? '9' : 'a'))
        .join('');
    const isReprinted = (row: number): boolean =>
      row + distance === names ||
      (row + distance < block.end &&
        pattern(row) === pattern(row + distance) &&
        !this.hasKey(row + distance));
    return headerRows(block)
      .filter(isReprinted)
      .map((row) => row + distance);
  }

  private hasKey(row: number): boolean {
    const habit = this.habits[this.key];
    const cell = this.grid.cell(row, this.key);
    return habit.kind === 'text' ? looksLike(cell, habit) : kindOf(cell) === habit.kind;
  }

  private hasResult(row: number): boolean {
    return this.numbers.some((column) => ['number', 'missing'].includes(this.grid.columns[column].kind(row)));
  }

  private isTitleLine(row: number): boolean {
    const cells = filledCells(this.grid.row(row));
    const isLikeFirstTitle = this.titleLabels.has(labelOfLine(this.grid, row));
    if (this.hasKey(row))
      return (
        isLikeFirstTitle &&
        cells.length === 1 &&
        this.firstTitle.some((each) => filledCells(this.grid.row(each)).length === 1)
      );
    return isLikeFirstTitle || (!this.hasResult(row) && !isSummaryWord(cells[0]) && !this.mayLackResult());
  }

  /** Where the rows have no codes or dates, words may stand for a result that was lost. */
  private mayLackResult(): boolean {
    const isAlone = columnsWhere(this.habits, ({ kind }) => kind !== 'blank').length === 1;
    return (isAlone || this.habits[this.key].words) && this.firstTitle.length === 0;
  }

  private titleAbove(top: number, earliest: number): number[] {
    let first = top;
    while (first > Math.max(earliest, top - LONGEST_TITLE) && this.isTitleLine(first - 1)) first--;
    return range(first, top);
  }

  private isSubheading(row: number): boolean {
    const cells = filledCells(this.grid.row(row));
    const isLine =
      cells.length === 1 ||
      (cells.length === 2 &&
        !this.numbers.some(
          (column) =>
            column !== this.key &&
            this.grid.isFilled(row, column) &&
            this.numbers.length === 1 &&
            !textOf(cells[0]).endsWith(':'),
        ));
    // A lot on a line of its own, in a column of its own, opens a subgroup.
    const opensGroup =
      this.grid.row(row).findIndex((cell) => cell !== '') < this.key && /\d/.test(textOf(cells[0]));
    const isNamedSample = this.hasKey(row) && /\d/.test(textOf(cells[0]));
    return (
      isLine &&
      !opensGroup &&
      !isNamedSample &&
      kindOf(cells[0]) === 'text' &&
      !isSummaryWord(cells[0]) &&
      row + 1 < this.block.end &&
      this.hasResult(row + 1)
    );
  }
}

/** `titleFrom` is the first row that belongs to no table above. Sections are null where the rows have no subheadings. */
export function piecesOf(
  grid: Grid,
  block: Block,
  titleFrom: number,
): { pieces: Piece[]; sections: Piece[] | null } {
  const cutter = new Cutter(grid, block, titleFrom);
  const pieces = cutter.atHeaders();
  return { pieces, sections: pieces.length === 1 && block.names.length > 0 ? cutter.atSubheadings() : null };
}
