import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { listsOwnEntry } from '../../../electron/files/access-list';
import { writeSafely } from '../../../electron/files/write-safely';
import { OpenMark } from '../../../electron/storage/open-mark';
import { backupPath, readProject, saveProject } from '../../../electron/storage/project-file';
import { failing, interceptFiles, systemError } from './faults';
import { scratchFolder } from './folder';
import { projectOf } from './tables';

const textOf = (file) => fs.readFileSync(file, 'utf8');
const succeeds = (command, ...args) => spawnSync(command, args).status === 0;

function oldFile(folder = scratchFolder()) {
  const file = path.join(folder, 'results.csv');
  fs.writeFileSync(file, 'old results');
  return file;
}

function smallDisk(skip) {
  const folder = scratchFolder();
  skip(
    !succeeds('mount', '-t', 'tmpfs', '-o', 'size=64k', 'tmpfs', folder),
    'Only root on Linux can mount a small disk.',
  );
  onTestFinished(() => void succeeds('umount', folder));
  return folder;
}

function folderThatKeepsAll(skip) {
  const folder = scratchFolder();
  skip(!succeeds('chattr', '+a', folder), 'Only root on Linux can make a folder refuse deletion.');
  onTestFinished(() => void succeeds('chattr', '-a', folder));
  return folder;
}

afterEach(() => vi.restoreAllMocks());

describe('on a disk that is really full', () => {
  test.for(['replaced', 'written in place'])(
    'a file that is %s is refused and kept',
    async (how, { skip }) => {
      const folder = smallDisk(skip);
      const file = oldFile(folder);
      // A file with two names can only be written in place.
      if (how !== 'replaced') fs.linkSync(file, path.join(folder, 'other name.csv'));
      const before = fs.readdirSync(folder);
      await expect(writeSafely(file, 'x'.repeat(200_000))).rejects.toThrow(
        'results.csv could not be saved: the disk is full.',
      );
      expect(textOf(file)).toBe('old results');
      expect(fs.readdirSync(folder)).toEqual(before);
    },
  );
});

test('a folder that really refuses deletion takes saves and exports, and gathers no copies', async ({
  skip,
}) => {
  const folder = folderThatKeepsAll(skip);
  const elsewhere = scratchFolder();
  vi.spyOn(os, 'tmpdir').mockReturnValue(elsewhere);
  const file = path.join(folder, 'line.driftline');
  const versions = [40, 3, 20].map((count) => projectOf({ Result: new Array(count).fill(count) }));
  let expected;
  for (const project of versions) {
    const mark = new OpenMark(file);
    expect(await mark.place()).toEqual({});
    expected = await saveProject(file, project, { expected });
    await writeSafely(path.join(folder, 'results.csv'), expected);
    await mark.remove();
  }
  expect((await readProject(file)).project).toEqual(versions[2]);
  expect((await readProject(backupPath(file))).project).toEqual(versions[1]);
  const filled = fs.readdirSync(folder).filter((name) => textOf(path.join(folder, name)) !== '');
  expect(filled.sort()).toEqual(['line.driftline', 'line.driftline.bak', 'results.csv']);
  expect(fs.readdirSync(folder)).toHaveLength(5);
  expect(fs.readdirSync(elsewhere)).toEqual([]);
});

test('when a virus scanner holds up the rename, only the rename is tried again', async () => {
  const file = oldFile();
  const made = [];
  interceptFiles(async ({ name, proceed }) => {
    if (['rename', 'handle.write'].includes(name)) made.push(name);
    if (name === 'rename' && made.length <= 4) throw systemError('EPERM');
    return proceed();
  });
  await writeSafely(file, 'new');
  expect(made).toEqual(['handle.write', 'rename', 'rename', 'rename', 'rename']);
  expect(textOf(file)).toBe('new');
});

test('where only the file itself may not be replaced, it is written in place', async () => {
  const file = oldFile();
  failing(['rename'], 'EPERM');
  await writeSafely(file, 'new');
  expect(textOf(file)).toBe('new');
  expect(fs.readdirSync(path.dirname(file))).toEqual(['results.csv']);
});

test('the longest name that a disk takes can be saved', async () => {
  const file = path.join(scratchFolder(), `${'a'.repeat(251)}.csv`);
  await writeSafely(file, 'new');
  expect(textOf(file)).toBe('new');
});

describe.skipIf(process.platform === 'win32')('a saved file keeps', () => {
  test('its permissions', async () => {
    const file = oldFile();
    fs.chmodSync(file, 0o662);
    await writeSafely(file, 'new');
    expect(fs.statSync(file).mode & 0o777).toBe(0o662);
  });

  test.for([true, false])('its owner (whether it can be given away: %s)', async (canGive, { skip }) => {
    skip(process.getuid() !== 0, 'Only root can make a file that is someone else’s.');
    const file = oldFile();
    fs.chownSync(file, 1234, 5678);
    if (!canGive) failing(['chown'], 'EPERM');
    await writeSafely(file, 'new');
    expect(fs.statSync(file)).toMatchObject({ uid: 1234, gid: 5678, size: 3 });
  });

  test.each(['symlinkSync', 'linkSync'])('the links to it (%s)', async (makeLink) => {
    const file = oldFile();
    const link = path.join(scratchFolder(), 'link.csv');
    fs[makeLink](file, link);
    await writeSafely(link, 'new');
    expect(textOf(file)).toBe('new');
  });
});

test.each([
  [
    'Q:\\QC\\a (1).csv NT-AUTORITÄT\\SYSTEM:(I)(F)\r\n  LAB\\Analysts:(I)(RX,W)\r\n\r\n1 Dateien verarbeitet\r\n',
    false,
  ],
  ['Q:\\QC\\a.csv LAB\\Auditors:(R)\r\n  LAB\\Analysts:(I)(M)\r\n', true],
  ['Q:\\QC\\a.csv LAB\\Analysts:(I)(M)\r\n  LAB\\Trainees:(DENY)(W)\r\n', true],
])('the Windows access list %j has an entry of its own: %s', (listing, hasOwn) => {
  expect(listsOwnEntry(listing)).toBe(hasOwn);
});
