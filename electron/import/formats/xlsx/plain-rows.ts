const [QUOTE, ZERO, NINE] = Buffer.from('"09');
const [OPENING, NUMBERED, CLOSING, CLOSED] = ['<row', ' r="', '</ro', 'row>'].map((text) =>
  Buffer.from(text).readInt32LE(),
);
const MOST_DIGITS = 8;

/** Reads the tags of a row that differs from an earlier one only in its number, as nearly all do. */
export class PlainRowTags {
  number = 0;
  /** Where the rest of the earlier row's opening tag lies, after its number. */
  private restStart = 0;
  private restLength = 0;
  private readonly words: DataView;

  constructor(private readonly bytes: Buffer) {
    this.words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  /** Takes the opening tag between these places as the pattern, if it begins with its number. */
  learn(start: number, end: number): void {
    const restStart = this.passNumber(start);
    if (restStart < 0) return;
    this.restStart = restStart;
    this.restLength = end - restStart;
  }

  /** Gives the place after the opening tag, or −1 if none like the pattern begins at `start`. */
  passOpening(start: number): number {
    const { bytes, words, restStart, restLength } = this;
    const rest = restLength > 0 ? this.passNumber(start) : -1;
    if (rest < 0 || rest + restLength > bytes.length) return -1;
    let at = 0;
    for (; at + 4 <= restLength; at += 4)
      if (words.getInt32(rest + at, true) !== words.getInt32(restStart + at, true)) return -1;
    for (; at < restLength; at++) if (bytes[rest + at] !== bytes[restStart + at]) return -1;
    return rest + restLength;
  }

  /** Gives the place after `</row>`, or −1. */
  passClosing(start: number): number {
    const { bytes, words } = this;
    const end = start + '</row>'.length;
    if (end > bytes.length || words.getInt32(start, true) !== CLOSING) return -1;
    return words.getInt32(end - 4, true) === CLOSED ? end : -1;
  }

  private passNumber(start: number): number {
    const { bytes, words } = this;
    const first = start + '<row r="'.length;
    if (first > bytes.length || words.getInt32(start, true) !== OPENING) return -1;
    if (words.getInt32(start + 4, true) !== NUMBERED) return -1;
    let number = 0;
    let at = first;
    for (; at < first + MOST_DIGITS && bytes[at] >= ZERO && bytes[at] <= NINE; at++)
      number = number * 10 + (bytes[at] - ZERO);
    this.number = number;
    return at > first && bytes[at] === QUOTE ? at + 1 : -1;
  }
}
