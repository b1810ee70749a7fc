import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { quotedForWindows } from '../../build/setup/commands.js';
import { actionsScript, begin, driftline, nodeExe, onDriveZ, root, runOnWindows, shareFolder } from './wine';

const KNOWN = ['--target', '10', '--sigma', '1'];

function folderWithResults(...parts) {
  const folder = shareFolder(...parts);
  fs.writeFileSync(folder.here('résultats 1.csv'), 'Result\r\n10\r\n11\r\n13\r\n12\r\n');
  return folder;
}

/** Runs this line as a batch file. */
function batch({ here, on }, line) {
  fs.writeFileSync(here('run.cmd'), `@${line}\r\n`);
  return runOnWindows('cmd', ['/c', on('Q:', 'run.cmd')]);
}

test('the installation verifies', async () => {
  const { status, stdout } = await driftline('verify');
  expect(stdout).toMatch(/passed/i);
  expect(status).toBe(0);
});

test('a chart is read and exported under a long path with spaces and accents', async () => {
  const { on, here } = folderWithResults('Contrôle qualité', 'x'.repeat(130), 'y'.repeat(130));
  const names = ['σ chart.svg', 'σ chart.xlsx', 'σ chart.driftline'];
  const outs = names.flatMap((name) => ['--out', on('S:', name)]);
  const made = await driftline('chart', on('Q:', 'résultats 1.csv'), ...KNOWN, ...outs);
  expect(made).toMatchObject({ status: 0, stderr: '' });
  expect(fs.readdirSync(here()).sort()).toEqual(['résultats 1.csv', ...names].sort());
  const { stdout } = await driftline('chart', on('Q:', names[2]), '--json');
  // With k = 0.5 the upper sum gains each result less 10.5, and never falls below 0.
  expect(JSON.parse(stdout).points.map(({ upper }) => upper)).toEqual([0, 0.5, 3, 4.5]);
});

test('an export over a file that is open in a spreadsheet is refused, and leaves nothing behind', async () => {
  const { on, here } = folderWithResults();
  fs.writeFileSync(here('out.csv'), 'old');
  const release = await begin('hold', on('Q:', 'out.csv'), 'alone');
  const { status, stderr } = await driftline(
    'chart',
    on('Q:', 'résultats 1.csv'),
    ...KNOWN,
    '--out',
    on('Q:', 'out.csv'),
  );
  await release();
  expect([status, stderr.trim()]).toEqual([2, 'out.csv could not be saved: another program has it locked.']);
  expect(fs.readFileSync(here('out.csv'), 'utf8')).toBe('old');
  expect(fs.readdirSync(here())).toHaveLength(2);
});

test('the installed launcher passes on arguments, output and the exit status', async () => {
  const folder = shareFolder();
  const installed = (...names) => folder.here('Program Files', ...names);
  fs.cpSync(path.join(root, 'build/launchers/driftline.cmd'), installed('bin/driftline.cmd'));
  // Node stands in for Electron run as Node, and a folder for its archive.
  fs.symlinkSync(nodeExe, installed('Driftline.exe'));
  fs.cpSync(path.join(root, 'dist'), installed('resources/app.asar/dist'), { recursive: true });
  fs.writeFileSync(folder.here('my results.csv'), 'Result\n10\n11\n19\n');
  const launcher = `"${folder.on('Q:', 'Program Files', 'bin', 'driftline.cmd')}"`;
  const charted = await batch(
    folder,
    `${launcher} chart "${folder.on('Q:', 'my results.csv')}" ${KNOWN.join(' ')}`,
  );
  expect(charted).toMatchObject({ status: 0, stdout: expect.stringContaining('σ'), stderr: '' });
  const refused = await batch(folder, `${launcher} chart nothing.csv`);
  expect(refused).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^nothing.csv could not be read/),
  });
});

test('the build’s arguments arrive whole through the shell, even one that ends in a backslash', async () => {
  const args = ['--prefix=C:\\My lab\\', 'C:\\a\\b', 'last'];
  const words = [onDriveZ(nodeExe), onDriveZ(actionsScript), 'echo', ...args];
  const { stdout } = await batch(shareFolder(), words.map(quotedForWindows).join(' '));
  expect(JSON.parse(stdout)).toEqual({ value: args });
});
