import { existsSync } from 'node:fs';
import path from 'node:path';
import { app, dialog, type BrowserWindow, type FileFilter, type OpenDialogOptions } from 'electron';
import { LastFolders, type Use } from '../storage/last-folders';
import { log } from './log';

let stored: LastFolders | undefined;
const lastFolders = (): LastFolders => (stored ??= new LastFolders(app.getPath('userData')));

const useOf = (action: Use['action'], filters: FileFilter[]): Use => ({
  action,
  kind: filters.at(0)?.extensions.at(0) ?? '*',
});

/** Left to itself, Electron 43 and later starts every dialog in Downloads. */
function startingFolder(use: Use): string {
  try {
    return lastFolders().folderFor(use) ?? app.getPath('documents');
  } catch {
    // Windows has no answer while a redirected Documents folder is out of reach.
    return app.getPath('home');
  }
}

/** Makes the next such dialog start beside this file. */
export function rememberFolder(action: Use['action'], filters: FileFilter[], file: string): void {
  lastFolders().remember(useOf(action, filters), file).catch(log.warn);
}

/** The files or the folder that the user chose; none if they cancelled. */
export async function chooseSeveral(
  window: BrowserWindow,
  title: string,
  filters: FileFilter[],
  properties: OpenDialogOptions['properties'] = ['openFile', 'multiSelections'],
): Promise<string[]> {
  const defaultPath = startingFolder(useOf('open', filters));
  const { canceled, filePaths } = await dialog.showOpenDialog(window, {
    title,
    defaultPath,
    filters,
    properties,
  });
  if (canceled || filePaths.length === 0) return [];
  rememberFolder('open', filters, filePaths[0]);
  return filePaths;
}

/** The file that the user chose, or null if they cancelled. */
export async function chooseToOpen(
  window: BrowserWindow,
  title: string,
  filters: FileFilter[],
): Promise<string | null> {
  const [file = null] = await chooseSeveral(window, title, filters, ['openFile']);
  return file;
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
  suggested: string,
  filters: FileFilter[],
): Promise<string | null> {
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    title,
    defaultPath: path.resolve(startingFolder(useOf('save', filters)), suggested),
    filters,
    properties: ['showOverwriteConfirmation', 'createDirectory'],
  });
  if (canceled || !filePath) return null;
  rememberFolder('save', filters, filePath);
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

/** The button that the user pressed. The first is the default, and Escape gives the last unless told otherwise. */
export async function ask<const Button extends string>(
  window: BrowserWindow,
  message: string,
  detail: string,
  buttons: Button[],
  cancelId = buttons.length - 1,
): Promise<Button> {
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
