import { DecimalReader } from './decimals';

/** Something that only SheetJS can read, or refuse. */
export class Unusual extends Error {}

const [OPEN, CLOSE, SLASH, COLON, EQUALS, QUOTE, APOSTROPHE, SPACE] = Buffer.from('<>/:="\' ');
const [LETTER_A, LETTER_Z, ZERO, NINE] = Buffer.from('AZ09');

const folded = (code: number, byte: number): number => (Math.imul(code, 131) + byte) & 0x3fffffff;

/** A name as a number, so that no string is made for a tag. */
export const codeOf = (name: string): number => Buffer.from(name).reduce(folded, 0);

/** Walks over plain XML in UTF-8, a tag at a time. Comments, CDATA and broken markup are `Unusual`. */
export class XmlCursor {
  /** The code of the element's name, without its prefix. */
  element = 0;
  attribute = 0;
  /** The tag ended with "/>". Known once its attributes have been passed. */
  isEmpty = false;
  /** Where the attribute's value lies, or the text after `passText`. */
  private start = 0;
  private end = 0;

  private readonly decimals: DecimalReader;

  constructor(
    readonly bytes: Buffer,
    public at = 0,
  ) {
    this.decimals = new DecimalReader(bytes);
  }

  /** Moves into the first element of that name. */
  static into(bytes: Buffer, name: string): XmlCursor {
    const found = bytes.indexOf(name);
    const cursor = new XmlCursor(bytes, bytes.lastIndexOf(OPEN, found));
    const isInComment = bytes.lastIndexOf('<!--', found) > bytes.lastIndexOf('-->', found);
    if (found < 0 || isInComment || !cursor.nextTag() || cursor.element !== codeOf(name)) throw new Unusual();
    cursor.passAttributes();
    return cursor;
  }

  /** Moves to the next element inside `parent`, or gives false at its end. */
  nextIn(parent: number): boolean {
    if (this.nextTag()) return true;
    if (this.element !== parent) throw new Unusual();
    return false;
  }

  /** Gives false at the end of the tag. */
  nextAttribute(): boolean {
    const { bytes } = this;
    let { at } = this;
    let byte = bytes[at];
    while (byte <= SPACE) byte = bytes[++at];
    if (byte === CLOSE || byte === SLASH) {
      this.isEmpty = byte === SLASH;
      if (this.isEmpty && bytes[++at] !== CLOSE) throw new Unusual();
      this.at = at + 1;
      return false;
    }
    let code = 0;
    for (; byte > CLOSE || (byte > SLASH && byte <= COLON); byte = bytes[++at]) code = folded(code, byte);
    const quote = bytes[++at];
    if (byte !== EQUALS || (quote !== QUOTE && quote !== APOSTROPHE)) throw new Unusual();
    this.attribute = code;
    this.start = ++at;
    while (bytes[at] !== quote) if (++at >= bytes.length) throw new Unusual();
    this.end = at;
    this.at = at + 1;
    return true;
  }

  passAttributes(): void {
    while (this.nextAttribute());
  }

  /** Passes the rest of an element that holds only text, and makes that text the value. */
  passText(): void {
    this.start = this.end = this.at;
    if (this.isEmpty) return;
    this.passToTag();
    this.end = this.at;
    if (this.nextIn(this.element)) throw new Unusual();
  }

  /** Passes an element with all that it holds. */
  passElement(): void {
    this.passAttributes();
    for (let depth = this.isEmpty ? 0 : 1; depth > 0;) {
      this.passToTag();
      if (this.nextTag()) {
        this.passAttributes();
        if (!this.isEmpty) depth++;
      } else depth--;
    }
  }

  /** All that follows the last tag. */
  rest(): string {
    return this.bytes.toString('latin1', this.at);
  }

  get hasValue(): boolean {
    return this.end > this.start;
  }

  /** The value as written, with its escapes. */
  text(): string {
    return this.bytes.toString('utf8', this.start, this.end);
  }

  code(): number {
    let code = 0;
    for (let at = this.start; at < this.end; at++) code = folded(code, this.bytes[at]);
    return code;
  }

  /** A value that must be digits alone, after `skipped` other characters. */
  count(skipped = 0): number {
    const { bytes, end } = this;
    const start = this.start + skipped;
    let count = 0;
    for (let at = start; at < end; at++) {
      if (bytes[at] < ZERO || bytes[at] > NINE) throw new Unusual();
      count = count * 10 + (bytes[at] - ZERO);
    }
    if (end <= start || end > start + 8) throw new Unusual();
    return count;
  }

  /** The column of a reference such as "B7", counted from 0. It must lie in the given row. */
  columnIn(row: number): number {
    const { bytes, start } = this;
    let column = 0;
    let at = start;
    for (; bytes[at] >= LETTER_A && bytes[at] <= LETTER_Z; at++)
      column = column * 26 + (bytes[at] - LETTER_A + 1);
    if (at === start || at > start + 3 || this.count(at - start) !== row) throw new Unusual();
    return column - 1;
  }

  /** NaN unless the value is a plain decimal. */
  decimal(): number {
    return this.decimals.readWhole(this.start, this.end);
  }

  private passToTag(): void {
    const { bytes } = this;
    let { at } = this;
    while (bytes[at] !== OPEN) if (++at >= bytes.length) throw new Unusual();
    this.at = at;
  }

  /** Moves past the name in an opening tag, or else past a whole closing tag, which gives false. */
  private nextTag(): boolean {
    const { bytes } = this;
    let { at } = this;
    while (bytes[at] <= SPACE) at++;
    if (bytes[at] !== OPEN) throw new Unusual();
    const opens = bytes[++at] !== SLASH;
    if (!opens) at++;
    let code = 0;
    let byte = bytes[at];
    for (; byte > CLOSE || (byte > SLASH && byte <= COLON); byte = bytes[++at])
      code = byte === COLON ? 0 : folded(code, byte);
    if (code === 0 || (!opens && byte !== CLOSE)) throw new Unusual();
    this.element = code;
    this.at = opens ? at : at + 1;
    return opens;
  }
}
