import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { isRoot, outputOf, run, stop } from './commands.js';

/** @typedef {{ name: string, isPresent: () => boolean }} SystemPackage */

/** @type {(name: string, file: string) => SystemPackage} */
const library = (name, file) => ({
  name,
  isPresent: () => outputOf('/sbin/ldconfig', ['-p']).includes(file),
});

/** @type {(name: string, command: string) => SystemPackage} */
export const tool = (name, command) => ({
  name,
  isPresent: () => outputOf('sh', ['-c', `command -v ${command}`]) !== '',
});

/** @type {(name: string, language: string) => SystemPackage} */
const font = (name, language) => ({
  name,
  isPresent: () => outputOf('fc-list', [`:lang=${language}`]) !== '',
});

export const toRun = [
  library('libgtk-3-0', 'libgtk-3.so.0'),
  library('libnss3', 'libnss3.so'),
  library('libgbm1', 'libgbm.so.1'),
  library('libasound2', 'libasound.so.2'),
  library('libcups2', 'libcups.so.2'),
  tool('fontconfig', 'fc-list'),
  font('fonts-dejavu-core', 'en'),
];

const POPPLER_TOOLS = ['pdftotext', 'pdfinfo', 'pdfimages', 'pdftoppm'];

/** The tests read printed pages back, some with Chinese names on them. */
export const toTest = [tool('poppler-utils', 'pdftotext'), font('fonts-wqy-microhei', 'zh-cn')];

export const wine = [
  tool('wine', 'wine'),
  {
    name: 'wine64',
    isPresent: () => existsSync('/usr/lib/wine/wine64') || outputOf('sh', ['-c', 'command -v wine64']) !== '',
  },
];

export const virtualDisplay = [tool('xvfb', 'xvfb-run'), tool('xauth', 'xauth')];

/** @returns {boolean} */
export function hasDisplay() {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}

/**
 * Off Linux nothing is installed for the user, who is told before the tests begin and not by one that fails.
 * @returns {void}
 */
export function ensurePoppler() {
  if (process.platform === 'linux') return;
  // Git for Windows brings a pdftotext of its own, and none of the others.
  const missing = POPPLER_TOOLS.filter((command) => spawnSync(command, ['-v']).error);
  if (missing.length === 0) return;
  const line = process.platform === 'win32' ? 'conda install -c conda-forge poppler' : 'brew install poppler';
  stop(
    `The tests read PDFs back with Poppler, and its ${missing.join(', ')} could not be found.\n` +
      `Install it, put its commands on the PATH and try again. One way:\n\n  ${line}\n`,
  );
}

/**
 * Installs what is missing when root on Debian; anyone else is given the line to run.
 * @param {SystemPackage[]} packages
 * @returns {void}
 */
export function ensureSystemPackages(packages) {
  if (process.platform !== 'linux') return;
  const missing = packages.filter((wanted) => !wanted.isPresent()).map(({ name }) => name);
  if (missing.length === 0) return;
  const install = ['install', '-y', '--no-install-recommends', ...missing];
  if (!isRoot || !existsSync('/etc/debian_version')) {
    stop(
      'Some system packages are missing. Install them (these are their Debian names) and try again:\n\n' +
        `  sudo apt-get update && sudo apt-get ${install.join(' ')}\n`,
    );
  }
  console.log(`Installing system packages: ${missing.join(', ')}`);
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  run('apt-get', ['update', '-qq'], { env });
  // A machine that has just started is often still installing its own updates.
  run('apt-get', [...install, '-qq', '-o', 'DPkg::Lock::Timeout=300'], { env });
}
