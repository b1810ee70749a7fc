import path from 'node:path';
import { asRefusal, Refusal } from '@shared/refusal';
import type { ImportOptions } from '@shared/schema/import-options';
import type { Table } from '@shared/table';
import { openBook } from '../../import/formats/open-book';
import type { Book } from '../../import/grid';
import { checkBytes, MOST_UNPACKED_BYTES } from '../../import/limits';
import { readBook, type Reading } from '../../import/read-table';
import { readSeveral, type Opened, type Wanted } from './several-readings';
import { readSourceBytes, sha256Of } from './source-file';
import { checksumOf, sourceFiles } from './source-files';

/** Files and folders, or pasted cells. */
export type Content = { paths: string[] } | { text: string };

export interface SourceReading {
  reading: Reading;
  sha256: string;
  /** The files and sheets that were left out. */
  unreadOrigins: string[];
}

interface Loaded {
  isOneFile: boolean;
  sha256: string;
  files: { name: string; bytes: Buffer | Refusal; parsed?: { book: Book; as: string } }[];
}

async function load(content: Content): Promise<Loaded> {
  if ('text' in content) {
    const bytes = Buffer.from(content.text);
    return { isOneFile: true, sha256: sha256Of(bytes), files: [{ name: 'Pasted cells', bytes }] };
  }
  const listing = await sourceFiles(content.paths);
  const files: Loaded['files'] = [];
  let size = 0;
  for (const file of listing.files) {
    const bytes = await readSourceBytes(file).catch(asRefusal);
    size += bytes instanceof Refusal ? 0 : bytes.length;
    checkBytes('The set of files', size, MOST_UNPACKED_BYTES);
    files.push({ name: path.basename(file), bytes });
  }
  const checksums = files.map(({ bytes }) => (bytes instanceof Refusal ? null : sha256Of(bytes)));
  return { isOneFile: listing.isOneFile, sha256: checksumOf(listing, checksums), files };
}

/** The book is kept, so that choosing another sheet or range does not parse the file again. */
function bookOf(file: Loaded['files'][number], options: ImportOptions, names: readonly string[]): Book {
  if (file.bytes instanceof Refusal) throw file.bytes;
  const as = JSON.stringify([options.encoding, options.delimiter, options.decimal]);
  const isStale = file.parsed?.book.encoding !== undefined && file.parsed.as !== as;
  if (!file.parsed || isStale) file.parsed = { book: openBook(file.bytes, options, names), as };
  return file.parsed.book;
}

function openedOrNot(
  file: Loaded['files'][number],
  options: ImportOptions,
  names: readonly string[],
): Opened {
  try {
    return { name: file.name, book: bookOf(file, options, names) };
  } catch (error) {
    return { name: file.name, problem: asRefusal(error).message.replace(`${file.name} `, 'It ') };
  }
}

/** Reads a table's sources, as often as the user tries other options. The files themselves are read once. */
export class SourceReader {
  private loaded: Loaded | undefined;

  constructor(
    private readonly content: Content,
    readonly onStep: (step: string, done: number) => void = () => undefined,
  ) {}

  /** Refused if the named columns are not there. */
  read(options: ImportOptions, names: readonly string[] = []): Promise<SourceReading> {
    return this.readFor(options, { known: names, required: names });
  }

  /** Reads as `before` was read; failing that, the same sheet with other columns, or the same columns on another sheet. */
  async readAgain(options: ImportOptions, before: Table): Promise<SourceReading> {
    const known = before.columns.filter(({ isOrigin }) => !isOrigin).map(({ name }) => name);
    const wanted = { known, required: [] };
    return this.readFor(options, wanted).catch((error: unknown) => {
      const refusal = asRefusal(error);
      return this.read(options)
        .catch(() => this.readFor({ ...options, sheet: undefined }, wanted))
        .catch(() => Promise.reject(refusal));
    });
  }

  /** The workbook, where there is just one. */
  async soleBook(options: ImportOptions): Promise<Book | null> {
    const { files, isOneFile } = (this.loaded ??= await load(this.content));
    return isOneFile ? bookOf(files[0], options, []) : null;
  }

  private async readFor(options: ImportOptions, wanted: Wanted): Promise<SourceReading> {
    if (!this.loaded) this.onStep('Opening the file', 0);
    const { files, isOneFile, sha256 } = (this.loaded ??= await load(this.content));
    this.onStep('Reading the cells', 0.1);
    if (isOneFile) {
      const book = bookOf(files[0], options, wanted.known);
      // A later refresh must be told the code page that the names showed.
      const own = book.encodingFromNames ? { ...options, encoding: book.encoding } : options;
      if (!options.allSheets)
        return { reading: readBook(book, own, wanted.known), sha256, unreadOrigins: [] };
    }
    const opened = files.map((file) => openedOrNot(file, options, wanted.known));
    return { ...readSeveral(opened, options, wanted), sha256 };
  }
}
