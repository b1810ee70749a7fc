import fs from 'node:fs';
import path from 'node:path';
import { expect, root, test } from './app';
import { inspectorOf } from './inspector';
import { exportPdf } from './pdf';
import { plotOf } from './plot';

const routine = (name) => path.join(root, 'tests/fixtures/routine', name);
const verdict = (page) => page.getByRole('status', { name: 'Verdict' });
const signalRows = (page) => page.getByRole('table', { name: 'Signals' }).locator('tbody tr');

/** Charts a file against a target of 100 and a sigma of 2. */
async function withStandard(driftline, name) {
  const dialog = driftline.page.getByRole('dialog');
  await driftline.willChoose(routine(name));
  await driftline.menu('import');
  await dialog.getByLabel('Target').fill('100');
  await dialog.getByLabel('Sigma').fill('2');
  await dialog.getByRole('button', { name: 'Create chart' }).click();
  await dialog.waitFor({ state: 'detached' });
}

test('a first chart leads with its change, one click mends the target, and change points are printed', async ({
  driftline,
  folder,
}) => {
  const { page } = driftline;
  const inspector = inspectorOf(page);
  await driftline.importWorkbook(routine('shifted.csv'));
  await expect(verdict(page)).toContainText('The mean rose on 22 Jan 2026, from 99.93 to 104.05.');
  await expect(page.getByRole('navigation')).toContainText('Target in doubt');

  await page.getByRole('button', { name: 'Start a stage at 22' }).click();
  await expect(verdict(page)).toContainText('In control on 10 Apr 2026.');
  await driftline.menu('undo');
  await page.getByRole('button', { name: 'Estimate from subgroups 1–21' }).click();
  await expect(verdict(page)).toContainText('Signalling on 10 Apr 2026: upward shift since');
  await expect(inspector.aside).toContainText('With estimates from 21 results');

  await inspector.aside.getByText('Companion charts').click();
  await inspector.tick('Change points, with the means between').check();
  await page.getByRole('tab', { name: 'Changes (1)' }).click();
  await expect(page.getByRole('table', { name: 'Change points' })).toContainText(
    /22 Jan 2026\s*99.93\s*104.05/,
  );
  const printed = (await exportPdf(driftline, path.join(folder, 'changes.pdf'))).pages.join(' ');
  expect(printed).toContain('mean 104.05');
  expect(printed).toMatch(/Change points .* 22 22 Jan 2026 99.93 104.05 Up by/);
});

test('a void result leaves the sums, is logged and printed, and can be restored', async ({
  driftline,
  folder,
}) => {
  const { page } = driftline;
  await withStandard(driftline, 'blunder.csv');
  await expect(signalRows(page)).toHaveText([/10 Jan 2026\s*Upward shift/]);
  await page.mouse.click(...(await plotOf(page).at(9.5 / 30, 0.5)), { button: 'right' });
  await page.getByRole('menuitem', { name: 'Void…' }).click();
  const dialog = page.getByRole('dialog', { name: 'Void subgroup 10' });
  await dialog.getByRole('button', { name: 'Void' }).click();
  await expect(dialog.getByRole('alert')).toContainText('Give the reason');
  await dialog.getByLabel('Reason').fill('Wrong vial');
  await page.keyboard.press('Enter');
  await expect(verdict(page)).toContainText('No signal in 30 subgroups. 1 of them is void.');

  const printed = (await exportPdf(driftline, path.join(folder, 'void.pdf'))).pages.join(' ');
  expect(printed).toMatch(/Void results .* 10 10 Jan 2026 Void \([\d.]+\): Wrong vial/);
  await driftline.menu('show-log');
  await expect(page.getByRole('row', { name: /Void.*Wrong vial/ })).toBeVisible();

  await driftline.menu('show-chart');
  await page.getByRole('tab', { name: 'Notes (1)' }).click();
  await page.getByRole('button', { name: 'Remove' }).click();
  await expect(verdict(page)).toContainText('The last signal (upward shift) ended');
});

test('this morning leads; signals are listed newest first, and answered several at once', async ({
  driftline,
}) => {
  const { page } = driftline;
  const inspector = inspectorOf(page);
  const dialog = page.getByRole('dialog');
  const open = page.getByRole('button', { name: 'Acknowledge…' });
  await withStandard(driftline, 'latest.csv');
  await expect(verdict(page)).toContainText(/In control on 31 Mar 2026.*3.6 σ below.*is not acknowledged/);
  await inspector.aside.getByText('Companion charts').click();
  await inspector.tick('Individuals').check();
  await inspector.aside.getByText('Runs tests', { exact: true }).click();
  await inspector.list('Set of rules').selectOption({ label: 'Westgard' });
  await expect(verdict(page)).toContainText(
    'Signalling on 31 Mar 2026: Individuals chart below the lower limit.',
  );
  await expect(signalRows(page).first()).toHaveText(/31 Mar 2026.*Individuals, Rule 1-3s/s);
  const count = await open.count();
  expect(count).toBeGreaterThan(2);

  await page.getByRole('button', { name: 'All before a date…' }).click();
  await expect(dialog).toContainText(`${count - 1} open signals ended before this day`);
  await dialog.getByLabel('Cause').fill('Old reagent');
  await page.keyboard.press('Enter');
  await expect(open).toHaveCount(1);
  await expect(page.getByRole('navigation')).toContainText('Signalling');

  await driftline.menu('undo');
  await page.getByLabel('Select every open signal').check();
  await page.getByRole('button', { name: `Acknowledge ${count} selected…` }).click();
  await dialog.getByLabel('Cause').fill('Old reagent');
  await page.keyboard.press('Enter');
  await expect(open).toHaveCount(0);
  await expect(verdict(page)).toContainText('The present signal is acknowledged.');
});

test('a warning that was read leaves every chart, and returns when a refresh changes it', async ({
  driftline,
  folder,
}) => {
  const { page } = driftline;
  const file = path.join(folder, 'controls.csv');
  const write = (unread) => {
    const rows = ['Sodium', 'Urea'].flatMap((analyte) =>
      [1, 2, 3, 4, 5, 6, 7, 8].map(
        (day) => `2026-03-0${day},07:30,${analyte},${unread.includes(day) ? 'N/A' : 10 + (day % 3)}`,
      ),
    );
    fs.writeFileSync(file, ['Date,Time,Analyte,Result', ...rows].join('\n'));
  };
  const bar = page.getByRole('group', { name: 'Warning' });
  const show = (name) => page.getByRole('navigation').getByRole('button', { name }).click();
  write([4]);
  await driftline.willChoose(file);
  await driftline.menu('import');
  await expect(page.getByRole('dialog')).toContainText('2 charts.');
  await expect(page.getByRole('dialog')).not.toContainText('out of order');
  await page.getByRole('button', { name: 'Create chart' }).click();
  await show('Sodium');
  await expect(bar).toContainText('N/A');
  await expect(bar).not.toContainText('more warning');
  await bar.getByRole('button', { name: 'Mark as read' }).click();
  await show('Urea');
  await page.getByRole('tab', { name: 'Warnings', exact: true }).click();
  await expect(page.getByRole('region', { name: 'Details' })).toContainText(/were added to the dates.*N\/A/s);
  await expect(bar).toHaveCount(0);

  write([4, 7]);
  await driftline.menu('refresh-data');
  await page.getByRole('dialog').getByRole('button', { name: 'Apply' }).click();
  await expect(bar).toContainText('4 cells');
});

test('a notice covers no signal, and goes with its project', async ({ driftline }) => {
  const { page } = driftline;
  await driftline.openExample('simulated');
  await expect(verdict(page)).toContainText('First chart to signal: CUSUM');
  await driftline.willChoose(routine('absent.driftline'));
  await driftline.menu('open');
  const notice = page.getByRole('alert');
  await expect(notice).toContainText('absent.driftline');
  const details = await page.getByRole('region', { name: 'Details' }).boundingBox();
  expect((await notice.boundingBox()).x).toBeGreaterThanOrEqual(details.x + details.width);
  await driftline.openExample('in-control');
  await expect(notice).toHaveCount(0);
});
