import fs from 'node:fs';
import path from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { Preferences } from '../../../electron/storage/preferences';
import {
  backupPath,
  ChangedElsewhere,
  readProject,
  saveProject,
} from '../../../electron/storage/project-file';
import { Recovery } from '../../../electron/storage/recovery';
import { scratchFolder } from './folder';
import { projectOf } from './tables';

const [first, second, third] = [1, 2, 3].map((value) => projectOf({ Result: [value, 5, 7] }));
const opened = async (file) => (await readProject(file)).project;

async function savedOnce() {
  const file = path.join(scratchFolder(), 'line.driftline');
  return { file, fingerprint: await saveProject(file, first) };
}

/** Makes a call of the file system fail, as a disk or a virus scanner would. */
function failing(syscall, code, times) {
  const real = fs[syscall];
  return vi.spyOn(fs, syscall).mockImplementation((...args) => {
    if (times-- > 0) args.at(-1)(Object.assign(new Error(code), { code, syscall }));
    else real(...args);
  });
}

afterEach(() => vi.restoreAllMocks());

describe('saving', () => {
  test('keeps the previous version', async () => {
    const { file, fingerprint } = await savedOnce();
    await saveProject(file, second, { expected: fingerprint });
    expect(await opened(file)).toEqual(second);
    expect(await opened(backupPath(file))).toEqual(first);
  });

  test('never overwrites what another PC saved, even at the same size and time', async () => {
    const { file, fingerprint } = await savedOnce();
    const { atime, mtime } = fs.statSync(file);
    await saveProject(file, second);
    fs.utimesSync(file, atime, mtime);
    await expect(saveProject(file, third, { expected: fingerprint })).rejects.toThrow(ChangedElsewhere);
    expect(await opened(file)).toEqual(second);
  });

  test.each([
    ['write', 'ENOSPC', 'the disk is full'],
    ['open', 'EROFS', 'the disk is read-only'],
    ['open', 'EACCES', 'you do not have permission'],
    ['fsync', 'EHOSTUNREACH', 'network share cannot be reached'],
  ])('a failed %s (%s) names the cause and leaves the old file whole', async (syscall, code, cause) => {
    const { file } = await savedOnce();
    failing(syscall, code, Infinity);
    await expect(saveProject(file, second)).rejects.toThrow(
      new RegExp(`^line.driftline could not be saved: .*${cause}`),
    );
    vi.restoreAllMocks();
    expect(await opened(file)).toEqual(first);
    expect(fs.readdirSync(path.dirname(file))).toEqual(['line.driftline']);
  });

  test('a folder that has gone is named as the cause', async () => {
    const file = path.join(scratchFolder(), 'gone', 'line.driftline');
    await expect(saveProject(file, first)).rejects.toThrow('folder is not there');
  });

  test('a rename that a virus scanner holds up is tried again', async () => {
    const { file } = await savedOnce();
    const rename = failing('rename', 'EPERM', 3);
    await saveProject(file, second);
    expect(rename).toHaveBeenCalledTimes(5);
    expect(await opened(file)).toEqual(second);
  });
});

describe('the copy of unsaved work', () => {
  const work = { name: 'Line\n1', file: { path: 'line.driftline', fingerprint: 'abc' }, project: first };

  test('is found again', async () => {
    const folder = scratchFolder();
    await new Recovery(folder).keep(work);
    expect(await new Recovery(folder).find()).toEqual(work);
  });

  test('is gone after a discard, though its write was still under way', async () => {
    const recovery = new Recovery(scratchFolder());
    await Promise.all([recovery.keep(work), recovery.discard()]);
    expect(await recovery.find()).toBeNull();
  });
});

describe('preferences', () => {
  test('of format 1 open whole', () => {
    const folder = scratchFolder();
    const fixture = 'tests/fixtures/projects/preferences-1.json';
    fs.copyFileSync(fixture, path.join(folder, 'preferences.json'));
    expect(new Preferences(folder, expect.unreachable).values).toEqual(
      JSON.parse(fs.readFileSync(fixture, 'utf8')),
    );
  });

  test('that cannot be read are set aside, not overwritten', async () => {
    const folder = scratchFolder();
    fs.writeFileSync(path.join(folder, 'preferences.json'), '{"version": 2}');
    await new Preferences(folder, expect.unreachable).addRecent('a.driftline');
    const aside = fs.readdirSync(folder).find((name) => name.includes('unreadable'));
    expect(fs.readFileSync(path.join(folder, aside), 'utf8')).toBe('{"version": 2}');
    expect(new Preferences(folder, expect.unreachable).values.recent).toEqual(['a.driftline']);
  });
});
