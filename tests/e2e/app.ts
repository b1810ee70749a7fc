import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { _electron, test as base, expect } from '@playwright/test';

export const root = path.resolve(import.meta.dirname, '../..');
export const labFile = (name) => path.join(root, 'tests/fixtures/lab', name);

/**
 * The debugger breaks into a busy main process, where the work would run in the midst of the app's own and its answer
 * could be collected as garbage. So it is made to wait for its turn.
 */
function evaluateInTurn(app) {
  const evaluate = app.evaluate.bind(app);
  const inTurn = (work) => `return new Promise(setImmediate).then(() => (${work})(electron, arg));`;
  app.evaluate = (work, arg) => evaluate(new Function('electron', 'arg', inTurn(work)), arg);
}

/**
 * Starts the real app. Only the system's own dialogs, which Playwright cannot reach, are answered by script.
 * With `executable`, starts that packaged app in place of the build.
 */
export async function launch({ profile, args = [], executable, env = {} } = {}) {
  const app = await _electron.launch({
    executablePath: executable ?? process.env.DRIFTLINE_ELECTRON,
    chromiumSandbox: process.getuid?.() !== 0 && !process.env.CI,
    args: [...(executable ? [] : [root]), `--user-data-dir=${profile}`, ...args],
    env: { ...process.env, ...env },
    colorScheme: null,
  });
  evaluateInTurn(app);
  const page = await app.firstWindow();
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.stack ?? error.message));
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  await app.evaluate(({ dialog }) => {
    const script = (globalThis.script = { files: [], buttons: [], asked: [] });
    dialog.showOpenDialog = async () => ({
      canceled: !script.files.length,
      filePaths: script.files.splice(0, 1),
    });
    dialog.showSaveDialog = async () => ({ canceled: !script.files.length, filePath: script.files.shift() });
    dialog.showMessageBox = async (_window, { message, buttons, cancelId }) => {
      script.asked.push(message);
      const wanted = buttons.indexOf(script.buttons.shift());
      return { response: wanted < 0 ? cancelId : wanted };
    };
  });
  await page.locator('main').waitFor();

  const child = app.process();
  const exited = new Promise((resolve) => child.once('exit', resolve));
  const driver = {
    app,
    page,
    faults,
    exited,
    /** The next Open or Save dialog answers with this file; with none queued, it is cancelled. */
    willChoose: (file) => app.evaluate((_, file) => void globalThis.script.files.push(file), file),
    /** The next message box answers with this button; with none queued, it is cancelled. */
    willPress: (button) => app.evaluate((_, button) => void globalThis.script.buttons.push(button), button),
    asked: () => app.evaluate(() => globalThis.script.asked),
    title: () => app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows().at(-1).getTitle()),
    async menu(id) {
      const click = ({ Menu }, id) => {
        const item = Menu.getApplicationMenu().getMenuItemById(id);
        if (item.enabled) item.click();
        return item.enabled;
      };
      await expect.poll(() => app.evaluate(click, id), `menu item ${id} is enabled`).toBe(true);
    },
    async openExample(id) {
      await driver.menu(`example-${id}`);
      await page.getByRole('tab', { name: 'Report' }).waitFor();
    },
    /** Opens a workbook and accepts the preview as it was guessed. */
    async importWorkbook(file) {
      await driver.willChoose(file);
      await driver.menu('import');
      await page.getByRole('dialog').getByRole('button', { name: 'Create chart' }).click();
      await page.getByRole('dialog').waitFor({ state: 'detached' });
    },
    async beginStudy(preset) {
      await driver.menu('show-design');
      await page.getByRole('tab', { name: 'Compare and simulate' }).click();
      await page.getByRole('button', { name: preset }).click();
    },
    async saveAs(file) {
      await driver.willChoose(file);
      await driver.menu('save-as');
      await expect.poll(driver.title).toBe(`${path.parse(file).name} – Driftline`);
    },
    /** Ends the app as a crash would. */
    async kill() {
      if (child.exitCode !== null || child.signalCode) return;
      // Its helper processes go too, or they would write to the profile afterwards.
      if (process.platform === 'win32') spawnSync('taskkill', ['/pid', String(child.pid), '/t', '/f']);
      else process.kill(-child.pid, 'SIGKILL');
      await exited;
    },
  };
  return driver;
}

/** Sends a request as the page's own code would, and gives the main process's answer. */
export const invoke = (page, name, request) =>
  page.evaluate(
    async ([name, request]) =>
      (await window.driftline.invoke(name, new Map([['contents', request]]))).get('contents'),
    [name, request],
  );

export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  folder: async ({}, use) => {
    const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'driftline-'));
    await use(folder);
    fs.rmSync(folder, { recursive: true, force: true, maxRetries: 10 });
  },
  /** Starts the app, as often as a test likes, on one profile. An error in any page fails the test. */
  start: async ({ folder }, use) => {
    const started = [];
    await use(async (options) => {
      started.push(await launch({ profile: path.join(folder, 'profile'), ...options }));
      return started.at(-1);
    });
    for (const driver of started) await driver.kill();
    expect(started.flatMap((driver) => driver.faults)).toEqual([]);
  },
  driftline: async ({ start }, use) => use(await start()),
});

export { expect };
