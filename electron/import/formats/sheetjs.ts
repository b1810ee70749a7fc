import { Refusal } from '@shared/refusal';
import * as XLSX from 'xlsx';
import * as codePages from 'xlsx/dist/cpexcel.full.mjs';
import { forEachHeld, type Book } from '../grid';
import { damaged, passwordProtected } from '../limits';
import { toGrid } from './sheet-cells';

XLSX.set_cptable(codePages);

export const OPTIONS: XLSX.ParsingOptions = { dense: true, cellNF: true, cellText: false, cellHTML: false };

export function recalculatesOnOpening({ Workbook }: XLSX.WorkBook): boolean {
  const settings = (Workbook as { CalcPr?: { fullCalcOnLoad?: unknown } } | undefined)?.CalcPr;
  return /^(1|true)$/.test(String(settings?.fullCalcOnLoad));
}

/** Libraries that write formulas without working them out save 0 for each, and ask Excel to calculate on opening. */
function forgetPlaceholderResults(workbook: XLSX.WorkBook): void {
  if (!recalculatesOnOpening(workbook)) return;
  const formulas: XLSX.CellObject[] = [];
  for (const sheet of Object.values(workbook.Sheets))
    forEachHeld<XLSX.CellObject[]>(sheet['!data'] ?? [], (row) =>
      forEachHeld(row, (cell) => cell?.f && formulas.push(cell)),
    );
  if (formulas.every(({ v: value }) => !value)) for (const cell of formulas) cell.t = 'z';
}

export function toBook(workbook: XLSX.WorkBook, hiddenRows: number[][] = []): Book {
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
export function guarded<Value>(read: () => Value): Value {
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

export function parseParts(parts: Map<string, Buffer>, needs: XLSX.ParsingOptions = {}): XLSX.WorkBook {
  const container = XLSX.CFB.utils.cfb_new();
  for (const [name, part] of parts) XLSX.CFB.utils.cfb_add(container, name, part, { unsafe: true });
  return XLSX.parse_zip(container, { ...OPTIONS, ...needs });
}
