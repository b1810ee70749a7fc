import { Refusal } from '@shared/refusal';
import * as XLSX from 'xlsx';
import type { Book } from '../grid';
import { damaged, passwordProtected } from '../limits';
import { deciphered } from './built-in-password';
import { surveyOpenDocument, withErrorsAsText } from './open-document';
import { surveySheetParts } from './sheet-parts';
import { guarded, OPTIONS, parseParts, toBook } from './sheetjs';
import { unzip, type Parts } from './unzip';
import { isOrdinary, readOrdinaryBook } from './xlsx/ordinary-book';

const notAWorkbook = (): Refusal =>
  new Refusal('The file is not a workbook or a table of text: it holds no sheets.');

/** Any zipped workbook, with an object for each cell. */
export function readBySheetJs(packed: Parts): Book {
  const parts = new Map([...packed].map(([name, unpack]) => [name, unpack()]));
  if (parts.get('META-INF/manifest.xml')?.includes('encryption-data')) throw passwordProtected();
  const content = parts.get('content.xml');
  if (!content && ![...parts.keys()].some((name) => /workbook\d*\.(xml|bin)$/i.test(name)))
    throw notAWorkbook();
  const hiddenRows = content && surveyOpenDocument(content.toString());
  if (content) parts.set('content.xml', Buffer.from(withErrorsAsText(content.toString())));
  return toBook(parseParts(parts, content ? {} : surveySheetParts(parts)), hiddenRows);
}

/** xlsx, xlsm, xlsb and ods. */
export function readZippedWorkbook(bytes: Buffer): Book {
  return guarded(() => {
    const parts = unzip(bytes);
    return isOrdinary(parts) ? readOrdinaryBook(parts, () => readBySheetJs(parts)) : readBySheetJs(parts);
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
