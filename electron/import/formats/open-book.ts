import { Refusal } from '@shared/refusal';
import type { ImportOptions } from '@shared/schema/import-options';
import type { Book } from '../grid';
import { checkBytes, MOST_FILE_BYTES } from '../limits';
import { decode } from './decode';
import { readDelimited } from './delimited';
import { readHtml } from './html';
import { readBinaryWorkbook, readXmlWorkbook, readZippedWorkbook } from './workbook';

const ZIP = /^504b0[35]0[46]/;
/** A compound file, or the bare records of Excel 2 to 5. */
const BINARY_WORKBOOK = /^d0cf11e0|^090[0248](04|06|08|10)00/;
/** SYLK and DIF. */
const INTERCHANGE = /^ID;P[^]*\nC;[XY]\d|^TABLE\r?\n0,1\r?\n/;
const HEAD_LENGTH = 4000;
/** DOS ends a text with Ctrl+Z, and some instruments pad it with zeros. */
const PADDING = '\0\x1a';

function withoutPadding(text: string): string {
  let end = text.length;
  while (end > 0 && (PADDING.includes(text[end - 1]) || /\s/.test(text[end - 1]))) end--;
  return text.slice(0, end);
}

/** A web page saved as one file is a mail message, with its bytes spelt out. */
function unmailed(archive: string): string {
  const parts = archive.slice(archive.search(/<html|<table/i)).replace(/=\r?\n/g, '');
  const bytes = parts.replace(/=([0-9A-F]{2})/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  return decode(Buffer.from(bytes, 'latin1'), undefined).text;
}

function readText(text: string, options: ImportOptions): Book {
  const head = text.slice(0, HEAD_LENGTH).trimStart();
  const controls = [...head].filter((character) => character < '\t' || (character > '\r' && character < ' '));
  if (
    /^(%PDF|\{\\rtf|\{\s*"|\[\s*\{)/.test(head) ||
    controls.length > head.length / 100 ||
    text.includes('\0')
  )
    throw new Refusal(
      'The file is not a workbook or a table of text, or it is damaged. Driftline reads xlsx, xls, xlsm, xlsb, ods and CSV.',
    );
  if (
    /^<[^]*<(\w+:)?(Workbook|document)[\s>]/.test(`<${head}`) &&
    head.startsWith('<') &&
    !/<html/i.test(head)
  )
    return readXmlWorkbook(text);
  if (/^MIME-Version:[^]*quoted-printable/i.test(head)) return readHtml(unmailed(text));
  if (/^<[?!a-z][^<>]*>/i.test(head) || /<table[\s>][^]*<t[dh][\s>]/i.test(head)) return readHtml(text);
  return readDelimited(text, options);
}

/** Tells the format by the content: a file's ending often lies. */
export function openBook(content: Uint8Array, options: ImportOptions): Book {
  checkBytes('The file', content.length, MOST_FILE_BYTES);
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.length);
  const start = bytes.toString('hex', 0, 4);
  if (ZIP.test(start)) return readZippedWorkbook(bytes);
  if (BINARY_WORKBOOK.test(start) || INTERCHANGE.test(bytes.toString('latin1', 0, HEAD_LENGTH)))
    return readBinaryWorkbook(bytes);
  const decoded = decode(bytes, options.encoding);
  const text = withoutPadding(decoded.text);
  if (text === '') throw new Refusal('The file is empty.');
  const book = readText(text, options);
  const guess = `The file does not say how its letters are coded, and was read as ${decoded.encoding}. If names look wrong, choose another encoding (--encoding).`;
  return {
    ...book,
    encoding: decoded.encoding,
    notes: decoded.guessed ? [guess, ...book.notes] : book.notes,
  };
}
