// The Nodes that users run and this PC does not have, as conda-forge builds them.
import fs from 'node:fs';
import path from 'node:path';
import { root, run, stop } from './commands.js';
import { tool } from './system-packages.js';

/** @typedef {{ version: string, platform: string, executable: string }} OtherNode */

/** @type {OtherNode} */
export const windowsNode = { version: '20.20', platform: 'win-64', executable: 'node.exe' };

/**
 * Electron 45 carries this major version.
 * @type {OtherNode}
 */
export const node24 = { version: '24', platform: 'linux-64', executable: 'bin/node' };

/**
 * @param {OtherNode} wanted
 * @param {string} folder
 * @returns {void}
 */
function install({ version, platform }, folder) {
  if (!tool('micromamba', 'micromamba').isPresent()) {
    stop(
      `Node ${version} for ${platform} is installed from conda-forge with micromamba, which could not be found.\n` +
        'Install micromamba, put it on the PATH and try again.',
    );
  }
  console.log(`Installing Node ${version} for ${platform} from conda-forge (once).`);
  // micromamba refuses a folder that an interrupted install has left.
  fs.rmSync(folder, { recursive: true, force: true });
  const source = ['--override-channels', '--channel', 'conda-forge', '--platform', platform];
  run('micromamba', ['create', '--yes', '--quiet', '--prefix', folder, ...source, `nodejs=${version}`]);
}

/**
 * @param {OtherNode} wanted
 * @returns {string} the path of its executable, installed if need be
 */
export function ensureNode(wanted) {
  if (process.platform !== 'linux' || process.arch !== 'x64')
    stop(`Tests with Node ${wanted.version} for ${wanted.platform} run on Linux x64 only.`);
  const folder = path.join(root, '.cache', `node-${wanted.version}-${wanted.platform}`);
  const executable = path.join(folder, wanted.executable);
  if (!fs.existsSync(executable)) install(wanted, folder);
  return executable;
}
