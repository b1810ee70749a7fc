import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { Refusal } from '@shared/refusal';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { LeftDamaged } from '../../../electron/files/overwrite-file';
import { backupPath, readProject, saveProject } from '../../../electron/storage/project-file';
import { serialiseProject } from '../../../electron/storage/project-format';
import { Recovery } from '../../../electron/storage/recovery';
import { interceptFiles, systemError, withoutDeleting } from './faults';
import { scratchFolder } from './folder';
import { projectOf } from './tables';

// The old version is the longer, so that a write in place must also cut the file.
const older = projectOf({ Result: [1, 5, 7, 9, 11, 13] });
const newer = projectOf({ Result: [2, 5, 7] });
const [OLD, NEW] = [older, newer].map((project) => serialiseProject(project));
const textOf = (file) => (fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : undefined);

beforeEach(() => void vi.spyOn(os, 'tmpdir').mockReturnValue(scratchFolder()));
afterEach(() => vi.restoreAllMocks());

const FOLDERS = {
  'an ordinary folder': (_folder, { proceed }) => proceed(),
  'a folder that refuses deletion': withoutDeleting,
};

/**
 * Runs `attempt` with its first file operation failing, then its second, and so on until it runs out of them.
 * A write that fails has put half of its bytes on the disk. Answers with the operations that were made to fail.
 */
async function atEachOperation(
  { code, isLasting, inFolder = FOLDERS['an ordinary folder'] },
  prepare,
  attempt,
  check,
) {
  const failed = [];
  for (let target = 0; failed.length === target; target++) {
    const folder = scratchFolder();
    const prepared = await prepare(folder);
    let count = 0;
    const stop = interceptFiles(async (operation) => {
      const { name, args, proceed } = operation;
      const place = count++;
      if (place < target || (place > target && !isLasting)) return inFolder(folder, operation);
      if (place === target) failed.push(name);
      if (place === target && name === 'handle.write') await proceed(args[0], args[1], args[2] >> 1, args[3]);
      throw systemError(code);
    });
    const outcome = await attempt(prepared).then(
      (value) => ({ value }),
      (error) => ({ error }),
    );
    stop();
    if (outcome.error) {
      expect(outcome.error, failed.at(-1)).toBeInstanceOf(Refusal);
      expect(outcome.error.message).not.toMatch(new RegExp(`${code}|raw system text`));
    }
    await check(prepared, outcome);
  }
  return failed;
}

async function savedOnce(folder) {
  const file = path.join(folder, 'line.driftline');
  return { folder, file, expected: await saveProject(file, older) };
}

const saveAgain = ({ file, expected }) => saveProject(file, newer, { expected });

describe.each(Object.entries(FOLDERS))('saving in %s', (_name, inFolder) => {
  test('a single fault at any operation leaves the new version, or a refusal and the old one', async () => {
    const failed = await atEachOperation(
      { code: 'ENOSPC', inFolder },
      savedOnce,
      saveAgain,
      ({ folder, file }, { error }) => {
        expect(textOf(file)).toBe(error ? OLD : NEW);
        if (error) expect(error.message).toBe('line.driftline could not be saved: the disk is full.');
        else expect(textOf(backupPath(file))).toBe(OLD);
        const strays = fs
          .readdirSync(folder)
          .filter((name) => ![OLD, NEW, ''].includes(textOf(path.join(folder, name))));
        expect(strays).toEqual([]);
      },
    );
    expect(failed).toEqual(
      expect.arrayContaining(['readFile', 'open', 'handle.write', 'handle.sync', 'handle.close']),
    );
  });

  test('a share that drops at any operation leaves a whole version, and says if the file is not one', async () => {
    const fault = { code: 'ECONNRESET', isLasting: true, inFolder };
    let damaged = 0;
    await atEachOperation(fault, savedOnce, saveAgain, ({ file }, { error }) => {
      if (error) expect(error.message).toContain('network share cannot be reached');
      if (!(error instanceof LeftDamaged)) return expect(textOf(file)).toBe(error ? OLD : NEW);
      damaged++;
      expect([textOf(error.safeCopy), textOf(backupPath(file))]).toEqual([OLD, OLD]);
      expect(error.message).toContain(error.safeCopy);
    });
    expect(damaged > 0).toBe(inFolder === withoutDeleting);
  });

  test('a first save that fails at any operation leaves no part of a project', async () => {
    const prepare = (folder) => path.join(folder, 'line.driftline');
    const attempt = (file) => saveProject(file, newer);
    await atEachOperation({ code: 'EIO', inFolder }, prepare, attempt, (file, { error }) =>
      expect(textOf(file) ?? '').toBe(error ? '' : NEW),
    );
  });

  test('a disk that takes a few bytes at a time gets them all', async () => {
    const saved = await savedOnce(scratchFolder());
    interceptFiles((operation) => {
      const [bytes, from, length, position] = operation.args;
      if (operation.name === 'handle.write')
        return operation.proceed(bytes, from, Math.min(length, 100), position);
      return inFolder(saved.folder, operation);
    });
    await saveAgain(saved);
    expect([textOf(saved.file), textOf(backupPath(saved.file))]).toEqual([NEW, OLD]);
  });
});

describe('opening', () => {
  const open = ({ file }) => readProject(file);

  test('a fault at any operation is refused in words, and never taken for damage', async () => {
    const failed = await atEachOperation(
      { code: 'ECONNRESET' },
      savedOnce,
      open,
      (_saved, { value, error }) => {
        if (!error) return expect(value.project).toEqual(older);
        expect(error.message).toBe(
          'line.driftline could not be read: the drive or network share cannot be reached.',
        );
      },
    );
    expect(failed).toEqual(['stat', 'readFile']);
  });

  test('a file that is held for a moment at any operation opens', async () => {
    await atEachOperation({ code: 'EBUSY' }, savedOnce, open, (_saved, { value }) =>
      expect(value.project).toEqual(older),
    );
  });
});

test('a fault at any operation of copying unsaved work leaves the last copy or the new one', async () => {
  const workOn = (project) => ({ name: 'Line', file: null, project });
  async function prepare(folder) {
    await new Recovery(folder).keep(workOn(older));
    return folder;
  }
  const attempt = (folder) => new Recovery(folder).keep(workOn(newer));
  await atEachOperation({ code: 'ENOSPC', isLasting: true }, prepare, attempt, async (folder, { error }) =>
    expect(await new Recovery(folder).find()).toEqual(workOn(error ? older : newer)),
  );
});
