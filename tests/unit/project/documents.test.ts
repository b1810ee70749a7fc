import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { Session } from '../../../electron/project/session';
import { guardClosing } from '../../../electron/shell/closing';
import { startAutosave } from '../../../electron/shell/autosave';
import { Documents } from '../../../electron/shell/documents';
import { Preferences } from '../../../electron/storage/preferences';
import { backupPath, readProject, saveProject } from '../../../electron/storage/project-file';
import { Recovery } from '../../../electron/storage/recovery';
import { interceptFiles, systemError, withoutDeleting } from './faults';
import { scratchFolder } from './folder';
import { projectOf } from './tables';

// Only the system's dialogs and the window are stood in for, so that the timing of each file operation can be chosen.
const user = vi.hoisted(() => ({ asked: [], buttons: [], files: [] }));
vi.mock('electron', () => ({ app: { addRecentDocument() {}, quit() {} } }));
vi.mock('../../../electron/shell/dialogs', () => ({
  async ask(_window, message, _detail, buttons) {
    user.asked.push(message);
    const button = user.buttons.shift();
    expect(buttons, message).toContain(button);
    return button;
  },
  chooseToSave: async () => user.files.shift() ?? null,
  rememberFolder() {},
  safeFileName: (name) => name,
}));

const [A, B, EDITED, EDITED_AGAIN] = [1, 2, 3, 4].map((value) => projectOf({ Result: [value, 5, 7] }));
const firstResult = (project) => project.datasets[0].table.columns[0].values[0];
const savedIn = async (file) => firstResult((await readProject(file)).project);

let folder, fileA, fileB;

/** Driftline on one PC. */
function startApp() {
  const profile = scratchFolder();
  const listeners = {};
  const notices = [];
  const window = {
    webContents: { on: () => window.webContents },
    on: (name, listener) => (listeners[name] = listener),
    hide() {},
    destroy: vi.fn(),
    getNormalBounds: () => ({ x: 0, y: 0, width: 900, height: 600 }),
    isMaximized: () => false,
  };
  function send(name, payload) {
    if (name === 'notice') notices.push(payload.text);
    if (name === 'typing:settle') documents.typing.handlers['typing:settled']({ ...payload, unfinished: [] });
  }
  const session = new Session();
  const context = { session, window, send, preferences: new Preferences(profile, () => {}) };
  const documents = new Documents(context);
  const edit = (project) => session.edit({ label: 'Edit' }, () => project);
  return { context, session, documents, window, listeners, notices, profile, edit };
}

async function appWith(file) {
  const app = startApp();
  await app.documents.open(file);
  return app;
}

/** Holds up the first such operation until `release` is called. */
function holdUp(wantedName, wantedFile) {
  const held = {};
  const released = new Promise((resolve) => (held.release = resolve));
  held.reached = new Promise((reach) =>
    interceptFiles(async ({ name, file, args, proceed }) => {
      if (name === wantedName && [file, args[1]].includes(wantedFile)) {
        reach();
        await released;
      }
      return proceed();
    }),
  );
  return held;
}

function markFrom(file, changes) {
  const mark = {
    id: 'x',
    who: 'analyst',
    pc: 'LAB-2',
    pid: 1,
    when: '2026-03-02T08:15:00+00:00',
    renewed: Date.now(),
  };
  fs.writeFileSync(`${file}.lock`, JSON.stringify({ ...mark, ...changes }));
}

beforeEach(async () => {
  Object.assign(user, { asked: [], buttons: [], files: [] });
  folder = scratchFolder();
  [fileA, fileB] = ['A', 'B'].map((name) => path.join(folder, `${name}.driftline`));
  await saveProject(fileA, A);
  await saveProject(fileB, B);
});

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  expect(user.buttons, 'questions that were never asked').toEqual([]);
});

describe('one at a time', () => {
  test('an edit and a Save during a slow Open go to the project that they were meant for', async () => {
    const { documents, session, edit } = await appWith(fileA);
    const slow = holdUp('readFile', fileB);
    const opening = documents.open(fileB);
    await slow.reached;
    edit(EDITED);
    const saving = documents.save();
    user.buttons = ['Save'];
    slow.release();
    await Promise.all([opening, saving]);
    expect(user.asked).toEqual(['Save the changes to A?']);
    expect([await savedIn(fileA), await savedIn(fileB)]).toEqual([3, 2]);
    expect(fs.existsSync(backupPath(fileB))).toBe(false);
    expect([session.name, firstResult(session.project), documents.work.file.path]).toEqual(['B', 2, fileB]);
  });

  test.each([
    ['Open', (documents) => documents.open(fileB), 'B'],
    ['New', (documents) => documents.startNew(), 'Untitled'],
  ])('%s waits for a slow Save', async (_name, leave, name) => {
    const { documents, session, edit } = await appWith(fileA);
    edit(EDITED);
    const slow = holdUp('rename', fileA);
    const saving = documents.save();
    await slow.reached;
    const leaving = leave(documents);
    slow.release();
    await Promise.all([saving, leaving]);
    expect(user.asked).toEqual([]);
    expect([session.name, session.dirty, await savedIn(fileA)]).toEqual([name, false, 3]);
    expect(documents.work.file?.path).not.toBe(fileA);
  });

  test('an edit made while Close is saving is asked about too', async () => {
    const { documents, edit } = await appWith(fileA);
    edit(EDITED);
    const slow = holdUp('rename', fileA);
    user.buttons = ['Save', 'Save'];
    const closing = documents.close(async () => {});
    await slow.reached;
    edit(EDITED_AGAIN);
    slow.release();
    await closing;
    expect(await savedIn(fileA)).toBe(4);
  });

  test('opening the open project and saving when asked shows what was saved', async () => {
    const { documents, session, edit } = await appWith(fileA);
    edit(EDITED);
    user.buttons = ['Save'];
    await documents.open(fileA);
    expect([firstResult(session.project), session.dirty]).toEqual([3, false]);
    expect(fs.existsSync(`${fileA}.lock`)).toBe(true);
  });
});

test('with a fault at any file operation of Open, one project or the other is open, under its own path', async () => {
  const outcomes = new Set();
  for (let target = 0, count = 1; target < count; target++) {
    const { documents, session } = await appWith(fileA);
    count = 0;
    const stop = interceptFiles(async ({ proceed }) => {
      if (count++ === target) throw systemError('ECONNRESET');
      return proceed();
    });
    const problem = await documents.open(fileB).catch((error) => error.message);
    stop();
    count = Math.max(count, problem ? target + 2 : 0);
    outcomes.add([problem, session.name, firstResult(session.project), documents.work.file.path].join());
    for (const file of [fileA, fileB]) fs.rmSync(`${file}.lock`, { force: true });
  }
  const refusal = 'B.driftline could not be read: the drive or network share cannot be reached.';
  expect([...outcomes]).toEqual([`${refusal},A,1,${fileA}`, `,B,2,${fileB}`]);
});

test('after a share dropped in the middle of a write in place, the next Save mends the file and keeps the backup', async () => {
  vi.spyOn(os, 'tmpdir').mockReturnValue(scratchFolder());
  const { documents, session, edit } = await appWith(fileA);
  edit(EDITED);
  const stop = interceptFiles(async (operation) => {
    if (operation.name !== 'handle.write' || operation.file !== fileA)
      return withoutDeleting(folder, operation);
    await operation.proceed(Buffer.from('torn'), 0, 4, 0);
    throw systemError('ECONNRESET');
  });
  user.buttons = ['Cancel'];
  expect(await documents.save()).toBe(false);
  stop();
  expect(user.asked).toEqual([expect.stringContaining('It may now be damaged')]);
  expect(session.dirty).toBe(true);
  expect(await documents.save()).toBe(true);
  expect([await savedIn(fileA), await savedIn(backupPath(fileA))]).toEqual([3, 1]);
});

describe('two PCs', () => {
  test('the second is told who has the project, and read-only does not write to it', async () => {
    markFrom(fileA);
    user.buttons = ['Open Read-Only', 'Cancel'];
    const { documents, notices, edit } = await appWith(fileA);
    expect(user.asked[0]).toMatch(
      /^A.driftline is open elsewhere: analyst on LAB-2 has had it since .*08:15\.$/,
    );
    edit(EDITED);
    expect(notices).toEqual([expect.stringContaining('read-only while analyst on LAB-2 has it')]);
    expect(await documents.save()).toBe(false);
    expect(await savedIn(fileA)).toBe(1);

    fs.rmSync(`${fileA}.lock`);
    expect(await documents.save()).toBe(true);
    expect([await savedIn(fileA), documents.sharing.isReadOnly]).toEqual([3, false]);
  });

  test('a reader whose Save meets the holder’s changes leaves them, and no mark', async () => {
    markFrom(fileA);
    user.buttons = ['Open Read-Only', 'Cancel'];
    const { documents, edit } = await appWith(fileA);
    edit(EDITED);
    await saveProject(fileA, EDITED_AGAIN);
    fs.rmSync(`${fileA}.lock`);
    expect(await documents.save()).toBe(false);
    expect(user.asked[1]).toContain('changed elsewhere');
    expect([await savedIn(fileA), fs.existsSync(`${fileA}.lock`)]).toEqual([4, false]);
  });

  test('the mark follows the open project, and a reader leaves the holder’s alone', async () => {
    const marks = () => fs.readdirSync(folder).filter((name) => name.endsWith('.lock'));
    const first = await appWith(fileA);
    user.buttons = ['Open Read-Only'];
    await (await appWith(fileA)).documents.startNew();
    expect(marks()).toEqual(['A.driftline.lock']);
    first.edit(EDITED);
    user.buttons = ['Cancel'];
    await first.documents.open(fileB);
    expect(marks()).toEqual(['A.driftline.lock']);
    user.files = [path.join(folder, 'C.driftline')];
    await first.documents.saveAs();
    expect(marks()).toEqual(['C.driftline.lock']);
    await first.documents.startNew();
    expect(marks()).toEqual([]);
  });

  test.each([
    ['another PC, an hour ago', () => ({ renewed: Date.now() - 3_600_000 })],
    ['a process of this PC that has gone', () => ({ pc: os.hostname(), pid: 2 ** 30 })],
  ])('a mark left by %s is taken over, with a word', async (_name, changes) => {
    markFrom(fileA, changes());
    const { documents, notices } = await appWith(fileA);
    expect(documents.sharing.isReadOnly).toBe(false);
    expect(notices).toEqual([expect.stringMatching(/^analyst on .* did not close it/)]);
  });

  test('a torn mark is passed over', async () => {
    fs.writeFileSync(`${fileA}.lock`, '{"who":');
    expect((await appWith(fileA)).notices).toEqual([]);
  });

  test('a project that stays open keeps its mark alive, and learns when another PC insists', async () => {
    vi.useFakeTimers({ toFake: ['Date', 'setInterval'] });
    const first = await appWith(fileA);
    vi.setSystemTime(Date.now() + 3_600_000);
    const anHourOn = Date.now();
    vi.advanceTimersToNextTimer();
    await vi.waitFor(() =>
      expect(JSON.parse(fs.readFileSync(`${fileA}.lock`, 'utf8')).renewed).toBeGreaterThan(anHourOn),
    );
    user.buttons = ['Edit Anyway'];
    await appWith(fileA);
    vi.advanceTimersToNextTimer();
    await vi.waitFor(() =>
      expect(first.notices).toEqual([expect.stringContaining('It is now read-only here')]),
    );
  });
});

describe('when Windows signs out', () => {
  async function guardedApp() {
    const app = await appWith(fileA);
    const { context, documents, profile } = app;
    guardClosing(context, documents, await startAutosave(context, documents, new Recovery(profile)));
    return app;
  }

  test('it is held up only for unsaved work, which is asked about', async () => {
    const { listeners, window, edit } = await guardedApp();
    const preventDefault = vi.fn();
    listeners['query-session-end']({ preventDefault });
    expect(preventDefault).not.toHaveBeenCalled();
    edit(EDITED);
    user.buttons = ['Save'];
    listeners['query-session-end']({ preventDefault });
    expect(preventDefault).toHaveBeenCalled();
    await vi.waitFor(() => expect(window.destroy).toHaveBeenCalled(), { timeout: 20_000 });
    expect([await savedIn(fileA), fs.existsSync(`${fileA}.lock`)]).toEqual([3, false]);
  });

  test('regardless, the work is copied at once and the next shift is told', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout'] });
    const { listeners, profile, edit } = await guardedApp();
    edit(EDITED);
    listeners['session-end']();
    expect(fs.existsSync(path.join(profile, 'unsaved-work'))).toBe(true);
    expect(firstResult((await new Recovery(profile).find()).project)).toBe(3);
    vi.spyOn(os, 'hostname').mockReturnValue('LAB-3');
    expect((await appWith(fileA)).notices).toEqual([expect.stringContaining('had not saved is not in it')]);
  });
});
