import path from 'node:path';
import { grouped } from '@shared/phrases';
import { Refusal } from '@shared/refusal';
import type { Decimal, ImportOptions } from '@shared/schema/import-options';
import { lotValuesSchema, MOST_TARGET_ROWS, type TargetRow, type TargetTable } from '@shared/schema/targets';
import { nameKey } from '@shared/table';
import { quoted, textOf, type Cell } from '../cells/cell';
import { readsTwoWays, writtenNumber } from '../cells/numbers';
import { isUnit } from '../cells/units';
import { address, type Book, type Grid, type Sheet } from '../grid';
import { isRemarkHeading, namesTargets, targetHeading } from './target-headings';
import type { Quantity, TargetHeading } from './target-headings';

type Contents = Pick<TargetTable, 'keyColumns' | 'rows'>;

interface ValueColumn extends TargetHeading {
  column: number;
  name: string;
}

interface Header {
  row: number;
  values: ValueColumn[];
  keys: { column: number; name: string }[];
}

const SEARCHED_ROWS = 50;
const BLANK = /^([-–—]*|n\/?a)$/i;
const HEADINGS_WANTED = 'It needs a column headed Mean or Target, and usually one headed SD or CV %.';

const isBlank = (cell: Cell): boolean => typeof cell === 'string' && BLANK.test(cell);

function headerAt(grid: Grid, row: number): Header {
  const header: Header = { row, values: [], keys: [] };
  grid.row(row).forEach((cell, column) => {
    const name = textOf(cell).replace(/\s+/g, ' ');
    const heading = targetHeading(name);
    if (heading) header.values.push({ ...heading, column, name });
    else if (name !== '' && !isRemarkHeading(name)) header.keys.push({ column, name });
  });
  return header;
}

/** The row that names most of the quantities, a mean among them: a title may say "Target" too. */
function findHeader(grid: Grid): Header | null {
  let best: Header | null = null;
  for (let row = 0; row < Math.min(SEARCHED_ROWS, grid.rows.length); row++) {
    const header = headerAt(grid, row);
    const hasMean = header.values.some(({ quantity }) => quantity === 'target');
    if (hasMean && header.values.length > (best?.values.length ?? 0)) best = header;
  }
  return best;
}

function checkHeader({ values }: Header): void {
  for (const heading of values) {
    const first = values.find(({ quantity }) => quantity === heading.quantity);
    if (first && first !== heading) {
      throw new Refusal(
        `The table of targets has both "${first.name}" and "${heading.name}". Rename the one that is not to be used.`,
      );
    }
  }
}

/** The mark that the table's own numbers show, or else that its delimiter implies; null if there is no telling. */
function decimalOf(cells: Cell[], { delimiter }: Book): Decimal | null {
  const numbers = cells.flatMap((cell) => (typeof cell === 'string' && writtenNumber(cell)) || []);
  if (numbers.some(({ comma }) => Number.isNaN(comma))) return 'point';
  if (numbers.some(({ point }) => Number.isNaN(point))) return 'comma';
  return delimiter === 'comma' ? 'point' : null;
}

function numberIn(cell: Cell, decimal: Decimal | null, place: string): number {
  if (typeof cell === 'number') return cell;
  // A cell shown as 2.5% holds 0.025.
  if (typeof cell === 'object' && cell.kind === 'percent') return Number((cell.value * 100).toPrecision(15));
  const written = typeof cell === 'string' ? writtenNumber(cell) : null;
  if (written && decimal === null && readsTwoWays(written)) {
    throw new Refusal(
      `In the table of targets, ${quoted(cell)} in ${place} can be read in two ways. Write it with more or fewer decimals, or name the decimal mark (--decimal).`,
    );
  }
  const value = written?.[decimal ?? 'point'] ?? NaN;
  if (!Number.isNaN(value)) return value;
  throw new Refusal(`In the table of targets, ${place} is ${quoted(cell)}, which is not a number.`);
}

function rowValues(
  grid: Grid,
  row: number,
  header: Header,
  decimal: Decimal | null,
): Omit<TargetRow, 'keys'> {
  const given: Partial<Record<Quantity, number>> = {};
  const places: Partial<Record<Quantity, string>> = {};
  for (const { column, quantity } of header.values) {
    const cell = grid.row(row)[column];
    places[quantity] = address(grid, grid.rowNumbers[row], grid.columnNumbers[column]);
    if (!isBlank(cell)) given[quantity] = numberIn(cell, decimal, places[quantity]);
  }
  const size = Math.abs(given.target ?? NaN);
  for (const { quantity, scale, isExpanded } of header.values) {
    const value = given[quantity];
    if (value === undefined || (quantity !== 'allowableError' && quantity !== 'uncertainty')) continue;
    const percent = scale === 'unit' ? (100 * value) / size : value;
    given[quantity] = isExpanded ? percent / 2 : percent;
  }
  const { cv, ...values } = given;
  if (values.sigma === undefined && cv !== undefined) {
    if (!size)
      throw new Refusal(`In the table of targets, the CV in ${places.cv} needs a mean other than 0.`);
    values.sigma = Number(((cv * size) / 100).toPrecision(15));
    places.sigma = places.cv;
  }
  const checked = lotValuesSchema.safeParse(values);
  if (checked.success) return { ...checked.data, row: grid.rowNumbers[row] };
  const [{ path, message }] = checked.error.issues;
  throw new Refusal(`In the table of targets, see ${places[path[0] as Quantity]}. ${message}`);
}

/** The rows under the header, without one of units or the header's repeats. */
function bodyRows(grid: Grid, header: Header): number[] {
  const [{ column, name }] = header.values;
  const rows = grid.rowNumbers.map((_, row) => row).slice(header.row + 1);
  return rows.filter((row) => {
    const cells = header.values.map((each) => grid.row(row)[each.column]);
    const isOfUnits = row === header.row + 1 && cells.some(isUnit);
    return !isOfUnits && textOf(grid.row(row)[column]) !== name;
  });
}

function readSheet(book: Book, grid: Grid, header: Header, decimal?: Decimal): Contents {
  checkHeader(header);
  const body = bodyRows(grid, header);
  if (body.length > MOST_TARGET_ROWS)
    throw new Refusal(`A table of targets can have at most ${grouped(MOST_TARGET_ROWS)} rows.`);
  const valueCells = (row: number): Cell[] => header.values.map(({ column }) => grid.row(row)[column]);
  const mark = decimal ?? decimalOf(body.flatMap(valueCells), book);
  const rows: TargetRow[] = [];
  let keys = header.keys.map(() => '');
  for (const row of body) {
    // An empty or merged cell continues the value above.
    keys = header.keys.map(({ column }, place) => textOf(grid.row(row)[column]) || keys[place]);
    if (!valueCells(row).every(isBlank)) rows.push({ ...rowValues(grid, row, header, mark), keys });
  }
  if (rows.length === 0) throw new Refusal('The table of targets has headings, but no values under them.');
  return { keyColumns: header.keys.map(({ name }) => name), rows };
}

/** Those named like a table of targets come first. */
function likeliestFirst(sheets: Sheet[]): Sheet[] {
  return sheets.toSorted((a, b) => Number(namesTargets(b.name)) - Number(namesTargets(a.name)));
}

function namedSheet({ sheets }: Book, name: string): Sheet {
  const sheet = sheets.find((each) => nameKey(each.name) === nameKey(name));
  if (sheet) return sheet;
  const names = sheets.map((each) => each.name).join(', ');
  throw new Refusal(`There is no sheet "${name}" to read targets from. The sheets are: ${names}.`);
}

/** Reads the named sheet, or else the first that has a column of means. `file` is null for pasted cells. */
export function readTargets(book: Book, options: ImportOptions, file: string | null): TargetTable {
  const sheets =
    options.sheet === undefined ? likeliestFirst(book.sheets) : [namedSheet(book, options.sheet)];
  for (const sheet of sheets) {
    const grid = sheet.grid();
    const header = findHeader(grid);
    if (!header) continue;
    const { decimal } = options;
    const contents = readSheet(book, grid, header, decimal);
    if (file === null) return { name: 'pasted cells', source: null, ...contents };
    const isOneOfSheets = book.sheets.length > 1;
    const name = path.basename(file) + (isOneOfSheets ? `, sheet ${sheet.name}` : '');
    // The one sheet of a text file is named after the file, and may be renamed with it.
    const again = { ...(isOneOfSheets && { sheet: sheet.name }), ...(decimal && { decimal }) };
    return { name, source: { path: file, options: again }, ...contents };
  }
  const place = options.sheet === undefined ? 'That' : `The sheet "${options.sheet}"`;
  throw new Refusal(`${place} holds no table of targets. ${HEADINGS_WANTED}`);
}

const headingsOf = ({ values, keys }: Header): string =>
  JSON.stringify([...values, ...keys].map(({ name }) => nameKey(name)).sort());

/**
 * The sheet beside the results that is headed like a table of targets, if there is one. One that is headed as the
 * results are holds more results, such as another analyte's with its target on every row.
 */
export function findTargetsSheet({ sheets }: Book, resultsSheet: string): string | null {
  const others = likeliestFirst(sheets.filter(({ name, hidden }) => name !== resultsSheet && !hidden));
  const isOfResults = (header: Header): boolean => {
    const ofResults = sheets.flatMap(
      (sheet) => (sheet.name === resultsSheet && findHeader(sheet.grid())) || [],
    );
    return ofResults.map(headingsOf).includes(headingsOf(header));
  };
  const found = others.find((sheet) => {
    const header = findHeader(sheet.grid());
    return header !== null && (header.values.length > 1 || namesTargets(sheet.name)) && !isOfResults(header);
  });
  return found?.name ?? null;
}

/** By its name and its headings, this sheet holds the targets of those results, and no more results. */
export function holdsTargets(book: Book, sheet: string, resultsSheet: string): boolean {
  return namesTargets(sheet) && !namesTargets(resultsSheet) && findTargetsSheet(book, resultsSheet) === sheet;
}
