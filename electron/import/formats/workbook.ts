import { Refusal } from '@shared/refusal';
import * as XLSX from 'xlsx';
import * as codePages from 'xlsx/dist/cpexcel.full.mjs';
import { forEachHeld, type Book } from '../grid';
import { damaged, passwordProtected } from '../limits';
import { deciphered } from './built-in-password';
import { surveyOpenDocument, withErrorsAsText } from './open-document';
import { toGrid } from './sheet-cells';
import { surveySheetParts } from './sheet-parts';
import { unzip } from './unzip';

XLSX.set_cptable(codePages);

const OPTIONS: XLSX.ParsingOptions = { dense: true, cellNF: true, cellText: false, cellHTML: false };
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
    if (content) parts.set('content.xml', Buffer.from(withErrorsAsText(content.toString())));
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
      const clear = deciphered(Buffer.from(stream.content));
      if (clear) return toBook(XLSX.read(clear, { ...OPTIONS, cellStyles: true }));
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
      XLSX.read(Buffer.from(withErrorsAsText(xml.slice(xml.indexOf('<')))), { ...OPTIONS, cellStyles }),
      hiddenRows,
    );
  });
}
