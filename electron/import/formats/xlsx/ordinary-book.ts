import * as XLSX from 'xlsx';
import type { Book, Grid } from '../../grid';
import { checkCount } from '../../limits';
import { numberReader, type NumberReader } from '../sheet-cells';
import { isSheetPart, withKnownDateFormats } from '../sheet-parts';
import { guarded, parseParts, recalculatesOnOpening, toBook } from '../sheetjs';
import type { Parts } from '../unzip';
import { scanSheet, type Lookups, type ScannedSheet } from './sheet-scanner';
import { readSharedStrings } from './strings';
import { Unusual } from './xml-cursor';

/** What SheetJS gives beyond its types. */
interface Outline extends XLSX.WorkBook {
  Directory: { sst?: string };
  Styles: { CellXf?: { numFmtId?: number }[] };
  SSF: Record<number, string | undefined>;
}

const WORKSHEET = /(^|\/)worksheets\/[^/]+\.xml$/i;
const NOT_FOR_THE_OUTLINE = /(sharedStrings|calcChain)\.xml$|worksheets\/_rels\/|\/externalLinks\//i;
const STAND_IN = 'part ';

function once<Value>(make: () => Value): () => Value {
  let made: { value: Value } | undefined;
  return () => (made ??= { value: make() }).value;
}

function unlessUnusual<Value>(read: () => Value): Value | null {
  try {
    return read();
  } catch (error) {
    if (error instanceof Unusual) return null;
    throw error;
  }
}

/**
 * SheetJS reads the names, formats and settings. In place of each sheet it is given one cell with the number of
 * that part, and so it also tells which part belongs to which name.
 */
function outlineOf(parts: Parts): Outline {
  const small = new Map<string, Buffer>();
  [...parts].forEach(([name, unpack], number) => {
    const standIn = `<worksheet><sheetData><row><c t="str"><v>${STAND_IN}${number}</v></c></row></sheetData></worksheet>`;
    if (WORKSHEET.test(name)) small.set(name, Buffer.from(standIn));
    else if (name.endsWith('styles.xml')) small.set(name, withKnownDateFormats(unpack()));
    else if (!NOT_FOR_THE_OUTLINE.test(name)) small.set(name, unpack());
  });
  return parseParts(small) as Outline;
}

function partOf(sheet: XLSX.WorkSheet | undefined, parts: Parts): Buffer {
  const cell = String(sheet?.['!data']?.[0]?.[0]?.v);
  const unpack = cell.startsWith(STAND_IN) && [...parts.values()][Number(cell.slice(STAND_IN.length))];
  if (!unpack) throw new Unusual();
  return unpack();
}

function lookupsOf({ Directory, Styles, SSF }: Outline, parts: Parts, from1904: boolean): Lookups {
  const stringsName = Directory.sst?.replace(/^\//, '').toLowerCase();
  const unpack = [...parts].find(([name]) => name.toLowerCase() === stringsName)?.[1];
  const readers = new Map<number, NumberReader>();
  const numberReaders = (Styles.CellXf ?? []).map(({ numFmtId = 0 }) => {
    const reader = readers.get(numFmtId) ?? numberReader(SSF[numFmtId] ?? 'General', from1904);
    readers.set(numFmtId, reader);
    return reader;
  });
  return { strings: unpack ? readSharedStrings(unpack()) : [], numberReaders };
}

/** An xlsx or xlsm file with its sheets where Excel puts them. */
export function isOrdinary(parts: Parts): boolean {
  const names = [...parts.keys()];
  return (
    names.some((name) => /workbook\.xml$/i.test(name)) &&
    !names.some((name) => /workbook\.bin$|^content\.xml$|manifest\.xml$/i.test(name)) &&
    names.filter(isSheetPart).every((name) => WORKSHEET.test(name) || /\/(chartsheets|drawings)\//.test(name))
  );
}

/**
 * Unpacks and scans a sheet when it is first asked for. One that the scanner finds unusual is taken from
 * `bySheetJs`, which reads the whole workbook.
 */
export function readOrdinaryBook(parts: Parts, bySheetJs: () => Book): Book {
  const outline = outlineOf(parts);
  const book = toBook(outline);
  const slowBook = once(bySheetJs);
  const lookups = once(() => unlessUnusual(() => lookupsOf(outline, parts, book.from1904 ?? false)));
  let cellCount = 0;

  function scan(name: string, forgetsResults: boolean): ScannedSheet | null {
    const known = lookups();
    return (
      known && unlessUnusual(() => scanSheet(partOf(outline.Sheets[name], parts), known, forgetsResults))
    );
  }

  const scans = book.sheets.map(({ name }) =>
    once(() => {
      const scanned = scan(name, false);
      const total = cellCount + (scanned?.cellCount ?? 0);
      checkCount('cells', total);
      cellCount = total;
      return scanned;
    }),
  );

  function scannedGrid(name: string, index: number): Grid | undefined {
    const scanned = scans[index]();
    if (!scanned?.hasEmptyResults || !recalculatesOnOpening(outline)) return scanned?.grid;
    // The zeros are placeholders, unless some formula of the workbook has another result.
    if (scanned.hasResults || scans.some((other) => other()?.hasResults)) return scanned.grid;
    return scans.every((other) => other()) ? scan(name, true)?.grid : undefined;
  }

  const sheets = book.sheets.map((sheet, index) => ({
    ...sheet,
    grid: once(() => guarded(() => scannedGrid(sheet.name, index) ?? slowBook().sheets[index].grid())),
  }));
  return { ...book, sheets };
}
