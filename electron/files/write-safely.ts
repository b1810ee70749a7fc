import type { Stats } from 'node:fs';
import fs from 'node:fs/promises';
import path from 'node:path';
import { hasOwnAccessList } from './access-list';
import { fileProblem } from './file-problem';
import { overwriteFile } from './overwrite-file';
import { ifMissing, isRefused } from './patience';
import { allowsDeleting, replaceFile } from './replace-file';

type Contents = string | Uint8Array;

const bytesOf = (contents: Contents): Uint8Array =>
  typeof contents === 'string' ? Buffer.from(contents) : contents;

/** A rename would replace a link, and not the file that it leads to. */
async function behindLink(file: string): Promise<string> {
  const entry = await fs.lstat(file).catch(ifMissing);
  return entry?.isSymbolicLink() ? fs.realpath(file) : file;
}

async function canBeReplaced(file: string, old: Stats | undefined): Promise<boolean> {
  if (old && (old.nlink > 1 || (await hasOwnAccessList(file)))) return false;
  return allowsDeleting(path.dirname(file));
}

async function write(file: string, bytes: Uint8Array): Promise<void> {
  const old = await fs.stat(file).catch(ifMissing);
  // A rename would replace a file that its owner marked read-only.
  if (old) await fs.access(file, fs.constants.W_OK);
  if (!(await canBeReplaced(file, old))) return overwriteFile(file, bytes);
  try {
    await replaceFile(file, bytes, old);
  } catch (error) {
    if (!isRefused(error)) throw error;
    await overwriteFile(file, bytes);
  }
}

/**
 * Writes a file wherever the user chose, in one step if the folder allows it and otherwise in place.
 * If it fails, the file holds what it held, unless the error is `LeftDamaged`.
 */
export async function writeSafely(file: string, contents: Contents): Promise<void> {
  try {
    await write(await behindLink(file), bytesOf(contents));
  } catch (error) {
    throw fileProblem('saved', file, error);
  }
}

/** Writes one of Driftline's own files in the user's profile, always in one step. */
export async function writeOwnFile(file: string, contents: Contents): Promise<void> {
  try {
    await fs.mkdir(path.dirname(file), { recursive: true });
    await replaceFile(file, bytesOf(contents));
  } catch (error) {
    throw fileProblem('saved', file, error);
  }
}
