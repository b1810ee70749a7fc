import { Refusal } from '@shared/refusal';
import { MS_PER_DAY } from '@shared/table';
import * as XLSX from 'xlsx';
import * as codePages from 'xlsx/dist/cpexcel.full.mjs';
import { tidyText, UNSAVED_FORMULA, type Cell } from '../cells/cell';
import { fromSerial } from '../cells/dates';
import { columnLetters, forEachHeld, GridBuilder, type Book, type Grid } from '../grid';
import { damaged, passwordProtected } from '../limits';
import { surveyOpenDocument } from './open-document';
import { surveySheetParts } from './sheet-parts';
import { unzip } from './unzip';

XLSX.set_cptable(codePages);

const OPTIONS: XLSX.ParsingOptions = { dense: true, cellNF: true, cellText: false, cellHTML: false };
/** A "date" in the first ten years of the count is a result in a cell with the wrong format. */
const FIRST_SERIAL = 3653;
const LAST_SERIAL = 2_958_465;
const ERRORS: Record<number, string> = {
  0: '#NULL!',
  7: '#DIV/0!',
  15: '#VALUE!',
  23: '#REF!',
  29: '#NAME?',
  36: '#NUM!',
  42: '#N/A',
};

type NumberReader = (value: number) => Cell;

function numberReader(format: string, from1904: boolean): NumberReader {
  const codes = format.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|am\/pm/gi, '').split(';')[0];
  const isDate = /[dy]/i.test(codes) || /^[^hs0#]*m[^hs0#]*$/i.test(codes);
  if (XLSX.SSF.is_date(format) && (isDate || /[hs]/i.test(codes))) {
    return (value) => {
      if (value < 0 || value > LAST_SERIAL) return value;
      const isTime = isDate ? value < 1 && /h/i.test(codes) : value < 366;
      if (isTime) return { kind: 'time', value: Math.round((value * MS_PER_DAY) / 1000) * 1000 };
      return value < FIRST_SERIAL ? value : { kind: 'date', value: fromSerial(value, from1904) };
    };
  }
  if (codes.includes('%')) return (value) => ({ kind: 'percent', value });
  // Lot 7 shown as 007.
  if (/^00+$/.test(format))
    return (value) =>
      Number.isInteger(value) && value >= 0 ? String(value).padStart(format.length, '0') : value;
  return (value) => value;
}

function cellReader(from1904: boolean): (cell: XLSX.CellObject) => Cell {
  const readers = new Map<string, NumberReader>();
  return ({ t: type, v: value, z: format, f: formula }) => {
    if (type === 'e') return ERRORS[value as number] ?? '#ERROR!';
    if (type === 'z' || value === undefined || value === null) return formula ? UNSAVED_FORMULA : '';
    if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
    if (value instanceof Date) return Number.isNaN(+value) ? '#VALUE!' : { kind: 'date', value: +value };
    if (typeof value === 'string') return tidyText(value);
    if (!Number.isFinite(value)) return formula ? UNSAVED_FORMULA : '#NUM!';
    if (typeof format !== 'string' || format === 'General') return value;
    let read = readers.get(format);
    if (!read) readers.set(format, (read = numberReader(format, from1904)));
    return read(value);
  };
}

function sumsUpAbove(formula: string, row: number, column: number): boolean {
  const match =
    /\b(?:AVERAGE|STDEV|SUM|SUBTOTAL|MEDIAN|MIN|MAX|COUNT|VAR)[.A-Z]{0,3}\((?:\d+[,;])?([A-Z]+)\d+:\1(\d+)\)/.exec(
      formula.replaceAll('$', ''),
    );
  return match?.[1] === columnLetters(column) && +match[2] < row;
}

function toGrid(sheet: XLSX.WorkSheet | undefined, from1904: boolean, hiddenRows: number[] = []): Grid {
  // SheetJS leaves out a sheet that it cannot parse.
  if (!sheet) throw damaged();
  const builder = new GridBuilder();
  const read = cellReader(from1904);
  forEachHeld<XLSX.CellObject[] | undefined>(sheet['!data'] ?? [], (row = [], index) => {
    const cells: Cell[] = [];
    forEachHeld<XLSX.CellObject | undefined>(row, (cell, column) => {
      if (!cell) return;
      cells[column] = read(cell);
      if (cell.f && sumsUpAbove(cell.f, index + 1, column + 1)) builder.totalRows.add(index + 1);
    });
    builder.add(index + 1, cells);
  });
  for (const { s, e } of sheet['!merges'] ?? [])
    builder.merges.push({ top: s.r + 1, left: s.c + 1, bottom: e.r + 1, right: e.c + 1 });
  forEachHeld(sheet['!rows'] ?? [], (row, index) => row?.hidden && builder.hiddenRows.add(index + 1));
  for (const row of hiddenRows) builder.hiddenRows.add(row);
  return builder.finish();
}

/** Libraries that write formulas without working them out save 0 for each, and ask Excel to calculate on opening. */
function forgetPlaceholderResults({ Sheets, Workbook }: XLSX.WorkBook): void {
  const recalculates = (Workbook as { CalcPr?: { fullCalcOnLoad?: unknown } } | undefined)?.CalcPr
    ?.fullCalcOnLoad;
  if (!/^(1|true)$/.test(String(recalculates))) return;
  const formulas: XLSX.CellObject[] = [];
  for (const sheet of Object.values(Sheets))
    forEachHeld<XLSX.CellObject[]>(sheet['!data'] ?? [], (row) =>
      forEachHeld(row, (cell) => cell?.f && formulas.push(cell)),
    );
  if (formulas.every(({ v: value }) => !value)) for (const cell of formulas) cell.t = 'z';
}

function toBook(workbook: XLSX.WorkBook, hiddenRows: number[][] = []): Book {
  forgetPlaceholderResults(workbook);
  const from1904 = Boolean(workbook.Workbook?.WBProps?.date1904);
  const sheets = workbook.SheetNames.map((name, index) => ({
    name,
    hidden: Boolean(workbook.Workbook?.Sheets?.[index]?.Hidden),
    grid: () => toGrid(workbook.Sheets[name], from1904, hiddenRows[index]),
  }));
  return {
    sheets: sheets.filter(({ name }) => workbook.Sheets[name]?.['!type'] !== 'chart'),
    notes: [],
    from1904,
  };
}

/** SheetJS writes remarks on number formats to the console, and throws whatever its parser trips on. */
function guarded(read: () => Book): Book {
  const { error: logError, log } = console;
  console.error = console.log = () => {};
  try {
    return read();
  } catch (error) {
    if (error instanceof Refusal) throw error;
    throw /password|encrypt/i.test(String(error)) ? passwordProtected() : damaged(error);
  } finally {
    Object.assign(console, { error: logError, log });
  }
}

const notAWorkbook = (): Refusal =>
  new Refusal('The file is not a workbook or a table of text: it holds no sheets.');

/** xlsx, xlsm, xlsb and ods. */
export function readZippedWorkbook(bytes: Buffer): Book {
  return guarded(() => {
    const parts = unzip(bytes);
    if (parts.get('META-INF/manifest.xml')?.includes('encryption-data')) throw passwordProtected();
    const content = parts.get('content.xml');
    if (!content && ![...parts.keys()].some((name) => /workbook\d*\.(xml|bin)$/i.test(name)))
      throw notAWorkbook();
    const hiddenRows = content && surveyOpenDocument(content.toString());
    const needs = content ? {} : surveySheetParts(parts);
    const container = XLSX.CFB.utils.cfb_new();
    for (const [name, part] of parts) XLSX.CFB.utils.cfb_add(container, name, part, { unsafe: true });
    return toBook(XLSX.parse_zip(container, { ...OPTIONS, ...needs }), hiddenRows);
  });
}

/** xls of any age, SYLK and DIF. */
export function readBinaryWorkbook(bytes: Buffer): Book {
  return guarded(() => {
    if (bytes[0] === 0xd0) {
      const container = XLSX.CFB.read(bytes, { type: 'buffer' });
      if (XLSX.CFB.find(container, 'EncryptedPackage')) throw passwordProtected();
      const stream = XLSX.CFB.find(container, 'Workbook') ?? XLSX.CFB.find(container, 'Book');
      if (!stream) throw container.FileIndex.length > 1 ? notAWorkbook() : damaged();
      if (stream.content.length < stream.size) throw damaged();
    }
    return toBook(XLSX.read(bytes, { ...OPTIONS, cellStyles: true }));
  });
}

/** Excel 2003 XML and flat OpenDocument. */
export function readXmlWorkbook(xml: string): Book {
  return guarded(() => {
    if (!/<\/(\w+:)?(Workbook|document)>/.test(xml.slice(-1000))) throw damaged();
    const isOpenDocument = xml.includes('<office:document');
    const hiddenRows = isOpenDocument ? surveyOpenDocument(xml) : [];
    const cellStyles = /Hidden="1"/.test(xml);
    return toBook(
      XLSX.read(Buffer.from(xml.slice(xml.indexOf('<'))), { ...OPTIONS, cellStyles }),
      hiddenRows,
    );
  });
}
