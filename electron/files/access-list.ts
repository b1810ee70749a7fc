import { execFile } from 'node:child_process';
import path from 'node:path';
import { promisify } from 'node:util';

const PATIENCE_MS = 5000;

/** Whether `icacls` lists an entry without the mark (I), which in every language means "inherited from the folder". */
export function listsOwnEntry(listing: string): boolean {
  const entries = listing.match(/:(\([A-Z,]+\))+\s*$/gm) ?? [];
  return entries.some((entry) => !entry.includes('(I)'));
}

/** Whether Windows holds permissions on the file itself, which a new file in its place would not get. */
export async function hasOwnAccessList(file: string): Promise<boolean> {
  if (process.platform !== 'win32') return false;
  // Node cannot read an access list. The whole path keeps a program of that name in a project's folder from running.
  const icacls = path.join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', 'icacls.exe');
  try {
    const options = { timeout: PATIENCE_MS, windowsHide: true };
    const { stdout } = await promisify(execFile)(icacls, [path.resolve(file)], options);
    return listsOwnEntry(stdout);
  } catch {
    // Where that cannot be told, the file is taken to have some, since writing in place loses nothing.
    return true;
  }
}
