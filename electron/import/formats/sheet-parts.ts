import type { ParsingOptions } from 'xlsx';
import { checkCount, damaged, MOST_CELLS } from '../limits';

const SHORTEST_CELL = '<c/>'.length;

export const isSheetPart = (name: string): boolean => /sheet[^/]*\.xml$|worksheets\/[^/]+\.xml$/i.test(name);

function countCells(sheet: Buffer): number {
  let count = 0;
  for (let at = 0; at < sheet.length - 2; at++) {
    // "<c" before a space, a slash or the closing bracket.
    if (sheet[at] === 0x3c && sheet[at + 1] === 0x63 && sheet[at + 2] < 0x3f) count++;
  }
  return count;
}

/** SheetJS makes a cell for every place that a link covers, and a link may cover the whole sheet. */
function blankOutLinks(sheet: Buffer): void {
  const end = sheet.lastIndexOf('hyperlinks>');
  const opening = end > 0 ? sheet.lastIndexOf('hyperlinks', end - 1) : -1;
  if (opening > 0) sheet.fill(' ', sheet.lastIndexOf('<', opening), end + 'hyperlinks>'.length);
}

/** SheetJS reads a text formula with no saved result as empty text, but tells of one that has no type. */
function untypeUnsavedFormulas(sheet: Buffer): void {
  for (let at = sheet.indexOf('</f></c>'); at >= 0; at = sheet.indexOf('</f></c>', at + 1)) {
    const cell = sheet.subarray(sheet.lastIndexOf('<c', at), at);
    const type = cell.indexOf('t="str"');
    if (type >= 0) cell.fill(' ', type, type + 't="str"'.length);
  }
}

/** Chinese, Japanese and Korean Excel have built-in date formats of their own, which SheetJS does not report. */
export function withKnownDateFormats(styles: Buffer): Buffer {
  const xml = styles.toString();
  const known = xml.replace(
    /(<(?:\w+:)?xf [^<>]*?numFmtId=")(2[7-9]|3[0-6]|5[0-8])"/g,
    (whole, start: string, id: string) => {
      if (new RegExp(`numFmt [^<>]*numFmtId="${id}"`).test(xml)) return whole;
      return `${start}${id === '32' || id === '33' ? 21 : 14}"`;
    },
  );
  return Buffer.from(known);
}

/**
 * Looks over the sheets of an xlsx or xlsb file before SheetJS does: refuses too many cells, and asks for
 * the options that slow it down only where the file has hidden rows or formulas.
 */
export function surveySheetParts(parts: Map<string, Buffer>): ParsingOptions {
  const names = [...parts.keys()];
  if (names.some((name) => /workbook\.bin$/i.test(name))) return { cellStyles: true };
  const sheets = [...parts].filter(([name]) => isSheetPart(name)).map(([, part]) => part);
  if (sheets.reduce((sum, sheet) => sum + sheet.length, 0) > MOST_CELLS * SHORTEST_CELL)
    checkCount(
      'cells',
      sheets.reduce((sum, sheet) => sum + countCells(sheet), 0),
    );
  for (const sheet of sheets) {
    if (sheet.includes('sheetData>') && !sheet.subarray(-200).includes('sheet>')) throw damaged();
    blankOutLinks(sheet);
    untypeUnsavedFormulas(sheet);
  }
  for (const [name, part] of parts)
    if (name.endsWith('styles.xml')) parts.set(name, withKnownDateFormats(part));
  const anyHas = (...texts: string[]): boolean =>
    sheets.some((sheet) => texts.some((text) => sheet.includes(text)));
  return { cellStyles: anyHas('hidden="1"', 'hidden="true"'), sheetStubs: anyHas('</f>', ':f>') };
}
