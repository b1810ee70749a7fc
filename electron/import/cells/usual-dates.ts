import { fullYear, startOfDay, timeOfDay, type WrittenDate } from './calendar';

const DAY = String.raw`\d{4}([-/.])\d\d?\1\d\d?|\d\d?([-/.])\d\d?\2(?:\d{4}|\d\d?)`;
const DAY_WITH_NAME = String.raw`\d\d?([-/ ])[A-Za-z]{3}\3(?:\d{4}|\d\d)`;
const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');
const CLOCK = String.raw`\d\d?:\d\d(?::\d\d(?:\.\d{1,9})?)?(?: ?[AP]M|Z|[+-]\d\d:\d\d)?`;
const USUAL = new RegExp(`^(?:${DAY}|${DAY_WITH_NAME})(?:[T ]${CLOCK})?$`);
const [ZERO, NINE, POINT, COLON, LETTER_A, LETTER_M] = Buffer.from('09.:AM');
const [FIRST, SECOND, THIRD, HOURS, MINUTES, SECONDS, FRACTION] = [0, 1, 2, 3, 4, 5, 6];

const figures = new Int32Array(FRACTION + 1);
const lengths = new Int32Array(FRACTION + 1);

/** Fills `figures` and `lengths` with the runs of digits, up to the end of the time. A month's name has no length. */
function readFigures(text: string): void {
  let at = 0;
  let goesOn = true;
  for (let run = FIRST; run <= FRACTION; run++) {
    const start = at;
    let figure = 0;
    let code = 0;
    for (; goesOn && at < text.length; at++) {
      code = text.charCodeAt(at);
      if (code < ZERO || code > NINE) break;
      figure = figure * 10 + (code - ZERO);
    }
    figures[run] = figure;
    lengths[run] = at++ - start;
    if (run === SECOND && lengths[run] === 0) {
      figures[run] = MONTHS.indexOf(text.slice(start, start + 3).toLowerCase()) + 1;
      at += 3;
    }
    goesOn &&= run < HOURS || code === COLON || code === POINT;
  }
}

function clockIn(text: string): number {
  const hasHalf = text.charCodeAt(text.length - 1) === LETTER_M;
  const half = hasHalf ? (text.charCodeAt(text.length - 2) === LETTER_A ? 'a' : 'p') : '';
  const fraction = figures[FRACTION] && figures[FRACTION] / 10 ** lengths[FRACTION];
  return timeOfDay(figures[HOURS], figures[MINUTES], figures[SECONDS], fraction, half);
}

const certain = (date: number): WrittenDate | null =>
  Number.isNaN(date) ? null : { dmy: date, mdy: date, ymd: date, dotted: false };

/**
 * Reads a date in figures, or such as 01-MAR-25, many times faster than `writtenDate` reads other spellings.
 * Null for any other text.
 */
export function usualDate(text: string): WrittenDate | null {
  if (!USUAL.test(text)) return null;
  readFigures(text);
  const time = clockIn(text);
  const first = figures[FIRST];
  const second = figures[SECOND];
  const third = figures[THIRD];
  const ymd = lengths[THIRD] > 2 ? NaN : startOfDay(fullYear(first, lengths[FIRST]), second, third) + time;
  if (lengths[FIRST] > 2) return certain(ymd);
  const year = fullYear(third, lengths[THIRD]);
  const dmy = startOfDay(year, second, first) + time;
  if (lengths[SECOND] === 0) return certain(dmy);
  const mdy = startOfDay(year, first, second) + time;
  if (Number.isNaN(dmy) && Number.isNaN(mdy) && Number.isNaN(ymd)) return null;
  return { dmy, mdy, ymd, dotted: text.charCodeAt(lengths[FIRST]) === POINT };
}
