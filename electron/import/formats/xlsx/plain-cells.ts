import { DecimalReader } from './decimals';

const [QUOTE, LETTER_A, LETTER_Z, ZERO, NINE] = Buffer.from('"AZ09');
const wordOf = (text: string): number => Buffer.from(text).readInt32LE();
const [CELL, REFERENCE, STYLE, TYPE] = ['<c r', ' r="', ' s="', ' t="'].map(wordOf);
const [AS_SHARED, AS_NUMBER, VALUE, VALUE_END, CELL_END] = ['="s"', '="n"', '><v>', '</v>', '</c>'].map(
  wordOf,
);
const MOST_LETTERS = 3;
const MOST_DIGITS = 8;
/** Nothing here looks further ahead than this. */
const LONGEST_CELL = 100;
const LONGEST_VALUE = 40;

/**
 * Reads a cell written as nearly all are, `<c r="B7" s="2" t="s"><v>12.5</v></c>`, four bytes at a time.
 * Any other cell is left to the walk over tags.
 */
export class PlainCell {
  /** Counted from 0. */
  column = 0;
  /** −1 if it has none. */
  style = 0;
  /** The value is the number of a shared string. */
  isShared = false;
  value = NaN;
  private count = 0;
  /** The last row whose number was read, the length of that with its quotation mark, and its first and last four bytes. */
  private row = 0;
  private rowLength = 0;
  private rowStart = 0;
  private rowEnd = 0;
  private readonly words: DataView;
  private readonly decimals: DecimalReader;

  constructor(private readonly bytes: Buffer) {
    this.words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.decimals = new DecimalReader(bytes);
  }

  /** Gives the place after the cell, or −1 if no such cell of that row begins at `start`. */
  read(start: number, row: number): number {
    const { bytes, words } = this;
    if (start + LONGEST_CELL > bytes.length) return -1;
    if (words.getInt32(start, true) !== CELL || words.getInt32(start + 2, true) !== REFERENCE) return -1;
    const lettersAt = start + '<c r="'.length;
    let at = lettersAt;
    let column = 0;
    for (; at < lettersAt + MOST_LETTERS && bytes[at] >= LETTER_A && bytes[at] <= LETTER_Z; at++)
      column = column * 26 + (bytes[at] - LETTER_A + 1);
    at = this.passRow(at, row);
    if (at < 0 || column === 0) return -1;
    this.column = column - 1;
    this.style = -1;
    if (words.getInt32(at, true) === STYLE) {
      at = this.passCount(at + 4);
      if (at < 0) return -1;
      this.style = this.count;
    }
    this.isShared = false;
    if (words.getInt32(at, true) === TYPE) {
      const type = words.getInt32(at + 2, true);
      if (type !== AS_SHARED && type !== AS_NUMBER) return -1;
      this.isShared = type === AS_SHARED;
      at += ' t="s"'.length;
    }
    if (words.getInt32(at, true) !== VALUE) return -1;
    this.value = this.decimals.read(at + 4);
    const { end } = this.decimals;
    if (end > at + LONGEST_VALUE) return -1;
    if (words.getInt32(end, true) !== VALUE_END || words.getInt32(end + 4, true) !== CELL_END) return -1;
    return Number.isNaN(this.value) ? -1 : end + 8;
  }

  /** Gives the place after the row's number, or −1 if another stands here. A row's cells all spell it alike. */
  private passRow(start: number, row: number): number {
    const { words, rowLength } = this;
    const isSpeltAgain =
      row === this.row &&
      words.getInt32(start, true) === this.rowStart &&
      words.getInt32(start + rowLength - 4, true) === this.rowEnd;
    if (isSpeltAgain) return start + rowLength;
    const end = this.passCount(start);
    if (end < 0 || this.count !== row) return -1;
    if (end - start >= 4 && end - start <= 8) {
      this.row = row;
      this.rowLength = end - start;
      this.rowStart = words.getInt32(start, true);
      this.rowEnd = words.getInt32(end - 4, true);
    }
    return end;
  }

  /** Reads digits and their closing quotation mark into `count`, and gives the place after them, or −1. */
  private passCount(start: number): number {
    const { bytes } = this;
    let count = 0;
    let at = start;
    for (; at < start + MOST_DIGITS && bytes[at] >= ZERO && bytes[at] <= NINE; at++)
      count = count * 10 + (bytes[at] - ZERO);
    this.count = count;
    return at > start && bytes[at] === QUOTE ? at + 1 : -1;
  }
}
