import { existsSync } from 'node:fs';
import path from 'node:path';
import { dialog, type BrowserWindow, type FileFilter } from 'electron';

/** The file that the user chose, or null if they cancelled. */
export async function chooseToOpen(
  window: BrowserWindow,
  title: string,
  filters: FileFilter[],
): Promise<string | null> {
  const { canceled, filePaths } = await dialog.showOpenDialog(window, {
    title,
    filters,
    properties: ['openFile'],
  });
  return canceled ? null : (filePaths[0] ?? null);
}

/** A name that every file system takes. */
export function safeFileName(name: string): string {
  return (
    name
      .replace(/[<>:"/\\|?*\p{Cc}]+/gu, ' ')
      .trim()
      .slice(0, 120) || 'Untitled'
  );
}

/** Where the user chose to save, ending in one of the filters' extensions; null if they cancelled. */
export async function chooseToSave(
  window: BrowserWindow,
  title: string,
  defaultPath: string,
  filters: FileFilter[],
): Promise<string | null> {
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    title,
    defaultPath,
    filters,
    properties: ['showOverwriteConfirmation', 'createDirectory'],
  });
  if (canceled || !filePath) return null;
  const extensions = filters.flatMap((filter) => filter.extensions);
  if (extensions.includes(path.extname(filePath).slice(1).toLowerCase())) return filePath;
  // Linux adds no extension, so its dialog has not asked about the file that is really written.
  const completed = `${filePath}.${extensions[0]}`;
  if (!existsSync(completed)) return completed;
  const answer = await ask(window, `${path.basename(completed)} already exists.`, 'Replace it?', [
    'Replace',
    'Cancel',
  ]);
  return answer === 'Replace' ? completed : null;
}

/** The button that the user pressed. The first is the default, and Escape gives the last. */
export async function ask<const Button extends string>(
  window: BrowserWindow,
  message: string,
  detail: string,
  buttons: Button[],
): Promise<Button> {
  const cancelId = buttons.length - 1;
  const options = {
    type: 'warning',
    message,
    detail,
    buttons,
    defaultId: 0,
    cancelId,
    noLink: true,
  } as const;
  return buttons[(await dialog.showMessageBox(window, options)).response];
}
