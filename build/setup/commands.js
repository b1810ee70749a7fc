import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = path.resolve(fileURLToPath(new URL('../..', import.meta.url)));
export const isRoot = process.getuid?.() === 0;

/**
 * @param {string} message
 * @returns {never}
 */
export function stop(message) {
  console.error(message);
  process.exit(1);
}

/**
 * Backslashes before a quote are doubled, or the last of them would escape it.
 * @param {string} arg
 * @returns {string}
 */
export function quotedForWindows(arg) {
  return `"${arg.replace(/(\\*)"/g, '$1$1\\"').replace(/\\+$/, '$&$&')}"`;
}

/**
 * Runs a command in view of the user, and ends this process if it fails.
 * @param {string} command
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 * @returns {void}
 */
export function run(command, args, options = {}) {
  // On Windows, npm and the commands that it installs are batch files, which need a shell.
  const shell = process.platform === 'win32' && !command.endsWith('.exe');
  const quoted = shell ? args.map(quotedForWindows) : args;
  const { status, error } = spawnSync(command, quoted, { cwd: root, stdio: 'inherit', shell, ...options });
  if (error) stop(`Could not run ${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

/**
 * What a command prints, or nothing if it cannot be run.
 * @param {string} command
 * @param {string[]} args
 * @returns {string}
 */
export function outputOf(command, args) {
  return spawnSync(command, args, { encoding: 'utf8' }).stdout ?? '';
}
