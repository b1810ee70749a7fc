import path from 'node:path';
import { expect, test } from './app';
import { button, controlResults, writeWorkbook } from './controls';

test('many charts are found, set up in one step, and added only where missing', async ({
  driftline,
  folder,
}) => {
  const { page, menu } = driftline;
  await driftline.importWorkbook(writeWorkbook(path.join(folder, 'qc.xlsx'), { Results: controlResults() }));
  const list = page.getByRole('navigation');
  await list.getByRole('searchbox').fill('sod');
  await expect(list.getByRole('button', { name: /Level \d/ })).toHaveCount(2);
  await list.getByRole('button', { name: /Level 2/ }).click();

  await menu('set-up-charts');
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Find charts').fill('level 2');
  for (const part of ['Scheme', 'Companion charts'])
    await dialog.getByRole('checkbox', { name: part, exact: true }).check();
  await dialog.getByLabel('h', { exact: true }).fill('4');
  await dialog.getByLabel('EWMA').check();
  await button(page, 'Apply to 12 charts').click();
  await expect(page.getByText('12 charts changed.')).toBeVisible();
  await menu('show-log');
  const changesOfH = page.getByRole('row', { name: /Level 2 h 5 4/ });
  await expect(changesOfH).toHaveCount(12);
  await list.getByRole('button', { name: /Level 2/ }).click();
  await page.getByRole('tab', { name: 'Scheme' }).click();
  await expect(page.getByLabel('h', { exact: true })).toHaveValue('4');
  await menu('undo');
  await expect(page.getByLabel('h', { exact: true })).toHaveValue('5');

  await menu('add-charts');
  await expect(dialog).toContainText('The project already has all 24 charts');
  await button(page, 'Cancel').click();
  await button(page, 'Delete this chart').click();
  await menu('add-charts');
  await expect(dialog.getByRole('status')).toHaveText(/1 new chart.*Sodium · Level 2/s);
  await button(dialog, 'Add chart').click();
  await expect(list.getByRole('button', { name: /Level \d/ })).toHaveCount(2);
});
