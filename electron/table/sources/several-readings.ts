import { isDeepStrictEqual } from 'node:util';
import { counted } from '@shared/phrases';
import { Refusal, unlessRefused } from '@shared/refusal';
import type { ImportOptions } from '@shared/schema/import-options';
import type { ReadingNote } from '@shared/schema/reading-note';
import type { Book } from '../../import/grid';
import { readBook, type Reading } from '../../import/read-table';
import { holdsTargets } from '../../import/targets/read-targets';
import { withAnalytes } from './analyte-sheets';
import { fittingPieces, type LeftOut, type Piece } from './fitting-pieces';
import { joinPieces } from './join-pieces';

const MOST_NOTES = 50;
const CONVENTIONS = { dates: ['dmy', 'mdy'], decimal: ['point', 'comma'] } as const;

/** One file, opened, or why it could not be. */
export type Opened = { name: string } & ({ book: Book } | { problem: string });

export interface Wanted {
  /** Columns by which to know the table, and those of them without which a sheet does not fit. */
  known: readonly string[];
  required: readonly string[];
}

interface BookPiece extends Piece {
  book: Book;
}

const clause = (sentence: string): string => sentence[0].toLowerCase() + sentence.slice(1).replace(/\.$/, '');

function piecesOf(
  files: Opened[],
  options: ImportOptions,
  { known }: Wanted,
): { pieces: BookPiece[]; leftOut: LeftOut[] } {
  const found = { pieces: [] as BookPiece[], leftOut: [] as LeftOut[] };
  for (const file of files) {
    if ('problem' in file) {
      found.leftOut.push({ origin: file.name, reason: clause(file.problem) });
      continue;
    }
    const { book, name } = file;
    const originOf = (sheet?: string): string =>
      sheet && book.sheets.length > 1 ? `${name} · ${sheet}` : name;
    const shown = book.sheets.filter(({ hidden }) => !hidden).map((sheet) => sheet.name);
    for (const sheet of options.allSheets ? shown : [options.sheet]) {
      try {
        if (options.allSheets && sheet && shown.some((other) => holdsTargets(book, sheet, other))) {
          found.leftOut.push({
            origin: originOf(sheet),
            reason: 'it is a table of targets',
            isExpected: true,
          });
          continue;
        }
        const own = { ...options, sheet };
        const reading = unlessRefused(() => readBook(book, own, known)) ?? readBook(book, own);
        found.pieces.push({ origin: originOf(reading.sheet), reading, book });
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        found.leftOut.push({ origin: originOf(sheet), reason: clause(error.message) });
      }
    }
  }
  return found;
}

/** A day's file may show no date past the 12th. The way that the other files are written then settles it. */
function settledByOthers(pieces: BookPiece[]): ImportOptions {
  const settled: ImportOptions = {};
  for (const option of ['dates', 'decimal'] as const) {
    const asks = ({ reading }: Piece): boolean =>
      reading.questions.some((question) => question.option === option);
    if (!pieces.some(asks)) continue;
    const ways = pieces
      .filter((piece) => !asks(piece))
      .flatMap(({ book, reading }) => {
        const fits = (way: string): boolean =>
          isDeepStrictEqual(
            unlessRefused(() => readBook(book, { ...reading.options, [option]: way }).table),
            reading.table,
          );
        const fitting = CONVENTIONS[option].filter(fits);
        return fitting.length === 1 ? fitting : [];
      });
    if (new Set(ways).size === 1) Object.assign(settled, { [option]: ways[0] });
  }
  return settled;
}

/** Remarks are much the same for every file, and are given once. A caution names its file. */
function notesOfPieces(pieces: Piece[], leftOut: LeftOut[]): ReadingNote[] {
  const own = pieces.flatMap(({ origin, reading }) =>
    reading.notes
      .filter(({ topic }) => topic !== 'order')
      .map((note) => (note.level === 'caution' ? { ...note, text: `${origin}: ${note.text}` } : note)),
  );
  const missing = leftOut.map(({ origin, reason, isExpected }): ReadingNote => ({
    text: `${origin} was left out: ${reason}.`,
    level: isExpected ? 'remark' : 'caution',
  }));
  const notes = [...new Map([...missing, ...own].map((note) => [note.text, note])).values()];
  const urgentFirst = notes.sort((a, b) => Number(a.level === 'remark') - Number(b.level === 'remark'));
  const rest = urgentFirst.slice(MOST_NOTES);
  const more = rest
    .slice(0, 1)
    .map(({ level }) => ({ text: `There are ${counted(rest.length, 'more note')} on these files.`, level }));
  return [...urgentFirst.slice(0, MOST_NOTES), ...more];
}

/** Several files or sheets as one reading. One that does not fit, or cannot be read, is named and stops nothing else. */
export function readSeveral(
  files: Opened[],
  given: ImportOptions,
  wanted: Wanted,
): { reading: Reading; unreadOrigins: string[] } {
  const first = piecesOf(files, given, wanted);
  const options = { ...given, ...settledByOthers(first.pieces) };
  const { pieces: read, leftOut: unreadable } = isDeepStrictEqual(options, given)
    ? first
    : piecesOf(files, options, wanted);
  const pieces = options.analyteSheets ? withAnalytes(read) : read;
  const { fitting, leftOut: misfits } =
    pieces.length > 0 ? fittingPieces(pieces, wanted.known, wanted.required) : { fitting: [], leftOut: [] };
  const leftOut = [...unreadable, ...misfits];
  if (fitting.length === 0) {
    const [{ origin, reason }] = misfits.length > 0 ? misfits : unreadable;
    throw new Refusal(`None of the files or sheets can be used. Of ${origin}: ${reason}.`);
  }
  const joined = joinPieces(fitting);
  const notes = [...notesOfPieces(fitting, leftOut), ...joined.notes];
  const { reading } = fitting[0];
  return {
    reading: {
      ...reading,
      table: joined.table,
      notes,
      warnings: notes.map(({ text }) => text),
      questions: fitting.flatMap((piece) => piece.reading.questions).slice(0, MOST_NOTES),
      options,
      found: { ...reading.found, outOfOrder: false },
    },
    unreadOrigins: leftOut.map(({ origin }) => origin),
  };
}
