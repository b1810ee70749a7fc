import { createHash } from 'node:crypto';
import fs from 'node:fs/promises';
import path from 'node:path';
import { grouped } from '@shared/phrases';
import { Refusal } from '@shared/refusal';
import { fileProblem } from '../../files/file-problem';

export const WORKBOOK_EXTENSIONS = ['xlsx', 'xls', 'xlsm', 'xlsb', 'ods', 'csv', 'tsv', 'txt'];
const MOST_FILES = 5000;

export interface SourceFiles {
  files: string[];
  /** It is one file, named as such, and not a folder that happens to hold one. */
  isOneFile: boolean;
}

/** Hidden files, and those that Excel and Driftline keep beside an open one, start so. */
const isWorkbookName = (name: string): boolean =>
  !/^[.~]/.test(name) && WORKBOOK_EXTENSIONS.includes(path.extname(name).slice(1).toLowerCase());

async function workbooksIn(folder: string): Promise<string[]> {
  const entries = await fs.readdir(folder, { withFileTypes: true }).catch((error: unknown) => {
    throw fileProblem('read', folder, error);
  });
  const names = entries
    .filter((entry) => !entry.isDirectory() && isWorkbookName(entry.name))
    .map(({ name }) => name);
  // "run9" comes before "run10".
  return names
    .sort(new Intl.Collator('en', { numeric: true }).compare)
    .map((name) => path.join(folder, name));
}

/** The files that these paths stand for: each file itself, and the workbooks that lie directly in each folder. */
export async function sourceFiles(paths: string[]): Promise<SourceFiles> {
  const files: string[] = [];
  for (const each of paths) {
    const stats = await fs.stat(each).catch(() => null);
    files.push(...(stats?.isDirectory() ? (await workbooksIn(each)).slice(0, MOST_FILES + 1) : [each]));
    if (files.length > MOST_FILES)
      throw new Refusal(`A table can be read from at most ${grouped(MOST_FILES)} files.`);
  }
  if (files.length === 0)
    throw new Refusal(`The folder ${path.basename(paths[0])} holds no workbook or text file.`);
  return { files: [...new Set(files)], isOneFile: paths.length === 1 && files[0] === paths[0] };
}

/** One checksum for all the files. One that could not be read counts by its name alone. */
export function checksumOf({ files, isOneFile }: SourceFiles, checksums: (string | null)[]): string {
  if (isOneFile) return checksums[0] ?? '';
  const lines = files.map((file, place) => `${checksums[place] ?? ''} ${path.basename(file)}`);
  return createHash('sha256').update(lines.join('\n')).digest('hex');
}
