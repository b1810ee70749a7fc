const [ZERO, NINE, POINT, MINUS] = Buffer.from('09.-');
/** Powers of ten that a double holds exactly. */
const POWERS = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));
/** Below these, a whole number can take more digits and stay exact. */
const ROOM_FOR_A_DIGIT = 9e14;
const ROOM_FOR_FOUR_DIGITS = 9e11;
const MOST_FURTHER_DIGITS = 5;
/** Far more than the rounding in a correction, and so little that hardly any number falls within it. */
const DOUBT = 1e-9;
const SPLITTER = 2 ** 27 + 1;

/** What `a * b` loses by rounding, exactly (Dekker's product). */
function lostInProduct(a: number, b: number): number {
  const aHigh = a * SPLITTER - (a * SPLITTER - a);
  const bHigh = b * SPLITTER - (b * SPLITTER - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - a * b + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

/** The double nearest to (head × scale + tail) ÷ divisor; NaN if that lies too near the middle between two. */
function nearestQuotient(head: number, scale: number, tail: number, divisor: number): number {
  const rounded = head * scale;
  const quotient = rounded / divisor;
  const remainder = rounded - quotient * divisor - lostInProduct(quotient, divisor);
  const correction = (remainder + (lostInProduct(head, scale) + tail)) / divisor;
  const nearest = quotient + correction * (1 - DOUBT);
  return nearest === quotient + correction * (1 + DOUBT) ? nearest : NaN;
}

/** The number that four bytes spell, the first being the lowest of the word; −1 unless all are digits. */
function fourDigits(word: number): number {
  if ((word & 0xf0f0f0f0) !== 0x30303030 || ((word + 0x06060606) & 0xf0f0f0f0) !== 0x30303030) return -1;
  const digits = word & 0x0f0f0f0f;
  const pairs = (Math.imul(digits, 10) + (digits >> 8)) & 0x00ff00ff;
  return (pairs & 0xff) * 100 + (pairs >> 16);
}

/**
 * Reads what `Number` would make of a plain decimal, without making a string, which takes five times as long. Excel
 * writes up to 17 digits, so those after the point are taken four at a time.
 */
export class DecimalReader {
  /** The place after the last number's digits. */
  end = 0;
  private readonly words: DataView;
  private readonly lastWord: number;

  constructor(private readonly bytes: Uint8Array) {
    this.words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.lastWord = bytes.length - 4;
  }

  /** NaN if no number begins here, and for the few that this cannot settle. */
  read(start: number): number {
    const { bytes, words, lastWord } = this;
    const isNegative = bytes[start] === MINUS;
    const first = isNegative ? start + 1 : start;
    let head = 0;
    let tail = 0;
    let tailDigits = 0;
    let point = -1;
    let at = first;
    for (; ; at++) {
      const byte = bytes[at];
      if (byte >= ZERO && byte <= NINE) {
        if (head < ROOM_FOR_A_DIGIT) head = head * 10 + (byte - ZERO);
        else if (++tailDigits > MOST_FURTHER_DIGITS) return NaN;
        else tail = tail * 10 + (byte - ZERO);
        continue;
      }
      if (byte !== POINT || point >= 0) break;
      point = at;
      for (; at < lastWord && head < ROOM_FOR_FOUR_DIGITS; at += 4) {
        const digits = fourDigits(words.getInt32(at + 1, true));
        if (digits < 0) break;
        head = head * 10_000 + digits;
      }
    }
    this.end = at;
    const decimals = point < 0 ? 0 : at - point - 1;
    if (at === first || point === first || decimals >= POWERS.length) return NaN;
    const divisor = POWERS[decimals];
    const size = tailDigits === 0 ? head / divisor : nearestQuotient(head, POWERS[tailDigits], tail, divisor);
    return isNegative ? -size : size;
  }

  /** NaN unless the number fills the bytes up to `end`. */
  readWhole(start: number, end: number): number {
    const value = this.read(start);
    return this.end === end ? value : NaN;
  }
}
