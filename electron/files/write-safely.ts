import fs from 'node:fs/promises';
import path from 'node:path';
import pRetry from 'p-retry';
import writeFileAtomic from 'write-file-atomic';
import { errorCode, fileProblem } from './file-problem';

/** What Windows answers while a virus scanner or an indexer has the file open. */
const HELD_UP = new Set(['EPERM', 'EBUSY', 'EACCES']);

/** Makes a rename last through a power cut. Windows and some shares cannot flush a folder, and need not. */
async function flushFolder(folder: string): Promise<void> {
  const handle = await fs.open(folder, 'r').catch(() => undefined);
  await handle?.sync().catch(() => undefined);
  await handle?.close();
}

/** Writes to a temporary file, flushes it and renames it: the file is at all times wholly old or wholly new. */
export async function writeSafely(file: string, contents: string | Uint8Array): Promise<void> {
  const data = typeof contents === 'string' ? contents : Buffer.from(contents);
  try {
    // A rename would replace a file that its owner marked read-only.
    await fs.access(file, fs.constants.W_OK).catch((error: unknown) => {
      if (errorCode(error) !== 'ENOENT') throw error;
    });
    await pRetry(() => writeFileAtomic(file, data), {
      retries: 6,
      minTimeout: 50,
      shouldRetry: (error) =>
        HELD_UP.has(errorCode(error)) && (error as NodeJS.ErrnoException).syscall === 'rename',
    });
  } catch (error) {
    throw fileProblem('saved', file, error);
  }
  await flushFolder(path.dirname(file));
}
