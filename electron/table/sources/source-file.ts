import { createHash } from 'node:crypto';
import fs from 'node:fs/promises';
import path from 'node:path';
import { Refusal } from '@shared/refusal';
import type { ImportOptions } from '@shared/schema/import-options';
import type { Source } from '@shared/schema/project';
import { fileProblem } from '../../files/file-problem';
import { checkBytes, MOST_FILE_BYTES } from '../../import/limits';

export async function readSourceBytes(file: string): Promise<Buffer> {
  const name = path.basename(file);
  try {
    const stats = await fs.stat(file);
    if (stats.isCharacterDevice() || stats.isBlockDevice())
      throw new Refusal(`${name} is a device, not a file.`);
    if (name.startsWith('~$') && stats.size < 1024)
      throw new Refusal(
        `${name} is the lock file that Excel keeps while a workbook is open. Open ${name.slice(2)} instead.`,
      );
    checkBytes(name, stats.size, MOST_FILE_BYTES);
    return await fs.readFile(file);
  } catch (error) {
    throw fileProblem('read', file, error);
  }
}

export function sha256Of(bytes: Uint8Array): string {
  return createHash('sha256').update(bytes).digest('hex');
}

export function sourceOf(file: string, sha256: string, options: ImportOptions): Source {
  return { path: path.resolve(file), fileName: path.basename(file), sha256, options };
}
