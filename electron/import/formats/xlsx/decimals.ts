const [ZERO, NINE, POINT, MINUS] = Buffer.from('09.-');
/** Powers of ten that a double holds exactly. */
const POWERS = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));
/** Below this, a whole number can take another digit and stay exact. */
const ROOM_FOR_A_DIGIT = 9e14;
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

/**
 * What `Number` would make of a plain decimal, without making a string, which takes five times as long. Excel writes
 * up to 17 digits. NaN for any other text, and for the few that this cannot settle.
 */
export function decimalIn(bytes: Uint8Array, start: number, end: number): number {
  const sign = bytes[start] === MINUS ? -1 : 1;
  const first = sign < 0 ? start + 1 : start;
  let head = 0;
  let tail = 0;
  let tailDigits = 0;
  let point = end;
  for (let at = first; at < end; at++) {
    const byte = bytes[at];
    if (byte < ZERO || byte > NINE) {
      if (byte !== POINT || point < end) return NaN;
      point = at;
    } else if (head < ROOM_FOR_A_DIGIT) head = head * 10 + (byte - ZERO);
    else if (++tailDigits > MOST_FURTHER_DIGITS) return NaN;
    else tail = tail * 10 + (byte - ZERO);
  }
  const decimals = point === end ? 0 : end - point - 1;
  if (point === first || decimals >= POWERS.length) return NaN;
  const divisor = POWERS[decimals];
  return (
    sign * (tailDigits === 0 ? head / divisor : nearestQuotient(head, POWERS[tailDigits], tail, divisor))
  );
}
