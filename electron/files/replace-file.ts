import { randomBytes } from 'node:crypto';
import type { Stats } from 'node:fs';
import fs from 'node:fs/promises';
import path from 'node:path';
import { errorCode } from './file-problem';
import { patiently } from './patience';
import { writeWhole } from './write-whole';

/** Stays behind, empty, in a folder that refuses deletion. */
const PROBE_NAME = '~driftline.tmp';
const FORBIDDEN = new Set(['EPERM', 'EACCES']);

/** Asked with an empty file of one fixed name, so that such a folder does not fill with copies that nobody can delete. */
export async function allowsDeleting(folder: string): Promise<boolean> {
  const probe = path.join(folder, PROBE_NAME);
  const isForbidden = (error: unknown): boolean => FORBIDDEN.has(errorCode(error));
  if (await fs.writeFile(probe, '', { flag: 'wx' }).then(() => false, isForbidden)) return false;
  return !(await fs.unlink(probe).then(() => false, isForbidden));
}

/** Makes a rename last through a power cut. Windows and some shares cannot flush a folder, and need not. */
async function flushFolder(folder: string): Promise<void> {
  const handle = await fs.open(folder, 'r').catch(() => undefined);
  await handle?.sync().catch(() => undefined);
  await handle?.close().catch(() => undefined);
}

async function copyPermissions(file: string, { uid, gid, mode }: Stats): Promise<void> {
  const own = await fs.stat(file);
  if (own.uid !== uid || own.gid !== gid) await fs.chown(file, uid, gid);
  if (own.mode !== mode) await fs.chmod(file, mode);
}

/** Writes a temporary file, flushes it and renames it: the file is at all times wholly old or wholly new. */
export async function replaceFile(file: string, bytes: Uint8Array, old?: Stats): Promise<void> {
  const folder = path.dirname(file);
  const temporary = path.join(folder, `~driftline-${randomBytes(6).toString('hex')}.tmp`);
  const handle = await fs.open(temporary, 'wx', old?.mode);
  try {
    await writeWhole(handle, bytes);
    if (old) await copyPermissions(temporary, old);
    await patiently(() => fs.rename(temporary, file));
  } catch (error) {
    await fs.unlink(temporary).catch(() => undefined);
    throw error;
  }
  await flushFolder(folder);
}
