import { messageOf, Refusal } from '@shared/refusal';
import { openBook } from '../import/formats/open-book';
import type { Book } from '../import/grid';
import { readBook } from '../import/read-table';
import { findTargetsSheet, readTargets } from '../import/targets/read-targets';
import type { ReaderMessage, ReadRequest } from './reader-messages';
import { readSourceBytes, sha256Of } from '../table/sources/source-file';

const tell = (message: ReaderMessage): void => process.parentPort.postMessage(message);

/** Kept between requests, so that choosing another sheet or range does not parse the workbook again. */
let opened: { bytes: Buffer; sha256: string } | undefined;
let parsed: { book: Book; as: string } | undefined;

async function read(request: ReadRequest): Promise<ReaderMessage> {
  const { from, options } = request;
  if (!opened) {
    tell({ step: 'Opening the file', done: 0 });
    const bytes = 'file' in from ? await readSourceBytes(from.file) : Buffer.from(from.text);
    opened = { bytes, sha256: sha256Of(bytes) };
  }
  const as = JSON.stringify([options.encoding, options.delimiter, options.decimal]);
  if (!parsed || (parsed.book.encoding !== undefined && parsed.as !== as)) {
    tell({ step: 'Reading the cells', done: 0.1 });
    parsed = { book: openBook(opened.bytes, options), as };
  }
  const { book } = parsed;
  if ('ofTargets' in request) return readTargets(book, options, 'file' in from ? from.file : null);
  tell({ step: 'Finding the table', done: 0.7 });
  const reading = readBook(book, options, request.wanted);
  return { reading, sha256: opened.sha256, targetsSheet: findTargetsSheet(book, reading.sheet) };
}

process.parentPort.on('message', ({ data }: { data: ReadRequest }) => {
  read(data).then(tell, (error: unknown) =>
    tell({
      refusal: error instanceof Refusal ? error.message : `The file could not be read: ${messageOf(error)}.`,
    }),
  );
});
