import { listed } from '@shared/phrases';
import { caution, remark, type ReadingNote } from '@shared/schema/reading-note';
import { cellText, findColumn, type Column, type NumericColumn } from '@shared/table';
import { midnight, monthNamed } from '../cells/dates';

const PARTS = [
  /^(year|yr|yy|yyyy|jahr|année|annee|año|ano|anno|jaar)$/i,
  /^(month|mon|mo|mth|mm|monat|mois|mes|mês|mese|maand)$/i,
  /^(day|dd|day of month|tag|jour|día|dia|giorno|dag)$/i,
  /^(hour|hr|hh|stunde)$/i,
  /^(minutes?|min|minuten?)$/i,
];
const MS_PER_MINUTE = 60_000;

/** "Sample year" and "SAMPLE_YEAR" are years too. */
const lastWord = (name: string): string => name.split(/[ _.]+/).at(-1) ?? '';

function dateOf([year, month, day = '1', hour = '0', minute = '0']: string[]): number {
  const isTime = +hour >= 0 && +hour < 24 && +minute >= 0 && +minute < 60;
  const date = midnight(year, Number(month) || monthNamed(month.replace(/\.$/, '')), day);
  return isTime ? date + (60 * +hour + +minute) * MS_PER_MINUTE : NaN;
}

/** A column of dates for a table that has the year, the month and perhaps the day and hour in a column each. */
export function joinDateParts(
  columns: Column[],
  rowCount: number,
  address: (column: Column, row: number) => string,
): { column: NumericColumn; notes: ReadingNote[] } | null {
  const found = PARTS.map((part) => columns.find(({ name }) => part.test(name) || part.test(lastWord(name))));
  const parts = found
    .slice(0, found.includes(undefined) ? found.indexOf(undefined) : undefined)
    .filter((column) => column !== undefined);
  if (parts.length < 2) return null;
  const values = new Float64Array(rowCount);
  const unread = new Map<number, string>();
  let above: string[] = [];
  for (let row = 0; row < rowCount; row++) {
    const written = parts.map((column) => cellText(column, row));
    // A year or month written once serves the days below it.
    const lastWritten = written.findLastIndex(Boolean);
    const texts = written.map((text, at) => (text === '' && at < lastWritten ? (above[at] ?? '') : text));
    values[row] = dateOf(texts);
    if (lastWritten >= 0) above = texts;
    if (lastWritten >= 0 && Number.isNaN(values[row])) unread.set(row, texts.join('-'));
  }
  if (unread.size > rowCount / 4) return null;
  const name = ['Date', 'Date (joined)'].find((each) => !findColumn({ columns }, each));
  if (!name) return null;
  const notes = [
    remark(`The column "${name}" was made from ${listed(parts.map((part) => `"${part.name}"`))}.`),
  ];
  const cells = [...unread].slice(0, 10).map(([row, text]) => `${address(parts[0], row)} "${text}"`);
  if (unread.size > 0) notes.push(caution(`No date could be made of ${listed(cells, unread.size)}.`));
  return { column: { name, type: 'date', values, unread }, notes };
}
