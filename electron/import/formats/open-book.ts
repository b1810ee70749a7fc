import { Refusal } from '@shared/refusal';
import type { ImportOptions } from '@shared/schema/import-options';
import { remark } from '@shared/schema/reading-note';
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

/** An instrument may put "<Header>" over plain text, but it does not close such a tag. */
function isMarkup(head: string): boolean {
  return /^<[?!a-z][^<>]*>/i.test(head) && /^<[?!]|<\/|<(html|head|body|meta|style|table)\b/i.test(head);
}

function readText(text: string, options: ImportOptions, hasLastLineEnd: boolean): Book {
  const head = text.slice(0, HEAD_LENGTH).trimStart();
  const controls = [...head].filter((character) => character < '\t' || (character > '\r' && character < ' '));
  if (/^(%PDF|\{\\rtf|\{\s*"|\[\s*\{)/.test(head) || controls.length > Math.max(1, head.length / 100))
    throw new Refusal(
      'The file is not a workbook or a table of text, or it is damaged. Driftline reads xlsx, xls, xlsm, xlsb, ods and CSV.',
    );
  const zero = text.indexOf('\0');
  if (zero >= 0)
    throw new Refusal(
      `The file is damaged: line ${text.slice(0, zero).split(/\r\n?|\n/).length} holds a zero byte (NUL), which text never has. Export it again, or use a backup.`,
    );
  if (
    /^<[^]*<(\w+:)?(Workbook|document)[\s>]/.test(`<${head}`) &&
    head.startsWith('<') &&
    !/<html/i.test(head)
  )
    return readXmlWorkbook(text);
  if (/^MIME-Version:[^]*quoted-printable/i.test(head)) return readHtml(unmailed(text));
  if (isMarkup(head) || /<table[\s>][^]*<t[dh][\s>]/i.test(head)) return readHtml(text);
  return readDelimited(text, options, hasLastLineEnd);
}

/** Tells the format by the content: a file's ending often lies. */
export function openBook(content: Uint8Array, options: ImportOptions, names: readonly string[] = []): Book {
  checkBytes('The file', content.length, MOST_FILE_BYTES);
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.length);
  const start = bytes.toString('hex', 0, 4);
  if (ZIP.test(start)) return readZippedWorkbook(bytes);
  if (BINARY_WORKBOOK.test(start) || INTERCHANGE.test(bytes.toString('latin1', 0, HEAD_LENGTH)))
    return readBinaryWorkbook(bytes);
  const decoded = decode(bytes, options.encoding, names);
  const text = withoutPadding(decoded.text);
  if (text === '') throw new Refusal('The file is empty.');
  const book = readText(text, options, /[\r\n\t]/.test(decoded.text.slice(text.length)));
  const guess = `The file does not say how its letters are coded, and was read as ${decoded.encoding}. If names look wrong, choose another encoding (--encoding).`;
  return {
    ...book,
    encoding: decoded.encoding,
    encodingFromNames: decoded.fromNames,
    notes: decoded.guessed ? [remark(guess), ...book.notes] : book.notes,
  };
}
