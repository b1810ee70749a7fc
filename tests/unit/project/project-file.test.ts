import fs from 'node:fs';
import path from 'node:path';
import { templateSchema } from '@shared/schema/template';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { Preferences } from '../../../electron/storage/preferences';
import {
  backupPath,
  ChangedElsewhere,
  readProject,
  saveProject,
} from '../../../electron/storage/project-file';
import { Recovery } from '../../../electron/storage/recovery';
import { Templates } from '../../../electron/storage/templates';
import { failing, systemError } from './faults';
import { scratchFolder } from './folder';
import { projectOf } from './tables';

const [first, second, third] = [1, 2, 3].map((value) => projectOf({ Result: [value, 5, 7] }));
const opened = async (file) => (await readProject(file)).project;

async function savedOnce() {
  const file = path.join(scratchFolder(), 'line.driftline');
  return { file, fingerprint: await saveProject(file, first) };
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
    ['handle.write', 'ENOSPC', 'the disk is full'],
    ['open', 'EROFS', 'the disk is read-only'],
    ['open', 'EACCES', 'you do not have permission'],
    ['handle.sync', 'EHOSTUNREACH', 'network share cannot be reached'],
  ])('a failed %s (%s) names the cause and leaves the old file whole', async (syscall, code, cause) => {
    const { file } = await savedOnce();
    failing([syscall], code);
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
});

describe('the copy of unsaved work', () => {
  const work = { name: 'Line\n1', file: { path: 'line.driftline', fingerprint: 'abc' }, project: first };

  test('is found again', async () => {
    const folder = scratchFolder();
    await new Recovery(folder).keep(work);
    expect(await new Recovery(folder).find()).toEqual(work);
  });

  test('is neither replaced nor discarded if it could not be read', async () => {
    const folder = scratchFolder();
    await new Recovery(folder).keep(work);
    const text = fs.readFileSync(path.join(folder, 'unsaved-work'), 'utf8');
    const recovery = new Recovery(folder);
    failing(['readFile'], 'EIO', 1);
    await expect(recovery.find()).rejects.toThrow('could not be read');
    await recovery.discard();
    expect(fs.readdirSync(folder).map((name) => fs.readFileSync(path.join(folder, name), 'utf8'))).toEqual([
      text,
    ]);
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

describe('while another program holds', () => {
  const hold = () =>
    vi.spyOn(fs, 'readFileSync').mockImplementation(() => {
      throw systemError('EBUSY');
    });

  test('the preferences, they are not written over, and changes made meanwhile are added to them', async () => {
    const folder = scratchFolder();
    await new Preferences(folder, expect.unreachable).update({ theme: 'dark', recent: ['a'] });
    const held = hold();
    const onFailure = vi.fn();
    const preferences = new Preferences(folder, onFailure);
    await preferences.addRecent('b');
    expect(onFailure.mock.calls[0][0].message).toContain('another program has it locked');
    held.mockRestore();
    expect(new Preferences(folder, onFailure).values).toMatchObject({ theme: 'dark', recent: ['a'] });
    await preferences.addRecent('c');
    expect(new Preferences(folder, onFailure).values).toMatchObject({
      theme: 'dark',
      recent: ['c', 'b', 'a'],
    });
  });

  test('the templates for a moment, a new one joins them', async () => {
    const file = path.join(scratchFolder(), 'templates.json');
    const named = (name) => templateSchema.parse({ name, chartFormat: {} });
    await new Templates(file).save(named('Mine'));
    const held = hold();
    const templates = new Templates(file);
    expect(templates.names()).toEqual([]);
    const saving = templates.save(named('New'));
    setTimeout(() => held.mockRestore(), 20);
    await saving;
    expect(new Templates(file).names()).toEqual(['Mine', 'New']);
  });
});
