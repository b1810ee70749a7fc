import type { Question } from '@shared/ipc/import-channels';
import type { DateOrder, Decimal, ImportOptions } from '@shared/schema/import-options';
import { caution, remark } from '@shared/schema/reading-note';
import { nameKey } from '@shared/table';
import { quoted } from '../cells/cell';
import { dateEvidence, decimalEvidence, type Evidence } from '../cells/conventions';
import type { Book } from '../grid';
import { typeOf } from './column-type';
import { dateColumn } from './date-column';
import { monthsToDates } from './month-column';
import { numberColumn } from './number-column';
import { questionText, type RawColumn, type ReadColumn } from './raw-column';

type Origin = Pick<Book, 'delimiter' | 'from1904'>;

function textColumn(raw: RawColumn): ReadColumn {
  const values = new Array<string>(raw.cells.length);
  for (let row = 0; row < values.length; row++) values[row] = raw.cells.text(row);
  return { column: { name: raw.name, type: 'text', values }, notes: [] };
}

function asking(raw: RawColumn, option: Question['option'], row: number): ReadColumn {
  const question = { option, column: raw.name, address: raw.address(row), text: raw.cells.text(row) };
  return {
    ...textColumn(raw),
    question,
    notes: [
      { ...caution(`${questionText(question)} Until then the column is kept as text.`), topic: 'question' },
    ],
  };
}

/** The convention of the table's other columns, if all that show one agree. */
function agreed<Convention>(all: (Evidence<Convention> | null)[]): Convention | null {
  const shown = new Set(all.map((evidence) => evidence?.shown ?? null).filter((each) => each !== null));
  return shown.size === 1 ? [...shown][0] : null;
}

/** Files with semicolons come from where the comma is the decimal mark, and there a point may group thousands. */
function customaryMark(doubtful: string, { delimiter }: Origin): Decimal | null {
  if (doubtful.includes(',')) return delimiter === 'semicolon' ? 'comma' : null;
  return delimiter === 'semicolon' ? null : 'point';
}

function readNumbers(
  raw: RawColumn,
  evidence: Evidence<Decimal>,
  others: Decimal | null,
  options: ImportOptions,
  origin: Origin,
): ReadColumn {
  const { shown, mixed, doubtful, certain } = evidence;
  if (doubtful < 0 || certain) return numberColumn(raw, shown ?? 'point', options);
  const text = raw.cells.text(doubtful);
  const mark = options.decimal ?? (mixed ? null : (shown ?? others ?? customaryMark(text, origin)));
  if (!mark) return asking(raw, 'decimal', doubtful);
  const read = numberColumn(raw, mark, options);
  if (!options.decimal && !shown && mark === 'comma' && text.includes(','))
    read.notes.push(
      remark(
        `In "${raw.name}", the comma in numbers such as ${raw.address(doubtful)} ${quoted(text)} was read as a decimal mark (--decimal comma).`,
      ),
    );
  return read;
}

function readDates(
  raw: RawColumn,
  evidence: Evidence<DateOrder>,
  others: DateOrder | null,
  options: ImportOptions,
  origin: Origin,
): ReadColumn {
  const { shown, mixed, doubtful } = evidence;
  const order = options.dates ?? (mixed && doubtful >= 0 ? null : (shown ?? others));
  if (!order && doubtful >= 0) return asking(raw, 'dates', doubtful);
  const read = dateColumn(raw, order ?? 'dmy', origin.from1904 ?? false);
  if (!options.dates && order === 'ymd')
    read.notes.push(caution(`In "${raw.name}", the dates were read with the year first (--dates ymd).`));
  return read;
}

/** Each column is read by its own convention. Only where its cells do not show one do the others count. */
export function readColumns(raws: RawColumn[], options: ImportOptions, origin: Origin): ReadColumn[] {
  const chosen = new Map(options.types?.map(({ column, type }) => [nameKey(column), type]));
  const types = raws.map((raw) => chosen.get(nameKey(raw.name)) ?? typeOf(raw));
  raws.filter((raw) => chosen.get(nameKey(raw.name)) === 'date').forEach(monthsToDates);
  // Beside dates, months are names by which to group or filter.
  const monthsAt = types.includes('date')
    ? -1
    : raws.findIndex((raw) => !chosen.has(nameKey(raw.name)) && monthsToDates(raw));
  if (monthsAt >= 0) types[monthsAt] = 'date';
  const marks = raws.map(({ cells }, at) => (types[at] === 'number' ? decimalEvidence(cells) : null));
  const orders = raws.map(({ cells }, at) => (types[at] === 'date' ? dateEvidence(cells) : null));
  const [commonMark, commonOrder] = [agreed(marks), agreed(orders)];
  return raws.map((raw, at) => {
    const [mark, order] = [marks[at], orders[at]];
    if (mark) return readNumbers(raw, mark, commonMark, options, origin);
    return order ? readDates(raw, order, commonOrder, options, origin) : textColumn(raw);
  });
}
