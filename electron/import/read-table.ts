import type { Question, ReadingFacts } from '@shared/ipc/import-channels';
import { Refusal } from '@shared/refusal';
import type { ImportOptions } from '@shared/schema/import-options';
import { caution, remark, type ReadingNote } from '@shared/schema/reading-note';
import { findColumn, nameKey, type Table } from '@shared/table';
import { listed } from '@shared/phrases';
import { greatest } from 'd3-array';
import { buildTable, namesOf } from './build-table';
import { textOf } from './cells/cell';
import { rejoinNames } from './column-names';
import { isIdle } from './idle-question';
import { openBook } from './formats/open-book';
import { address, type Book, type Sheet } from './grid';
import { findTable, type Layout } from './layout/find-table';
import { FIT, fitOf, preferenceOf } from './sheet-fit';
import { holdsTargets } from './targets/read-targets';

export interface Reading {
  sheets: string[];
  sheet: string;
  table: Table;
  notes: ReadingNote[];
  /** The texts of the notes. */
  warnings: string[];
  /** Columns that can be read in two ways. They are text until the option is set. */
  questions: Question[];
  /** The options that read this table again. */
  options: ImportOptions;
  found: ReadingFacts;
}

interface Candidate {
  sheet: Sheet;
  layout: Layout;
  /** How well it fits; see `fitOf`. */
  fit: number;
}

const SEARCHED_ROWS = 200;

function missingNames(layout: Pick<Layout, 'headings'>, wanted: readonly string[]): string[] {
  const whole = rejoinNames(wanted, layout.headings);
  const keys = new Set(namesOf(layout, whole).map(nameKey));
  return whole.filter((name) => !keys.has(nameKey(name)));
}

function sheetsToTry({ sheets }: Book, { sheet: name }: ImportOptions): Sheet[] {
  if (name === undefined)
    return [...sheets.filter(({ hidden }) => !hidden), ...sheets.filter(({ hidden }) => hidden)];
  const named =
    sheets.find((sheet) => sheet.name === name) ??
    sheets.find((sheet) => nameKey(sheet.name) === nameKey(name));
  if (named) return [named];
  throw new Refusal(
    `There is no sheet "${name}". The sheets are: ${sheets.map((sheet) => sheet.name).join(', ')}.`,
  );
}

function candidatesIn(book: Book, options: ImportOptions, wanted: readonly string[]): Candidate[] {
  const refusals: Refusal[] = [];
  const isWanted = (headings: Layout['headings']): boolean =>
    wanted.length > 0 && missingNames({ headings }, wanted).length === 0;
  const candidates = sheetsToTry(book, options).flatMap((sheet) => {
    const grid = sheet.grid();
    try {
      const layout = findTable(grid, options, isWanted);
      return layout && layout.parts.some(({ rows }) => rows.length > 0)
        ? [{ sheet, layout, fit: fitOf(layout, isWanted(layout.headings)) }]
        : [];
    } catch (error) {
      // A header row that suits the results need not suit the cover sheet.
      if (!(error instanceof Refusal)) throw error;
      refusals.push(error);
      return [];
    }
  });
  if (candidates.length > 0) return candidates;
  const place = options.range
    ? `The range ${options.range}`
    : options.sheet
      ? `The sheet "${options.sheet}"`
      : 'The file';
  throw refusals[0] ?? new Refusal(`${place} has no data: it is empty, or holds only headings.`);
}

/** Where a name that heads no column does stand, and the option that makes a heading of it. */
function adviceOn(name: string, { grid, parts: [{ rows, columns }] }: Layout): string {
  const key = nameKey(name);
  for (const [row, cells] of grid.rows(0, SEARCHED_ROWS).entries()) {
    const column = cells.findIndex((cell) => nameKey(textOf(cell)) === key);
    if (column < 0) continue;
    const place = ` "${name}" stands in ${address(grid, grid.rowNumbers[row], grid.columnNumbers[column])}.`;
    const labelsRow = column === columns[0] && rows.includes(row) && columns.length > 2;
    if (labelsRow && !grid.transposed)
      return `${place} If the results run across the sheet, transpose it (--transpose).`;
    return `${place} If that is the header, say so (--header-row ${grid.rowNumbers[row]}).`;
  }
  return '';
}

function refuseUnknown(candidates: Candidate[], chosen: Candidate, wanted: readonly string[]): void {
  const nearest =
    greatest(candidates, (each) => -missingNames(each.layout, wanted).length + (each === chosen ? 0.5 : 0)) ??
    chosen;
  const [unknown] = missingNames(nearest.layout, wanted);
  if (unknown === undefined) return;
  const where = candidates.length > 1 ? ` of the sheet "${nearest.sheet.name}"` : '';
  const names = namesOf(nearest.layout);
  const existing = names.length > 100 ? listed(names) : names.join(', ');
  throw new Refusal(
    `There is no column "${unknown}". The columns${where} are: ${existing}.${adviceOn(unknown, nearest.layout)}`,
  );
}

/** A sheet of targets is a table of numbers too, and may come first. */
function withoutTargets(book: Book, candidates: Candidate[]): Candidate[] {
  return candidates.filter(
    ({ sheet, fit }) =>
      !candidates.some((other) => other.fit >= fit && holdsTargets(book, sheet.name, other.sheet.name)),
  );
}

/** Reads the first sheet that has the wanted columns or, with none named, a table of numbers. */
export function readBook(book: Book, given: ImportOptions, named: readonly string[] = []): Reading {
  const candidates = withoutTargets(book, candidatesIn(book, given, named));
  const sheets = book.sheets.map(({ name }) => name);
  const rank = ({ fit, sheet, layout }: Candidate): number => {
    if (fit === FIT.fewNumbers) return fit + 1 - 1 / (1 + layout.parts[0].rows.length);
    return candidates.length > 1 ? fit + preferenceOf(sheet.name, sheets, layout) : fit;
  };
  const chosen = greatest(candidates, rank) ?? candidates[0];
  refuseUnknown(candidates, chosen, named);
  const { sheet, layout } = chosen;
  const wantedColumns = rejoinNames(named, layout.headings);
  const fullNames = new Set(namesOf(layout).map(nameKey));
  const aliases = wantedColumns.filter((name) => !fullNames.has(nameKey(name)));
  const options = {
    ...given,
    sheet: sheet.name,
    ...(layout.chosenBlocks && { blocks: layout.chosenBlocks }),
    ...(aliases.length > 0 && { aliases }),
  };
  const { table, notes: allNotes, questions: doubts, outOfOrder } = buildTable(layout, book, options);
  const wanted = wantedColumns.map((name) => findColumn(table, name));
  const resultsAreNamed = wanted.some((column) => column?.type === 'number');
  const matters = (name?: string): boolean =>
    !resultsAreNamed ||
    name === undefined ||
    wanted.some((column) => column?.name === name) ||
    findColumn(table, name)?.type !== 'number';
  const idle = doubts.filter(
    (question) => !wanted.includes(findColumn(table, question.column)) && isIdle(question, table),
  );
  const questions = doubts.filter((question) => !idle.includes(question));
  const notes = allNotes
    .filter(({ column }) => matters(column))
    .map((note) =>
      note.topic === 'question' && idle.some(({ column }) => column === note.column)
        ? { ...remark(note.text), column: note.column }
        : note,
    );
  const rivals = candidates.filter(
    (each) => each !== chosen && each.fit === chosen.fit && each.fit > FIT.words,
  );
  if (rivals.length > 0) {
    const others = listed(rivals.map((each) => `"${each.sheet.name}"`));
    notes.unshift(
      caution(
        `The sheet "${sheet.name}" was read, but ${others} would fit too. To read another, choose the sheet (--sheet).`,
      ),
    );
  }
  const headerRow = layout.grid.rowNumbers[layout.parts[0].header.at(-1) ?? -1] ?? 0;
  const blockColumn =
    layout.parts.length > 1 && !layout.chosenBlocks ? layout.headings.at(-1)?.name : undefined;
  const found = {
    headerRow,
    outOfOrder,
    delimiter: book.delimiter,
    encoding: book.encoding,
    blocks: layout.blocks,
    blockColumn,
  };
  return {
    sheets,
    sheet: sheet.name,
    table,
    notes,
    warnings: notes.map(({ text }) => text),
    questions,
    options,
    found,
  };
}

/** Bytes to a table of typed columns, with a warning for all that was left out or reinterpreted. */
export function readTable(
  bytes: Uint8Array,
  options: ImportOptions = {},
  wantedColumns: readonly string[] = [],
): Reading {
  const book = openBook(bytes, options, wantedColumns);
  // A refresh has no names to go by, so it must be told the code page that they showed.
  return readBook(
    book,
    book.encodingFromNames ? { ...options, encoding: book.encoding } : options,
    wantedColumns,
  );
}
