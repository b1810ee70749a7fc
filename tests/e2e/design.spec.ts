import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from './app';
import { readPdf } from './pdf';

const field = (page, label) => page.getByLabel(label, { exact: true });
const button = (page, name) => page.getByRole('button', { name, exact: true });

test('a scheme is designed and applied, and the chart shows its run lengths', async ({ driftline }) => {
  const { page } = driftline;
  await driftline.openExample('small-shift');
  const runLengths = page.getByRole('region', { name: 'Run lengths' });
  await expect(runLengths).toContainText('465.4');
  await button(page, 'Design a scheme…').click();
  await expect(field(page, 'Subgroup size')).toHaveValue('5');

  await field(page, 'Measured in').selectOption({ label: 'g' });
  await expect(field(page, 'Shift')).toHaveValue('8');
  // One standard error: 8 / √5.
  await field(page, 'Shift').fill('3,5777');
  await field(page, 'In-control ARL').fill('1');
  await expect(page.getByRole('alert')).toContainText('must be greater than 1');
  await field(page, 'Counted in').selectOption({ label: 'Days' });
  await field(page, 'Days per false alarm').fill('250');
  await field(page, 'Hours per sample').fill('12');
  await expect(page.getByRole('heading', { name: 'k = 0.5, h = 5.0707' })).toBeVisible();
  await button(page, 'Apply to the chart').click();

  await expect(field(page, 'h')).toHaveValue('5.0707');
  await expect(runLengths).toContainText('500.0');
  await driftline.menu('undo');
  await expect(field(page, 'h')).toHaveValue('5');
});

test('a chart is edited while a simulation runs, which is then cancelled', async ({ driftline }) => {
  const { page } = driftline;
  await driftline.openExample('small-shift');
  await driftline.beginStudy('CUSUM against Shewhart');
  await page.getByRole('tab', { name: 'Simulation' }).click();
  await field(page, 'Runs').fill('100000000');
  await button(page, 'Simulate').click();
  await expect(page.getByRole('alert')).toContainText('would take too long');
  await field(page, 'Runs').fill('5000000');
  await button(page, 'Simulate').click();
  const firstRow = page.getByRole('table', { name: 'Simulated run lengths' }).getByRole('row').nth(1);
  await expect(firstRow).toContainText(/h 4\s*0\s*16\d\.\d.*167\.7/);

  await driftline.menu('show-chart');
  await field(page, 'h').fill('400');
  await expect(page.getByRole('status', { name: 'Verdict' })).toContainText('No signal');
  await page.getByRole('button', { name: /^Simulating: \d+%/ }).click();
  await button(page, 'Cancel').click();
  await expect(page.getByText('Cancelled. These estimates are not saved.')).toBeVisible();
  await expect(page.getByRole('button', { name: /^Simulating/ })).toBeHidden();
});

test('a study is changed, simulated, saved, reopened and exported', async ({ start, folder }) => {
  const file = path.join(folder, 'study.driftline');
  const first = await start();
  await first.beginStudy('Start-up limits');
  await expect(first.page.getByRole('table', { name: 'Schemes' })).toContainText(
    /5\.0707.*5\.0946.*5\.1752.*5\.2184/s,
  );
  await field(first.page, 'Name').fill('=1+1 <b>µ</b>');
  await field(first.page, 'Shifts').fill('1 2');
  await button(first.page, 'Add a scheme').click();
  await field(first.page, 'Kind of chart').selectOption({ label: 'Shewhart (X-bar, individuals)' });
  await expect(field(first.page, 'Width L')).toHaveValue('3.0902');
  await first.page.getByRole('tab', { name: 'Simulation' }).click();
  await button(first.page, 'Simulate').click();
  await expect(first.page.getByRole('cell', { name: '50,000' })).toHaveCount(10);
  await button(first.page, 'Simulate').waitFor();
  await first.saveAs(file);
  await first.kill();

  const second = await start({ args: [file] });
  const { page } = second;
  await expect(page.getByRole('table', { name: 'ARL at each shift' })).toContainText('10.52');
  for (const [label, name] of [
    ['PDF document', 'study.pdf'],
    ['CSV text', 'study.csv'],
  ]) {
    await second.willChoose(path.join(folder, name));
    await button(page, 'Export…').click();
    await field(page, 'Format').selectOption({ label });
    await page.getByRole('dialog').getByRole('button', { name: 'Export…' }).click();
    await page.getByText(`Exported ${name}`).waitFor();
  }
  const text = (await readPdf(path.join(folder, 'study.pdf'))).pages.join(' ');
  expect(text).toContain('=1+1 <b>');
  expect(text).toMatch(/Shewhart, L 3\.0902.*10\.52.*50,000 runs each, seed 1/s);
  expect(fs.readFileSync(path.join(folder, 'study.csv'), 'utf8')).toMatch(/h 5\.0707",1,exact,10\.517/);
});

test('a simulated process opens on three charts, and its start-up limits are compared', async ({
  driftline,
  folder,
}) => {
  const { page } = driftline;
  await driftline.menu('simulate-process');
  await field(page.getByRole('group', { name: 'Segment 1' }), 'Shift, in σ').fill('1.5');
  await button(page, 'Create charts').click();
  await expect(page.getByRole('status', { name: 'Verdict' })).toContainText('First chart to signal');

  await driftline.menu('compare-start-up');
  await field(page, 'In-control ARL').fill('500');
  for (const [name, h] of Object.entries({ Constant: 5.0707, FIR: 5.0946, MFIR: 5.1752, GFIR: 5.2184 })) {
    const panel = page.getByRole('region', { name: `${name} limits`, exact: true });
    await expect(panel).toContainText(`h = ${h}. First signal at subgroup`);
    await expect(panel.locator('canvas')).toBeVisible();
  }
  await driftline.willChoose(path.join(folder, 'four.pdf'));
  await button(page, 'Export PDF…').click();
  await page.getByText('Exported four.pdf').waitFor();
  expect((await readPdf(path.join(folder, 'four.pdf'))).pages).toEqual([
    expect.stringMatching(/5\.0707.*5\.2184/s),
  ]);
  await button(page, 'Use GFIR limits').click();
  await expect(field(page, 'h')).toHaveValue('5.2184');
  await expect(page.getByRole('region', { name: 'Run lengths' })).toContainText('500.0');
});
