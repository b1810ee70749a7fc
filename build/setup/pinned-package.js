import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { run, stop } from './commands.js';

/**
 * Fetches an npm package that is no dependency, checks it and unpacks it.
 * @param {string} source its name and version
 * @param {string} integrity
 * @param {string} scratch an empty folder
 * @returns {string} the folder that holds the package's files
 */
export function unpackPinned(source, integrity, scratch) {
  run('npm', ['pack', source, '--loglevel=error'], { cwd: scratch });
  const tarball = path.join(scratch, fs.readdirSync(scratch)[0]);
  const found = `sha512-${createHash('sha512').update(fs.readFileSync(tarball)).digest('base64')}`;
  if (found !== integrity) stop(`${source} does not match its pinned checksum, so it was not used.`);
  run('tar', ['-xzf', tarball], { cwd: scratch });
  return path.join(scratch, 'package');
}
