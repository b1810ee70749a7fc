import { wordsOf } from '@shared/unit-column';
import { fullYear, startOfDay, timeOfDay, type WrittenDate } from './calendar';
import { inUsualSpelling } from './date-spellings';
import { usualDate } from './usual-dates';

const LANGUAGES = [
  'january february march april may june july august september october november december',
  'januar februar marz april mai juni juli august september oktober november dezember',
  'janvier fevrier mars avril mai juin juillet aout septembre octobre novembre decembre',
  'enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre',
  'gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre dicembre',
  'janeiro fevereiro marco abril maio junho julho agosto setembro outubro novembro dezembro',
  'januari februari maart april mei juni juli augustus september oktober november december',
  'jan feb mrz apr maj jun jul aug sep okt nov des',
  'jan feb mrt',
];

const MONTHS = new Map(
  LANGUAGES.flatMap((language) =>
    language
      .split(' ')
      .flatMap((name, index) =>
        [name, name.slice(0, 3), name.slice(0, 4)].map((key) => [key, index + 1] as const),
      ),
  ).filter(([key]) => key !== 'jui'),
);

const CLOCK = String.raw`(\d{1,2})[:h](\d{2})(?::(\d{2})(?:[.,](\d{1,9}))?)?\s?(?:([ap])\.? ?m\.?)?`;
const TIME = new RegExp(`^${CLOCK}$`, 'i');
const TIME_AFTER_DATE = new RegExp(
  String.raw`(?:T|,?\s|\sat\s|(?<=\d{4}):)${CLOCK}\s?(?:Z|UTC|GMT|[+-]\d{2}(?::?\d{2})?)?$`,
  'i',
);
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /i;
const FIGURES = /^(\d{1,4})([-/.]) ?(\d{1,2})\2 ?(\d{1,4})\.?$/;
const DAY_THEN_NAME =
  /^(\d{1,2}|\d{4})(?:st|nd|rd|th|er)?[-/. ]*(?:de |of )?(\p{L}{3,10})[-/., ]*(?:de )?(\d{4}|\d{1,2})$/u;
const NAME_THEN_DAY = /^(\p{L}{3,10})[-/. ]*(\d{1,2})(?:st|nd|rd|th)?[-/., ]+(\d{4}|\d{2})$/u;
const LONGEST = 60;

function clockTime([, hours, minutes, seconds = '0', fraction = '0', half = '']: RegExpExecArray): number {
  return timeOfDay(+hours, +minutes, +seconds, +`0.${fraction}`, half.toLowerCase());
}

const CLOCK_WORD = /^(time|\p{L}*zeit|heure|hora|ora|tijd|hhmm)$/u;
/** The words that may stand beside it: "Sample time" is a time of day, and "Flow time" a result. */
const OF_AN_EVENT =
  /^(of|day|hh|mm|hhmm|ss|h|utc|local|clock|start|sampl\p{L}*|collect\p{L}*|analys\p{L}*|acq\p{L}*|meas\p{L}*|test|result|entry|receive\p{L}*|log\p{L}*|taken)$/u;

export function namesTimeOfDay(heading: string): boolean {
  const words = wordsOf(heading);
  const isClock = (word: string): boolean =>
    CLOCK_WORD.test(word) && (!word.endsWith('zeit') || /^(uhr|mess|start|)zeit$/.test(word));
  return words.some(isClock) && words.every((word) => isClock(word) || OF_AN_EVENT.test(word));
}

/** "0815", "815" and "08.15", which are times only under a heading that says so, as "08:15". */
export function withColon(text: string): string {
  return text.replace(/^([01]\d|2[0-3])\.?([0-5]\d)$|^(\d)([0-5]\d)$/, '$1$3:$2$4');
}

/** Milliseconds since midnight, or NaN. */
export function writtenTime(text: string): number {
  const match = TIME.exec(text.replace(/^\d{1,2}(?= ?[ap]m$)/i, '$&:00'));
  return match ? clockTime(match) : NaN;
}

export function midnight(yearText: string, month: number, dayText: string): number {
  return dayText.length > 2 ? NaN : startOfDay(fullYear(+yearText, yearText.length), month, +dayText);
}

export function monthNamed(name: string): number {
  return MONTHS.get(name.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase()) ?? NaN;
}

export const isMonthName = (name: string): boolean => !Number.isNaN(monthNamed(name));

const certain = (date: number): WrittenDate => ({ dmy: date, mdy: date, ymd: date, dotted: false });

function writtenDay(text: string): WrittenDate | null {
  let match = FIGURES.exec(text);
  if (match) {
    const [, first, mark, second, third] = match;
    const ymd = midnight(first, +second, third);
    if (first.length > 2) return certain(ymd);
    return {
      dmy: midnight(third, +second, first),
      mdy: midnight(third, +first, second),
      ymd,
      dotted: mark === '.',
    };
  }
  if ((match = DAY_THEN_NAME.exec(text))) {
    const [year, day] = match[1].length === 4 ? [match[1], match[3]] : [match[3], match[1]];
    return certain(midnight(year, monthNamed(match[2]), day));
  }
  if ((match = NAME_THEN_DAY.exec(text))) return certain(midnight(match[3], monthNamed(match[1]), match[2]));
  match = /^(\d{4})年(\d{1,2})月(\d{1,2})日$/.exec(text);
  return match && certain(midnight(match[1], +match[2], match[3]));
}

function dayAndTime(spaced: string): WrittenDate | null {
  const clock = TIME_AFTER_DATE.exec(spaced);
  const day = writtenDay(clock ? spaced.slice(0, clock.index) : spaced);
  if (!day) return null;
  const time = clock ? clockTime(clock) : 0;
  const date = { dmy: day.dmy + time, mdy: day.mdy + time, ymd: day.ymd + time, dotted: day.dotted };
  return Number.isNaN(date.dmy) && Number.isNaN(date.mdy) && Number.isNaN(date.ymd) ? null : date;
}

/** A zone after the time is dropped: the clock time is kept as written. */
export function writtenDate(text: string): WrittenDate | null {
  if (text.length < 6 || text.length > LONGEST) return null;
  const usual = usualDate(text);
  if (usual) return usual;
  const spaced = text.replace(/\s+/g, ' ').replace(/^'/, '').replace(WEEKDAY, '');
  // Lots and sample numbers are far commoner than rare spellings, and must stay quick to turn down.
  const mayBeRare = /[ :\u2010-\u2015]|\dT\d/.test(spaced) && /\d\D+\d/.test(spaced);
  return dayAndTime(spaced) ?? (mayBeRare ? dayAndTime(inUsualSpelling(spaced)) : null);
}

/** Excel counts days from the end of 1899, or from 1904. Times are kept to the second. */
export function fromSerial(serial: number, from1904: boolean): number {
  const daysTo1970 = from1904 ? 24_107 : 25_569;
  return Math.round((serial - daysTo1970) * 86_400) * 1000;
}
