import type { GridBuilder } from '../grid';
import { checkCount, MOST_COLUMNS, MOST_ROWS } from '../limits';
import { tidyField } from './split-rows';

const [LINE_END, RETURN, FORM_FEED, SPACE, QUOTE, APOSTROPHE, EQUALS, TILDE] = Buffer.from('\n\r\f "\'=~');

/** How far the plain rows went. */
export interface PlainRows {
  /** The place in the text at which the next row begins. */
  end: number;
  rowCount: number;
  /** The fields in the last row that had several. */
  width: number;
}

/** Finds the fields of one line at a time. */
class LineSplitter {
  /** Where each field starts and ends, inside its quotation marks if it has them. */
  readonly starts = new Int32Array(MOST_COLUMNS);
  readonly ends = new Int32Array(MOST_COLUMNS);
  /** 1 for a field of printable ASCII with no quotation mark. */
  private readonly arePrintable = new Uint8Array(MOST_COLUMNS);
  /** The start of the next line. */
  next = 0;
  /** A byte for each character, which is far quicker to walk over than the text. */
  readonly bytes: Buffer;

  constructor(
    text: string,
    private readonly mark: number,
  ) {
    this.bytes = Buffer.from(text.replace(/[\u0100-\uffff]/g, '\xff'), 'latin1');
  }

  /** Gives the number of fields; 0 if the line has a stray line end, or a quotation that is faulty or goes on. */
  split(): number {
    const { bytes, mark } = this;
    for (let field = 0, at = this.next; ; field++, at++) {
      if (field === MOST_COLUMNS) checkCount('columns', field + 1);
      this.arePrintable[field] = 1;
      at = bytes[at] === QUOTE ? this.passQuoted(field, at + 1) : this.passBare(field, at);
      if (bytes[at] === mark) continue;
      if (bytes[at] === RETURN) at++;
      if (bytes[at] !== LINE_END) return 0;
      this.next = at + 1;
      return field + 1;
    }
  }

  /** Has nothing that `tidyField` would take off. */
  isTidy(field: number): boolean {
    const first = this.bytes[this.starts[field]];
    const isPadded = first === SPACE || this.bytes[this.ends[field] - 1] === SPACE;
    return this.arePrintable[field] === 1 && !isPadded && first !== APOSTROPHE && first !== EQUALS;
  }

  private passBare(field: number, start: number): number {
    const { bytes, mark } = this;
    let at = start;
    while (bytes[at] === SPACE) at++;
    if (bytes[at] === QUOTE) return at;
    for (let byte = bytes[at]; byte !== mark; byte = bytes[++at]) {
      if (byte > QUOTE && byte <= TILDE) continue;
      if (byte === LINE_END || byte === RETURN || byte === FORM_FEED) break;
      if (byte !== SPACE) this.arePrintable[field] = 0;
    }
    this.starts[field] = start;
    this.ends[field] = at;
    return at;
  }

  private passQuoted(field: number, start: number): number {
    const { bytes } = this;
    let at = start;
    for (let byte = bytes[at]; byte !== QUOTE || bytes[++at] === QUOTE; byte = bytes[++at]) {
      if (byte > QUOTE && byte <= TILDE) continue;
      // The opening mark is neither a delimiter nor a line end, so the line is given up.
      if (byte === LINE_END || byte === RETURN || byte === FORM_FEED) return start - 1;
      if (byte !== SPACE) this.arePrintable[field] = 0;
    }
    this.starts[field] = start;
    this.ends[field] = at - 1;
    return at;
  }
}

/**
 * Takes rows from the top for as long as each is one line, and makes no string for a number. `limit` must be the start
 * of a line. What is left is for Papa Parse.
 */
export function takePlainRows(text: string, mark: string, limit: number, builder: GridBuilder): PlainRows {
  const lines = new LineSplitter(text, mark.charCodeAt(0));
  let rowCount = 0;
  let width = 0;
  while (lines.next < limit) {
    const count = lines.split();
    if (count === 0) break;
    for (let field = 0; field < count; field++) {
      const start = lines.starts[field];
      const end = lines.ends[field];
      if (start === end || builder.setIfNumber(field, lines.bytes, start, end)) continue;
      const written = text.slice(start, end);
      if (lines.isTidy(field)) builder.set(field, written);
      else builder.set(field, tidyField(text[start - 1] === '"' ? written.replaceAll('""', '"') : written));
    }
    if (++rowCount > MOST_ROWS) checkCount('rows', rowCount);
    builder.endRow(rowCount);
    if (count > 1) width = count;
  }
  return { end: lines.next, rowCount, width };
}
