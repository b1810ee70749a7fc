import fs from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import { Refusal } from '@shared/refusal';
import { fileProblem } from './file-problem';
import { ifMissing, patiently } from './patience';
import { writeWhole } from './write-whole';

/** A write in place failed part of the way, and what the file held could not be put back. */
export class LeftDamaged extends Refusal {
  constructor(
    readonly file: string,
    readonly safeCopy: string,
    failure: unknown,
  ) {
    const problem = fileProblem('saved', file, failure).message;
    super(`${problem} It may now be damaged. What it held before is kept as ${safeCopy}`);
  }
}

async function createFile(file: string, bytes: Uint8Array): Promise<void> {
  const handle = await fs.open(file, 'wx');
  try {
    await writeWhole(handle, bytes);
  } catch (error) {
    // Half a table could pass for a whole one, and an empty file cannot.
    await fs
      .unlink(file)
      .catch(() => fs.truncate(file))
      .catch(() => undefined);
    throw error;
  }
}

/** Answers with the path of the copy, which is in a new folder on this PC. */
async function keepSafeCopy(file: string, bytes: Uint8Array): Promise<string> {
  const folder = await fs.mkdtemp(path.join(os.tmpdir(), 'Driftline-safe-copy-'));
  const copy = path.join(folder, path.basename(file));
  try {
    await createFile(copy, bytes);
  } catch (error) {
    await discardSafeCopy(copy);
    throw error;
  }
  return copy;
}

async function discardSafeCopy(copy: string): Promise<void> {
  await fs.rm(path.dirname(copy), { recursive: true }).catch(() => undefined);
}

/** Writes into the file itself, which needs no right to delete and keeps its owner, permissions and links. */
export async function overwriteFile(file: string, bytes: Uint8Array): Promise<void> {
  const before = await patiently(() => fs.readFile(file)).catch(ifMissing);
  if (!before) return createFile(file, bytes);
  const safeCopy = await keepSafeCopy(file, before);
  const open = (): Promise<fs.FileHandle> => patiently(() => fs.open(file, 'r+'));
  let handle: fs.FileHandle | undefined;
  try {
    handle = await open();
    await writeWhole(handle, bytes);
  } catch (error) {
    try {
      if (handle) await writeWhole(await open(), before);
    } catch {
      throw new LeftDamaged(file, safeCopy, error);
    }
    await discardSafeCopy(safeCopy);
    throw error;
  }
  await discardSafeCopy(safeCopy);
}
