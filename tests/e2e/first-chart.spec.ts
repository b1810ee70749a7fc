import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, labFile, test } from './app';

const field = (page, label) => page.getByLabel(label, { exact: true });
const verdict = (page) => page.getByRole('status', { name: 'Verdict' });
const signals = (page) => page.getByRole('table', { name: 'Signals' }).locator('tbody tr');
const picture = (page) =>
  page
    .locator('.uplot canvas')
    .first()
    .evaluate((canvas) => canvas.toDataURL());

test('from a workbook to a chart that is saved, reopened and printed', async ({ start, folder }) => {
  const first = await start();
  await first.importWorkbook(labFile('wide.xlsx'));
  await first.page.getByRole('tab', { name: 'Target and sigma' }).click();
  await field(first.page, 'Target').fill('67');
  await field(first.page, 'Sigma').fill('8');
  await expect(verdict(first.page)).toContainText('upward shift since subgroup 25.');
  await expect(signals(first.page)).toHaveText([/25\s*L125\s*Upward shift.*23\s*75\.71/]);

  await first.page.getByRole('tab', { name: 'Scheme' }).click();
  await field(first.page, 'h').fill('0');
  await expect(first.page.getByRole('alert')).toHaveText('h must be greater than 0.');
  await expect(signals(first.page)).toHaveCount(1);
  // The lower sum reaches 2.5275 at subgroup 7.
  await field(first.page, 'h').fill('2,5');
  await expect(signals(first.page).last()).toHaveText(/7\s*L107\s*Downward shift/);
  const project = path.join(folder, 'Batches.driftline');
  await first.saveAs(project);
  const before = { signals: await signals(first.page).allInnerTexts(), picture: await picture(first.page) };
  await first.app.close();

  const second = await start();
  await second.page.getByRole('button', { name: 'Batches' }).click();
  await expect(field(second.page, 'h')).toHaveValue('2.5');
  expect(await signals(second.page).allInnerTexts()).toEqual(before.signals);
  await expect.poll(async () => (await picture(second.page)) === before.picture).toBe(true);

  const pdf = path.join(folder, 'Batches.pdf');
  await second.willChoose(pdf);
  await second.menu('export-pdf');
  await expect.poll(() => fs.existsSync(pdf)).toBe(true);
  const text = execFileSync('pdftotext', ['-layout', pdf, '-'], { encoding: 'utf8' });
  expect(text).toMatch(/\b7 .*L107.*Downward shift/);
  expect(text).toMatch(/L12\d.*Upward shift/);
});

test('an example opens from the start screen, and undo takes back a change', async ({ driftline }) => {
  const { page } = driftline;
  await page.getByRole('button', { name: 'A process in control' }).click();
  await expect(verdict(page)).toContainText('No signal in 50 subgroups.');
  await field(page, 'h').fill('1');
  await expect(verdict(page)).toContainText(/shift/);
  await driftline.menu('undo');
  await expect(field(page, 'h')).toHaveValue('5');
  await expect(verdict(page)).toContainText('No signal in 50 subgroups.');
});

test('a file dropped on the window opens in the preview', async ({ driftline: { page } }) => {
  const input = await page.context().newCDPSession(page);
  const data = { items: [], files: [labFile('wide.xlsx')], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop']) {
    await input.send('Input.dispatchDragEvent', { type, x: 400, y: 300, data });
  }
  await expect(page.getByRole('dialog')).toContainText('L101');
});
