import { Refusal } from '@shared/refusal';
import { isoDate, MS_PER_DAY } from '@shared/table';
import { counted } from '@shared/phrases';
import Papa from 'papaparse';
import type { CellObject, WorkSheet } from 'xlsx';

/** Null and NaN are blank. A date is milliseconds since 1970, as in a table. */
export type Cell = string | number | { date: number } | null;

export interface Sheet {
  name: string;
  /** The headings come first. */
  rows: Cell[][];
}

const MOST_WORKBOOK_ROWS = 1_048_576;
const MOST_WORKBOOK_CELLS = 2_500_000;
const MOST_CELL_CHARACTERS = 32_767;
const CSV_BATCH_ROWS = 1000;
const EXCEL_DAY_OF_1970 = 25_569;
const BYTE_ORDER_MARK = '\ufeff';
/** What a spreadsheet would run as a formula. A plain signed number is harmless. */
const LIKE_A_FORMULA = /^(?![-+]\d+(\.\d+)?$)(\s*[-=+@]|[\t\r])/;

const isBlank = (cell: Cell): boolean =>
  cell === null || (typeof cell === 'number' && !Number.isFinite(cell));

function csvValue(cell: Cell): string | number {
  if (cell === null || isBlank(cell)) return '';
  return typeof cell === 'object' ? isoDate(cell.date) : cell;
}

/** UTF-8 with the mark that Excel needs to see it as such. Text like a formula gets a leading apostrophe. */
export function csvText(rows: Iterable<Cell[]>): string {
  const parts = [BYTE_ORDER_MARK];
  const batch: (string | number)[][] = [];
  const flush = (): number =>
    parts.push(Papa.unparse(batch.splice(0), { escapeFormulae: LIKE_A_FORMULA }), '\r\n');
  for (const row of rows) if (batch.push(row.map(csvValue)) === CSV_BATCH_ROWS) flush();
  if (batch.length > 0) flush();
  return parts.join('');
}

function workbookCell(cell: Cell): CellObject | undefined {
  if (cell === null || cell === '' || isBlank(cell)) return undefined;
  if (typeof cell === 'number') return { t: 'n', v: cell };
  // Excel reads _x0041_ as a character code unless its underscore is itself coded.
  if (typeof cell === 'string') {
    return { t: 's', v: cell.replace(/_(?=x[0-9a-f]{4}_)/gi, '_x005F_').slice(0, MOST_CELL_CHARACTERS) };
  }
  const day = cell.date / MS_PER_DAY + EXCEL_DAY_OF_1970;
  // Excel's calendar is wrong before March 1900.
  if (day < 61) return { t: 's', v: isoDate(cell.date) };
  return { t: 'n', v: day, z: Number.isInteger(day) ? 'yyyy-mm-dd' : 'yyyy-mm-dd hh:mm:ss' };
}

function columnWidths(rows: Cell[][], columns: number): WorkSheet['!cols'] {
  const sample = rows.slice(0, 200);
  const widthOf = (cell: Cell = null): number =>
    typeof cell === 'number' ? 0 : String(csvValue(cell)).length;
  return Array.from({ length: columns }, (_, column) => ({
    wch: Math.min(60, Math.max(9, ...sample.map((row) => widthOf(row[column]))) + 2),
  }));
}

/** Refuses a sheet too large to write, before anyone spends time making its rows. */
export function checkWorkbookSize(rows: number, columns: number): void {
  if (rows <= MOST_WORKBOOK_ROWS && rows * columns <= MOST_WORKBOOK_CELLS) return;
  throw new Refusal(
    `${counted(rows, 'row')} of ${counted(columns, 'column')} are too many for a workbook, which can have ` +
      `${counted(MOST_WORKBOOK_CELLS, 'cell')} in ${counted(MOST_WORKBOOK_ROWS, 'row')}. Export as CSV instead.`,
  );
}

/** An xlsx workbook. Every cell is typed, so no text can become a formula. */
export async function xlsxBytes(sheets: Sheet[]): Promise<Uint8Array> {
  const { utils, write } = await import('xlsx');
  const workbook = utils.book_new();
  for (const { name, rows } of sheets) {
    const columns = rows.reduce((most, row) => Math.max(most, row.length), 1);
    checkWorkbookSize(rows.length, columns);
    const sheet = {
      '!data': rows.map((row) => row.map(workbookCell)),
      '!ref': utils.encode_range({ r: 0, c: 0 }, { r: Math.max(0, rows.length - 1), c: columns - 1 }),
      '!cols': columnWidths(rows, columns),
    };
    utils.book_append_sheet(workbook, sheet as WorkSheet, name);
  }
  return write(workbook, {
    type: 'buffer',
    bookType: 'xlsx',
    bookSST: true,
    compression: true,
  }) as Uint8Array;
}
