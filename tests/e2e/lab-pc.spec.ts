import fs from 'node:fs';
import path from 'node:path';
import { clinicalResults } from '../../electron/examples/clinical-data';
import { clinicalWorkbook } from '../clinical-workbook';
import { expect, labFile, test } from './app';
import { readPdf } from './pdf';

const closeWindow = ({ app }) =>
  app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].close());

/** Does what Windows does on signing out, and answers with whether it was held up. */
const signOut = ({ app }) =>
  app.evaluate(({ BrowserWindow }) => {
    let isHeldUp = false;
    BrowserWindow.getAllWindows()[0].emit('query-session-end', { preventDefault: () => (isHeldUp = true) });
    return isHeldUp;
  });

async function savedExample(driftline, folder) {
  const file = path.join(folder, 'Line 1.driftline');
  await driftline.openExample('small-shift');
  await driftline.saveAs(file);
  return file;
}

async function typeInCell({ page }, row, text) {
  await page.locator(`#cell-${row}-1`).click();
  await page.keyboard.type(text);
  await expect(page.getByLabel('Cell', { exact: true })).toHaveValue(text);
}

test('a cell being typed is kept by Save, by a change of view and by Close', async ({
  driftline,
  folder,
}) => {
  const file = await savedExample(driftline, folder);
  const saved = () => fs.readFileSync(file, 'utf8');
  await driftline.menu('show-data');
  await typeInCell(driftline, 0, '71.125');
  await driftline.menu('save');
  await expect.poll(saved).toContain('71.125');

  await typeInCell(driftline, 1, '72.125');
  await driftline.menu('show-chart');
  await expect.poll(driftline.title).toMatch(/^• /);
  await driftline.menu('save');
  await expect.poll(saved).toContain('72.125');

  await driftline.menu('show-data');
  await typeInCell(driftline, 2, '73.125');
  await driftline.willPress('Save');
  await closeWindow(driftline);
  await driftline.exited;
  expect(saved()).toContain('73.125');
  expect(fs.existsSync(`${file}.lock`)).toBe(false);
});

test('a half-written acknowledgement outlasts Save, the menus, New, Close and signing out', async ({
  driftline,
  folder,
}) => {
  const { page } = driftline;
  await savedExample(driftline, folder);
  await page.getByRole('button', { name: 'Acknowledge…' }).first().click();
  expect(await signOut(driftline)).toBe(false);
  await page.getByLabel('Cause').pressSequentially('Worn noz');

  await driftline.menu('save');
  await expect(page.getByRole('alert')).toContainText(/saved without “Acknowledge.*”, which is not finished/);
  await driftline.menu('show-data');
  await expect(page.getByText(/^Finish or cancel “Acknowledge/)).toBeVisible();

  const leaving = [
    () => driftline.menu('new'),
    () => closeWindow(driftline),
    async () => expect(await signOut(driftline)).toBe(true),
  ];
  for (const [done, leave] of leaving.entries()) {
    await leave();
    await expect
      .poll(driftline.asked)
      .toEqual(new Array(done + 1).fill(expect.stringMatching(/is not finished/)));
    await expect(page.getByLabel('Cause')).toHaveValue('Worn noz');
  }
  await driftline.willPress('Discard');
  await closeWindow(driftline);
  expect(await driftline.exited).toBe(0);
});

test('a project that is open elsewhere opens read-only, and is free again after a crash there', async ({
  start,
  folder,
}) => {
  const first = await start();
  const file = await savedExample(first, folder);
  const second = await start({ profile: path.join(folder, 'second profile') });
  await second.willChoose(file);
  await second.willPress('Open Read-Only');
  await second.menu('open');
  await expect.poll(second.title).toBe('Line 1 (read-only) – Driftline');
  await second.page.getByLabel('h', { exact: true }).fill('4');
  await expect(second.page.getByRole('alert')).toContainText('This project is read-only while');

  await first.kill();
  await second.menu('save');
  await expect.poll(second.title).toBe('Line 1 – Driftline');
  expect(await second.asked()).toEqual([
    expect.stringMatching(/^Line 1.driftline is open elsewhere: .+ on .+/),
  ]);

  const other = path.join(folder, 'Line 2.driftline');
  const mark = JSON.parse(fs.readFileSync(`${file}.lock`, 'utf8'));
  fs.copyFileSync(file, other);
  fs.writeFileSync(`${other}.lock`, JSON.stringify({ ...mark, pc: 'LAB-2', renewed: 0 }));
  await second.willChoose(other);
  await second.menu('open');
  await expect.poll(second.title).toBe('Line 2 – Driftline');
  await expect(second.page.getByRole('alert')).toContainText(
    /on LAB-2 opened this project on .* did not close it/,
  );
});

test('a project finds its workbook and targets under another person’s path, once allowed, and still under the first', async ({
  start,
  folder,
}) => {
  const [here, there] = ['first', 'second'].map((person) => path.join(folder, person));
  const results = clinicalResults(Date.UTC(2026, 11, 1)).filter(
    ({ target }) => target.analyte.name === 'Urea',
  );
  const exportTo = async (place, count) =>
    fs.writeFileSync(path.join(place, 'qc.xlsx'), await clinicalWorkbook(results.slice(0, count)));
  async function refreshAndClose(driftline) {
    await driftline.page.getByRole('button', { name: 'Refresh…' }).click();
    await expect(driftline.page.getByRole('dialog')).toContainText('2 new rows');
    await expect(driftline.page.getByRole('dialog')).not.toContainText('targets were not refreshed');
    await driftline.page.getByRole('button', { name: 'Apply' }).click();
    await expect.poll(driftline.title).toMatch(/^• /);
    await driftline.willPress('Save');
    await closeWindow(driftline);
    await driftline.exited;
  }
  fs.mkdirSync(here);
  await exportTo(here, 40);
  const first = await start();
  await first.importWorkbook(path.join(here, 'qc.xlsx'));
  await first.saveAs(path.join(here, 'qc.driftline'));
  await closeWindow(first);
  await first.exited;

  fs.renameSync(here, there);
  await exportTo(there, 42);
  const second = await start({
    profile: path.join(folder, 'second profile'),
    args: [path.join(there, 'qc.driftline')],
  });
  await second.willPress('Allow');
  await second.page.getByRole('button', { name: 'Allow…' }).click();
  await refreshAndClose(second);

  fs.renameSync(there, here);
  await exportTo(here, 44);
  await refreshAndClose(await start({ args: [path.join(here, 'qc.driftline')] }));
});

test('each kind of dialog starts where it was last used, after a restart too', async ({ start, folder }) => {
  const before = await start();
  const workbook = labFile('not-numbers.xlsx');
  await before.importWorkbook(workbook);
  await before.saveAs(path.join(folder, 'Line 1.driftline'));
  await closeWindow(before);
  await before.exited;

  const { app, menu } = await start();
  await app.evaluate(({ dialog }) => {
    globalThis.startedIn = [];
    dialog.showOpenDialog = async (_window, { defaultPath }) => {
      globalThis.startedIn.push(defaultPath);
      return { canceled: true, filePaths: [] };
    };
  });
  await menu('import');
  await menu('open');
  await expect.poll(() => app.evaluate(() => globalThis.startedIn)).toEqual([path.dirname(workbook), folder]);
});

test('a print dialog that fails without a word holds up no later job, whose pages carry their own size', async ({
  driftline,
  folder,
}) => {
  const { app, page } = driftline;
  await driftline.openExample('in-control');
  await driftline.menu('show-report');
  await page.getByLabel('Paper').selectOption('Letter');
  await page.getByLabel('Orientation').selectOption({ label: 'Landscape' });
  // As on Windows: the first dialog fails and never calls back, and the second ignores the paper that is asked for.
  await app.evaluate(({ app, BrowserWindow }) => {
    BrowserWindow.getAllWindows().at(-1).webContents.getPrintersAsync = async () => [{}];
    globalThis.jobs = 0;
    app.on('web-contents-created', (_, contents) => {
      contents.print = async (_options, done) => {
        if (++globalThis.jobs === 1)
          return contents.executeJavaScript('dispatchEvent(new Event("afterprint"))');
        globalThis.printed = await contents.printToPDF({ pageSize: 'A4', preferCSSPageSize: true });
        done(true, '');
      };
    });
  });
  await driftline.menu('print');
  await expect.poll(() => app.evaluate(() => globalThis.jobs)).toBe(1);
  await driftline.willPress('Print Anyway');
  await driftline.menu('print');
  await expect(page.getByText('Sent to the printer.')).toBeVisible();
  await expect(page.getByRole('alert')).toContainText('has not confirmed that anything was printed');

  const pdf = path.join(folder, 'printed.pdf');
  fs.writeFileSync(pdf, await app.evaluate(() => globalThis.printed.toString('base64')), 'base64');
  expect(readPdf(pdf).millimetres).toEqual([279, 216]);
});

test('on a 1024 px screen the list, the tools and the way to answer a signal are all in view', async ({
  driftline,
}) => {
  const { app, page } = driftline;
  // What is left of such a screen inside a window's borders.
  await app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].setContentSize(1008, 670));
  await driftline.openExample('stages');
  const toggle = page.getByRole('button', { name: 'Settings of this chart' });
  const acknowledge = page
    .getByRole('table', { name: 'Signals' })
    .getByRole('button', { name: 'Acknowledge…' });
  for (const part of [page.getByRole('navigation'), page.getByRole('complementary'), toggle, acknowledge])
    await expect(part).toBeInViewport({ ratio: 0.99 });
  await toggle.click();
  await expect(page.getByRole('complementary')).toBeHidden();
});
