import path from 'node:path';
import { writeSafely } from '../files/write-safely';
import type { ShellContext } from './context';
import { chooseToSave, safeFileName } from './dialogs';

const SLOW_AFTER_MS = 4000;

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
  const tell = (text: string): void => send('notice', { kind: 'info', text, about: file });
  const slow = setInterval(tell, SLOW_AFTER_MS, `Still making ${path.basename(file)}…`);
  try {
    await writeSafely(file, await contents());
  } finally {
    clearInterval(slow);
  }
  tell(`Exported ${path.basename(file)}.`);
  return true;
}
