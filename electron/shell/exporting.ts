import path from 'node:path';
import { writeSafely } from '../project/write-safely';
import type { ShellContext } from './context';
import { chooseToSave, safeFileName } from './dialogs';

const FILE_KINDS = {
  pdf: 'PDF document',
  html: 'Web page',
  svg: 'SVG drawing',
  png: 'PNG picture',
  xlsx: 'Excel workbook',
  csv: 'CSV text',
};

/** Asks where to save, and only then makes the contents. Answers with whether a file was written. */
export async function exportFile(
  { window, send }: ShellContext,
  name: string,
  extension: keyof typeof FILE_KINDS,
  contents: () => string | Uint8Array | Promise<string | Uint8Array>,
): Promise<boolean> {
  const filters = [{ name: FILE_KINDS[extension], extensions: [extension] }];
  const file = await chooseToSave(window, 'Export', `${safeFileName(name)}.${extension}`, filters);
  if (!file) return false;
  await writeSafely(file, await contents());
  send('notice', { kind: 'info', text: `Exported ${path.basename(file)}.` });
  return true;
}
