import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from './app';

const verdict = (page) => page.getByRole('status', { name: 'Verdict' });
const cell = (page, row, column) => page.locator(`#cell-${row}-${column}`);

test('results are typed, pasted, added and deleted in the grid, with undo', async ({ driftline }) => {
  const { app, page } = driftline;
  await driftline.openExample('in-control');
  await driftline.menu('show-data');
  await page.getByRole('grid').focus();
  await page.keyboard.press('Control+ArrowDown');
  await app.evaluate(({ BrowserWindow, clipboard }) => {
    clipboard.writeText('2025-02-25\t90,5\t91\t92\t<5\t93\r\n2025-02-26\t95\t96\t97\t98\t99\r\n');
    BrowserWindow.getAllWindows()[0].webContents.paste();
  });
  await expect(page.getByRole('alert')).toContainText('"<5" (Weight 4 row 51)');
  await expect(cell(page, 50, 1)).toHaveText('90.5');
  await expect(cell(page, 50, 4)).toHaveClass(/unread/);

  await page.keyboard.press('ArrowRight');
  await page.keyboard.type('88,25\n');
  await expect(cell(page, 50, 1)).toHaveText('88.25');
  await driftline.menu('undo');
  await expect(cell(page, 50, 1)).toHaveText('90.5');

  await page.getByRole('button', { name: 'Signal 51' }).click();
  await expect(verdict(page)).toContainText('upward shift since 25 Feb 2025.');

  await driftline.menu('show-data');
  await page.keyboard.press('Escape');
  await cell(page, 50, 0).click();
  await page.keyboard.press('Shift+ArrowDown');
  await page.getByRole('button', { name: 'Delete 2 rows' }).click();
  await driftline.menu('add-result');
  await expect(page.getByLabel('Weight 1 (g)')).toBeFocused();
  await page.keyboard.type('66,5\n');
  await expect(cell(page, 50, 1)).toHaveText('66.5');
  await expect(cell(page, 50, 0)).toHaveText(
    new RegExp(`^${new Date().getDate()} \\w{3} ${new Date().getFullYear()}\\s*$`),
  );
  await driftline.menu('show-chart');
  await expect(verdict(page)).toContainText('No signal in 51 subgroups.');

  await driftline.menu('show-log');
  await expect(page.getByRole('row', { name: /Weight 1, row 51 90.5 88.25/ })).toBeVisible();
  await expect(page.getByRole('row', { name: /Row 52 deleted 2025-02-26; 95; 96/ })).toBeVisible();
});

test('a signal is acknowledged, and the sums restart', async ({ driftline }) => {
  const { page } = driftline;
  await driftline.openExample('small-shift');
  const status = page.getByRole('navigation').getByRole('button', { name: /^Fill weight/ });
  await expect(status).toContainText('Signalling');
  await page.getByRole('button', { name: 'Acknowledge…' }).click();
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert')).toContainText('Give the cause');
  await page.getByLabel('Cause').fill('Worn nozzle');
  await page.getByLabel('Action').fill('Replaced');
  await page.keyboard.press('Enter');
  await expect(status).toContainText('Acknowledged');

  await page.getByRole('button', { name: 'Worn nozzle' }).click();
  await page.getByLabel('The sums').selectOption({ label: 'Restart after subgroup 123, the signal' });
  await page.getByRole('button', { name: 'Acknowledge', exact: true }).click();
  // The mean is still high, so the restarted sum signals again.
  await expect(status).toContainText('Signalling');
  await page.getByRole('tab', { name: /^Notes/ }).click();
  await expect(page.getByRole('table', { name: 'Notes' })).toContainText(
    'Cause: Worn nozzle · Action: Replaced',
  );
});

test('from the chart: exclude a point, start a stage, estimate from a selection, add a note', async ({
  driftline,
}) => {
  const { page } = driftline;
  await driftline.openExample('small-shift');
  const stages = page.getByRole('region', { name: 'Target and sigma of each stage' });
  const plot = await page.locator('.u-over').first().boundingBox();
  const at = (share) => [plot.x + plot.width * share, plot.y + plot.height / 2];
  async function choose(share, name) {
    await page.mouse.click(...at(share), { button: 'right' });
    const subgroup = Number((await page.getByRole('menu').getAttribute('aria-label')).match(/\d+/));
    const item = page.getByRole('menuitem', { name });
    const label = await item.innerText();
    await item.click();
    await page.getByRole('menu').waitFor({ state: 'detached' });
    return { subgroup, label };
  }

  await page.keyboard.down('Shift');
  await page.mouse.move(...at(0.1));
  await page.mouse.down();
  await page.mouse.move(...at(0.4), { steps: 4 });
  await page.mouse.up();
  await page.keyboard.up('Shift');
  const [first, last] = (await choose(0.2, 'Estimate from subgroups')).label.match(/\d+/g).map(Number);
  await expect(stages).toContainText(`mean of ${last - first + 1} subgroups`);
  await choose(0.2, 'Exclude from estimation');
  await expect(stages).toContainText(`mean of ${last - first} subgroups`);

  const { subgroup } = await choose(0.8, 'Start a stage here');
  await expect(stages).toContainText(`Subgroups ${subgroup}–150`);
  await expect(stages).toContainText('taken from the stage before');

  await choose(0.5, 'Note…');
  await page.getByRole('dialog').getByLabel('Note', { exact: true }).fill('<b>Power cut</b>');
  await page.keyboard.press('Enter');
  await page.getByRole('tab', { name: 'Notes (1)' }).click();
  await expect(page.getByRole('table', { name: 'Notes' })).toContainText('<b>Power cut</b>');
});

test('a long table gives a chart for each analyte, with open signals first', async ({
  driftline,
  folder,
}) => {
  const { page } = driftline;
  const file = path.join(folder, 'controls.csv');
  const wobble = (day) => [0.1, -0.2, 0, 0.2, -0.1][day % 5];
  const days = Array.from({ length: 30 }, (_, day) => [
    `Sodium,${140 + wobble(day)}`,
    `Potassium,${4 + wobble(day) + (day > 20 ? 1 : 0)}`,
  ]);
  fs.writeFileSync(file, ['Analyte,Result', ...days.flat()].join('\n'));
  await driftline.importWorkbook(file);
  // The importer has split the table itself; its charts make way for those of Add Charts.
  for (const name of ['Sodium', 'Potassium']) {
    await page.getByRole('navigation').getByRole('button', { name }).click();
    await page.getByRole('button', { name: 'Delete this chart' }).click();
    await expect(page.getByText(`${name} is deleted`)).toBeVisible();
  }
  await driftline.menu('add-charts');
  await page
    .getByRole('group', { name: /each of these columns/ })
    .getByLabel('Result')
    .check();
  await page
    .getByRole('group', { name: /each value of/ })
    .getByLabel('Analyte')
    .check();
  await page.getByRole('button', { name: 'Add 2 charts' }).click();
  const rows = page.getByRole('region', { name: 'Overview' }).getByRole('row');
  await expect(rows).toHaveText([/Chart/, /Potassium.*open signal/s, /Sodium.*In control.*subgroup 30/s]);
  await expect(rows.getByRole('img', { name: 'The last 30 points', includeHidden: true })).toHaveCount(2);
});
