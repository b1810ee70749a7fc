import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from './app';

const hField = (page) => page.getByLabel('h', { exact: true });
const hIn = (file) => JSON.parse(fs.readFileSync(file, 'utf8')).charts[0].settings.scheme.h;

async function setH({ page, title }, h) {
  await hField(page).fill(String(h));
  await expect.poll(title).toMatch(/^• /);
}

async function savedExample(driftline, folder) {
  const file = path.join(folder, 'Line 1.driftline');
  await driftline.openExample('small-shift');
  await driftline.saveAs(file);
  return file;
}

async function save(driftline) {
  await driftline.menu('save');
  await expect.poll(driftline.title).not.toMatch(/^• /);
}

test('unsaved edits come back after the app is killed, and still belong to their file', async ({
  start,
  folder,
}) => {
  const before = await start();
  const file = await savedExample(before, folder);
  await setH(before, 3.25);
  await expect.poll(() => fs.existsSync(path.join(folder, 'profile/unsaved-work'))).toBe(true);
  await before.kill();

  const after = await start();
  await expect(after.page.getByText('Your unsaved changes are recovered')).toBeVisible();
  await expect(hField(after.page)).toHaveValue('3.25');
  expect(hIn(file)).toBe(5);
  await save(after);
  expect([hIn(file), hIn(`${file}.bak`)]).toEqual([3.25, 5]);
});

test('a crashed window is restarted with the work intact', async ({ driftline }) => {
  await driftline.openExample('small-shift');
  await setH(driftline, 3.25);
  // Playwright lets go of a page that has crashed, so the new one is read through the main process.
  await driftline.app.evaluate(async ({ BrowserWindow }) => {
    const { webContents } = BrowserWindow.getAllWindows()[0];
    const reloaded = new Promise((resolve) => webContents.once('did-finish-load', resolve));
    process.kill(webContents.getOSProcessId(), 'SIGKILL');
    await reloaded;
  });
  const inputs = ({ BrowserWindow }) =>
    BrowserWindow.getAllWindows()[0].webContents.executeJavaScript(
      '[...document.querySelectorAll("input")].map((input) => input.value)',
    );
  await expect.poll(() => driftline.app.evaluate(inputs)).toContain('3.25');
});

test('closing asks about unsaved changes, and the window reopens where it was', async ({ start, folder }) => {
  const driftline = await start();
  const file = await savedExample(driftline, folder);
  const place = { x: 20, y: 40, width: 1000, height: 600 };
  await driftline.app.evaluate(
    ({ BrowserWindow }, place) => BrowserWindow.getAllWindows()[0].setBounds(place),
    place,
  );
  await setH(driftline, 4);
  const close = () => driftline.app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].close());

  await close();
  await expect.poll(driftline.asked).toEqual(['Save the changes to Line 1?']);
  await expect(hField(driftline.page)).toHaveValue('4');
  await driftline.willPress('Save');
  await close();
  await driftline.exited;
  expect(hIn(file)).toBe(4);

  const again = await start();
  await expect(again.page.getByRole('region', { name: 'Recent projects' })).toContainText('Line 1');
  expect(
    await again.app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getBounds()),
  ).toEqual(place);
});

test('a file changed elsewhere, or a folder that has gone, leads to Save As', async ({
  driftline,
  folder,
}) => {
  const share = path.join(folder, 'share');
  fs.mkdirSync(share);
  const file = await savedExample(driftline, folder);
  fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replace('"h":5', '"h":6'));
  await setH(driftline, 4);
  await driftline.willPress('Save As…');
  await driftline.willChoose(path.join(share, 'Mine'));
  await save(driftline);
  expect([hIn(file), hIn(path.join(share, 'Mine.driftline'))]).toEqual([6, 4]);

  fs.rmSync(share, { recursive: true });
  await setH(driftline, 3);
  await driftline.willPress('Save As…');
  await driftline.willChoose(path.join(folder, 'Local.driftline'));
  await save(driftline);
  expect(hIn(path.join(folder, 'Local.driftline'))).toBe(3);
  expect(await driftline.asked()).toEqual([
    'Line 1.driftline has been changed elsewhere since you opened it.',
    'Mine.driftline could not be saved: the file or its folder is not there.',
  ]);
});

test('a damaged project offers its backup; a newer one is refused and left alone', async ({
  driftline,
  folder,
}) => {
  const { page } = driftline;
  const file = await savedExample(driftline, folder);
  await setH(driftline, 4);
  await save(driftline);
  fs.truncateSync(file, 500);
  await driftline.willPress('Open Backup');
  await driftline.menu('recent-0');
  await expect(hField(page)).toHaveValue('5');
  await save(driftline);
  expect([hIn(file), hIn(`${file}.bak`)]).toEqual([5, 5]);

  const newer = path.join(folder, 'newer.driftline');
  const text = '{"format":"driftline-project","version":99,"savedWith":"9.0.0"}';
  fs.writeFileSync(newer, text);
  await driftline.willChoose(newer);
  await driftline.menu('open');
  await expect(page.getByRole('alert')).toContainText('saved by a newer Driftline (9.0.0');
  expect(await driftline.title()).toBe('Line 1 – Driftline');
  expect(fs.readFileSync(newer, 'utf8')).toBe(text);
});
