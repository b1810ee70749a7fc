import fs from 'node:fs';
import path from 'node:path';
import { expect, invoke, labFile, test } from './app';

async function preview(driftline, file) {
  await driftline.willChoose(file);
  await driftline.menu('import');
  return driftline.page.getByRole('dialog');
}

const projectOf = async (page) => (await invoke(page, 'project:view')).value;

async function meansOf(page, place = 0) {
  const { id } = (await projectOf(page)).charts[place];
  return [...(await invoke(page, 'chart:analysis', { chartId: id })).value.patched.points.mean];
}

const readers = (app) =>
  app.evaluate(({ app }) =>
    app
      .getAppMetrics()
      .filter(({ name }) => name === 'Driftline reader')
      .map(({ pid }) => pid),
  );

test('an untidy file is explained, asked about and charted', async ({ driftline, folder }) => {
  const { page } = driftline;
  const file = path.join(folder, 'export.xls');
  const rows = ['04/03/2025;12,5;141', '03/03/2025;<0,5;139', '02/03/2025;12,6;140', '01/03/2025;12,4;143'];
  fs.writeFileSync(
    file,
    ['Line 2', 'Target;12,4', '', 'Date;Température;Sodium', ';°C;mmol/L', ...rows, '', 'Mean;12,5'].join(
      '\r\n',
    ),
    'latin1',
  );
  const dialog = await preview(driftline, file);

  await expect(dialog.getByRole('list', { name: 'Notes on the reading' })).toContainText(
    /row 2 \("Target"\).*row 11 \("Mean"\).*B7 "<0,5"/s,
  );
  await page.keyboard.press('Enter');
  await expect(dialog.getByRole('alert')).toContainText('Answer the question');
  await dialog.getByRole('button', { name: 'Day first: 4 March' }).click();
  await dialog.getByLabel('Sort by date').check();
  await dialog.getByLabel('Results like <5').selectOption({ label: 'Half the limit' });
  await dialog.getByRole('checkbox', { name: 'Sodium' }).check();
  await expect(dialog.getByText('2 charts.')).toBeVisible();
  await page.keyboard.press('Enter');

  await expect(dialog).toHaveCount(0);
  expect((await projectOf(page)).charts.map(({ name }) => name)).toEqual(['Température', 'Sodium']);
  expect(await meansOf(page)).toEqual([12.4, 12.6, 0.25, 12.5]);
  expect(await meansOf(page, 1)).toEqual([143, 140, 139, 141]);
  await driftline.menu('undo');
  await expect.poll(async () => (await projectOf(page)).datasets).toEqual([]);
});

test('bad input is named and leaves the project alone, and an entered sigma is a way on', async ({
  driftline,
}) => {
  const { page } = driftline;
  await expect((await preview(driftline, labFile('cut-short.xlsx'))).getByRole('alert')).toContainText(
    'damaged',
  );
  await page.keyboard.press('Escape');

  const dialog = await preview(driftline, labFile('flat.csv'));
  await expect(dialog.getByRole('alert')).toContainText(/sigma/i);
  await page.keyboard.press('Enter');
  expect((await projectOf(page)).isOpen).toBe(false);
  await dialog.getByLabel('Sigma').fill('0,2');
  await page.keyboard.press('Enter');
  await expect(dialog).toHaveCount(0);
  expect((await projectOf(page)).charts[0].settings.estimation.sigma).toBe(0.2);
});

test('cells pasted on the start screen make a chart', async ({ driftline }) => {
  const { page } = driftline;
  await page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', 'Lot\tA\tB\r\nL1\t1,5\t2,5\r\nL2\t2\t4\r\nL3\t3\t2\r\n');
    document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  });
  await expect(page.getByText('One chart of 3 subgroups of 2.')).toBeVisible();
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog')).toHaveCount(0);
  expect(await meansOf(page)).toEqual([2, 3, 2.5]);
});

test('a long import shows progress, can be cancelled, and outlives its reader', async ({
  driftline,
  folder,
}) => {
  const { app, page } = driftline;
  const file = path.join(folder, 'long.csv');
  fs.writeFileSync(file, 'Date,A,B\n' + '13/03/2025 08:00,1.5,2.5\n'.repeat(3_000_000));
  const dialog = await preview(driftline, file);
  await expect(dialog.getByRole('progressbar')).toBeVisible();
  await expect.poll(() => readers(app)).toHaveLength(1);
  await dialog.getByRole('button', { name: 'Cancel' }).click();
  await expect.poll(() => readers(app)).toEqual([]);

  await preview(driftline, file);
  await expect.poll(() => readers(app)).toHaveLength(1);
  process.kill((await readers(app))[0], 'SIGKILL');
  await expect(dialog.getByRole('alert')).toContainText('The reader stopped');
  await page.keyboard.press('Escape');
  await expect(page.locator('dialog')).toHaveCount(0);
  await driftline.importWorkbook(labFile('clean.xlsx'));
  expect(await meansOf(page)).toHaveLength(24);
});

test('Refresh keeps a note on its row, and a workbook is read only where it was chosen or allowed', async ({
  start,
  folder,
}) => {
  const [file, moved, saved] = ['qc.csv', 'moved.csv', 'qc.driftline'].map((name) => path.join(folder, name));
  const write = (...rows) => fs.writeFileSync(file, ['Lot,Result', ...rows].join('\n'));
  write('L1,12.4', 'L2,12.6', 'L3,12.9', 'L4,12.5');
  const first = await start();
  await first.importWorkbook(file);
  const [chart] = (await projectOf(first.page)).charts;
  await invoke(first.page, 'chart:note', { chartId: chart.id, row: 2, text: 'New pump' });

  write('L0,12.1', 'L00,12.2', 'L1,12.4', 'L3,12.8', 'L4,12.5');
  await first.page.getByRole('button', { name: 'Refresh…' }).click();
  await expect(first.page.getByText('2 new rows, 1 changed, 1 gone.')).toBeVisible();
  await expect(first.page.getByRole('row', { name: /Changed/ })).toContainText('12.9 → 12.8');
  expect(await meansOf(first.page)).toEqual([12.4, 12.6, 12.9, 12.5]);
  await first.page.keyboard.press('Enter');
  await expect(first.page.getByRole('dialog')).toHaveCount(0);
  expect(await meansOf(first.page)).toEqual([12.1, 12.2, 12.4, 12.8, 12.5]);
  await first.page.getByRole('tab', { name: 'Notes' }).click();
  await expect(first.page.getByRole('table', { name: 'Notes' }).locator('tbody tr')).toHaveText([
    /^4\s*New pump/,
  ]);
  await expect(first.page.getByRole('region', { name: 'Source workbook' })).toHaveCount(0);
  await first.saveAs(saved);
  await first.kill();

  fs.renameSync(file, moved);
  fs.appendFileSync(moved, '\nL5,12.3');
  const other = await start({ profile: path.join(folder, 'another-pc'), args: [saved] });
  const bar = other.page.getByRole('region', { name: 'Source workbook' });
  await expect(bar).toContainText('has not been opened from here before');
  const forced = await invoke(other.page, 'refresh:preview', {
    datasetId: chart.datasetId,
    keepTyped: true,
    answers: {},
  });
  expect(forced.message).toMatch(/not been allowed/);
  await other.willPress('Allow');
  await bar.getByRole('button', { name: 'Allow…' }).click();
  await expect(bar).toContainText('cannot be found');
  await other.willChoose(moved);
  await bar.getByRole('button', { name: 'Find it…' }).click();
  await other.page.getByRole('button', { name: 'Apply' }).click();
  await expect(bar).toHaveCount(0);
  expect(await meansOf(other.page)).toHaveLength(6);
});
