import { listed } from '@shared/phrases';
import { Refusal } from '@shared/refusal';
import { nameKey, type Column, type Table } from '@shared/table';
import { namesTimeOfDay, writtenDate } from '../../import/cells/dates';
import { timesIn } from '../../import/columns/times-of-day';
import { columnsOfLines, placedFrom } from './cells';

export interface Paste {
  /** The texts for each column, by its place. */
  placed: Map<number, string[]>;
  remarks: string[];
}

function placeNamed({ columns }: Table, heading: string): number {
  const key = nameKey(heading);
  const own = columns.findIndex(({ name }) => nameKey(name) === key);
  return own >= 0 ? own : columns.findIndex(({ sourceName }) => sourceName && nameKey(sourceName) === key);
}

function isHeader(table: Table, [first, ...rest]: string[][]): boolean {
  const filled = first.filter((text) => text.trim() !== '');
  const named = filled.filter((text) => placeNamed(table, text) >= 0);
  // Columns can be called 1, 2 and 3, and so can results.
  const hasWords = named.some((text) => /\p{L}/u.test(text));
  return rest.length > 0 && hasWords && named.length >= filled.length / 2;
}

function clockTimes(name: string, texts: string[]): Float64Array | null {
  return timesIn({ name, type: 'text', values: texts.map((text) => text.trim()) }, []);
}

function withTimes(dates: string[], times: Float64Array): string[] {
  return dates.map((text, row) => {
    const takesTime = !text.includes(':') && !Number.isNaN(times[row]) && writtenDate(text.trim());
    return takesTime ? `${text.trim()} ${new Date(times[row]).toISOString().slice(11, 19)}` : text;
  });
}

const holdsTimes = (column: Column | undefined): boolean =>
  column?.type === 'text' && (namesTimeOfDay(column.name) || timesIn(column, []) !== null);

function byHeadings(table: Table, [headings, ...lines]: string[][]): Paste {
  const columns = columnsOfLines([headings, ...lines]).map(([heading, ...texts]) => ({
    heading,
    texts,
    place: placeNamed(table, heading),
  }));
  const matched = columns.filter(({ place }) => place >= 0);
  const twice = matched.find(({ place }, at) => matched.findIndex((other) => other.place === place) < at);
  if (twice) throw new Refusal(`The pasted header names "${twice.heading}" twice.`);
  const dates = matched.find(({ place }) => table.columns[place].type === 'date');
  const clock = dates && columns.find(({ heading, texts }) => clockTimes(heading, texts));
  const times = clock && clockTimes(clock.heading, clock.texts);
  const placed = new Map(matched.map(({ place, texts }) => [place, texts]));
  if (dates && times) placed.set(dates.place, withTimes(dates.texts, times));
  const strays = columns.filter((each) => each.place < 0 && each !== clock && each.texts.some(Boolean));
  const names = listed(strays.map(({ heading }) => (heading ? `"${heading}"` : 'a column with no name')));
  const remarks = ['The first line is a header, so each column went under its name.'];
  if (strays.length > 0) remarks.push(`The table has no column for ${names}: that was not pasted.`);
  return { placed, remarks };
}

function byPlace(table: Table, column: number, lines: string[][]): Paste {
  const texts = columnsOfLines(lines);
  const dates = texts.findIndex((_, offset) => table.columns[column + offset]?.type === 'date');
  const beside = table.columns.at(column + dates + 1);
  const times =
    dates >= 0 &&
    dates + 1 < texts.length &&
    clockTimes(holdsTimes(beside) ? (beside?.name ?? '') : '', texts[dates + 1]);
  if (!times) return { placed: placedFrom(table, column, texts), remarks: [] };
  const joined = texts.with(dates, withTimes(texts[dates], times));
  const written = holdsTimes(beside) ? joined : joined.toSpliced(dates + 1, 1);
  return { placed: placedFrom(table, column, written), remarks: ['The times were added to their dates.'] };
}

/** Where pasted lines go: under their names if the first is a header, and otherwise from `column` on. */
export function arrangePaste(table: Table, column: number, lines: string[][]): Paste {
  return isHeader(table, lines) ? byHeadings(table, lines) : byPlace(table, column, lines);
}
