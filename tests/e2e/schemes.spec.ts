import fs from 'node:fs';
import path from 'node:path';
import { expect, labFile, test } from './app';
import { inspectorOf } from './inspector';
import { readPdf } from './pdf';

test('a baseline saved as a scheme becomes the standard for a second workbook', async ({
  driftline,
  folder,
}) => {
  const { page } = driftline;
  const { tab, box } = inspectorOf(page);
  const file = path.join(folder, 'standard.json');
  await driftline.importWorkbook(labFile('wide.xlsx'));
  await box('h').fill('4');
  await tab('Target and sigma');
  await box('Estimate from').fill('1-20');
  await expect(box('Sigma')).toHaveAttribute('placeholder', 'Estimated: 7.248');
  await driftline.willChoose(file);
  await driftline.menu('save-scheme');
  await expect(page.getByText('Saved the scheme as standard.json.')).toBeVisible();

  await driftline.willPress('Don’t Save');
  await driftline.menu('new');
  await expect(box('Sigma')).toBeHidden();
  await driftline.importWorkbook(labFile('stages.xlsx'));
  await expect(page.getByText('No signal in 36 subgroups.')).toBeVisible();
  await driftline.willChoose(file);
  await driftline.menu('apply-scheme');
  await expect(page.getByText('upward shift since subgroup 24.')).toBeVisible();
  await tab('Target and sigma');
  await expect(box('Target')).toHaveValue('67.136');

  await driftline.willChoose(labFile('long.csv'));
  await driftline.menu('apply-scheme');
  await expect(page.getByRole('alert')).toContainText('long.csv cannot be used as a scheme');
  await page.getByRole('button', { name: /^Undo/ }).click();
  await expect(page.getByText('No signal in 36 subgroups.')).toBeVisible();
});

test('each control makes its whole change, or says why not', async ({ driftline }) => {
  const { page } = driftline;
  const { aside, tab, box, tick, list, choose } = inspectorOf(page);
  await driftline.importWorkbook(labFile('long.csv'));
  await tab('Target and sigma');
  await box('Target').fill('67');
  await box('Sigma').fill('8');
  await expect(page.getByText('upward shift since subgroup 25.')).toBeVisible();

  await tab('Scheme');
  await box('Head start').fill('5');
  await expect(aside.getByRole('alert')).toContainText('must be less than h');
  await box('Head start').fill('2');
  await tick('Show sums in data units').check();
  await tick('Type the parameters in data units too').check();
  await expect(box('h')).toHaveValue('20');
  await choose('Kind of chart', 'V-mask CUSUM');
  await choose('Set the mask by', 'Error rates α, β and δ');
  await expect(box('δ (delta)')).toHaveValue('1');
  await choose('Kind of chart', 'CUSUM');
  await expect(box('h')).toHaveValue('5');
  await expect(box('Head start')).toHaveValue('0');
  await aside.getByText('Companion charts').click();
  await expect(tick('Moving range')).toBeDisabled();
  await tick('Range').check();

  await tab('Data');
  await choose('Layout', 'Fixed subgroup size');
  await expect(aside.getByRole('alert')).toContainText('Enter the subgroup size');
  await box('Subgroup size').fill('6');
  await expect(aside.getByText('24 subgroups of size 6.')).toBeVisible();
  await choose('Layout', 'Individual results');
  await expect(page.getByText(/gives way to the Moving range chart/)).toBeVisible();

  await box('New stage at').fill('89');
  await box('New stage at').press('Enter');
  await box('Stage at 89').fill('New pump');
  await tab('Target and sigma');
  await tick('Enter values stage by stage').check();
  await expect(list('Stage').locator('option:checked')).toHaveText('New pump');
  await box('Target').fill('75');
  await box('Upper limit').fill('99');
  await page.getByRole('tab', { name: 'Checks' }).click();
  await expect(page.getByRole('region', { name: 'Advice and capability' }).getByRole('row')).toHaveCount(3);
  await expect(page.getByRole('img', { name: 'Normal plot' })).toBeVisible();

  await tab('Data');
  await aside.getByRole('button', { name: 'Remove the stage New pump' }).click();
  await tab('Target and sigma');
  await expect(box('Target')).toHaveValue('67');
});

test('a chart that cannot be drawn is mended in the inspector', async ({ driftline, folder }) => {
  const { page } = driftline;
  const { aside, tab, box, choose } = inspectorOf(page);
  const file = path.join(folder, 'broken.driftline');
  await driftline.importWorkbook(labFile('long.csv'));
  await driftline.saveAs(file);
  const stored = JSON.parse(fs.readFileSync(file, 'utf8'));
  const { settings } = stored.charts[0];
  Object.assign(settings.data, { values: ['Gone'], label: 'Lost' });
  settings.scheme.headStart = 7;
  fs.writeFileSync(file, JSON.stringify(stored));
  await driftline.willChoose(file);
  await driftline.menu('open');
  await expect(page.getByText('This chart cannot be drawn')).toBeVisible();

  await tab('Data');
  await choose('Results', 'Result');
  await choose('Labels', 'Batch');
  await tab('Scheme');
  await box('Head start').fill('0');
  await tab('Data');
  await expect(aside.getByText('36 subgroups of size 4.')).toBeVisible();
});

test('the installation is verified, and its record saved as a PDF', async ({ driftline, folder }) => {
  const dialog = driftline.page.getByRole('dialog', { name: 'Verify installation' });
  const file = path.join(folder, 'record.pdf');
  await driftline.menu('verify');
  await expect(dialog.getByRole('status')).toContainText('Passed: all', { timeout: 30_000 });
  await driftline.willChoose(file);
  await dialog.getByRole('button', { name: 'Save as PDF…' }).click();
  await expect.poll(() => fs.existsSync(file), { timeout: 60_000 }).toBe(true);
  const text = readPdf(file).pages.join(' ');
  expect(text).toMatch(/Passed: all.*Electron \d+.*d2 for n = 2 1\.12837917 1\.12837917.*Reviewed by/);
});
