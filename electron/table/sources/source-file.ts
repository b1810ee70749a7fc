import { createHash } from 'node:crypto';
import fs from 'node:fs/promises';
import path from 'node:path';
import { counted } from '@shared/phrases';
import { Refusal } from '@shared/refusal';
import type { ImportOptions } from '@shared/schema/import-options';
import type { Source } from '@shared/schema/project';
import { fileProblem } from '../../files/file-problem';
import { patiently } from '../../files/patience';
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
    return await patiently(() => fs.readFile(file));
  } catch (error) {
    throw fileProblem('read', file, error);
  }
}

export function sha256Of(bytes: Uint8Array): string {
  return createHash('sha256').update(bytes).digest('hex');
}

/** "qc.xlsx", or "qc.xlsx and 2 more". */
export function sourceName([first, ...others]: string[]): string {
  return (
    path.basename(path.resolve(first)) +
    (others.length > 0 ? ` and ${counted(others.length, 'more', 'more')}` : '')
  );
}

export function sourceOf(paths: string[], sha256: string, options: ImportOptions): Source {
  const [first, ...morePaths] = paths.map((each) => path.resolve(each));
  return {
    path: first,
    ...(morePaths.length > 0 && { morePaths }),
    fileName: sourceName(paths),
    sha256,
    options,
  };
}
