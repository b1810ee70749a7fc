import { statSync } from 'node:fs';
import path from 'node:path';
import { root, run } from './commands.js';

/**
 * Installs the npm packages on a fresh clone, and again after the lock file changes.
 * @returns {void}
 */
export function ensureDependencies() {
  const installed = statSync(path.join(root, 'node_modules/.package-lock.json'), { throwIfNoEntry: false });
  const locked = statSync(path.join(root, 'package-lock.json'));
  if (installed && installed.mtimeMs >= locked.mtimeMs) return;
  run('npm', ['ci', '--ignore-scripts', '--include=dev', '--loglevel=error']);
}
