import fs from 'node:fs';
import path from 'node:path';
import * as XLSX from 'xlsx';
import { expect, invoke, root, test } from './app';

const chartsOf = async (page) => (await invoke(page, 'project:view')).value.charts;
const analysisOf = async (page, { id }) =>
  (await invoke(page, 'chart:analysis', { chartId: id })).value.patched;
const meansOf = async (page) => [...(await analysisOf(page, (await chartsOf(page))[0])).points.mean];

/** The stored project's last week, as the instrument would export it, and a first day of a third lot. */
function exportWithThirdLot({ rowCount, columns }) {
  const rows = Array.from({ length: rowCount }, (_, row) =>
    Object.fromEntries(columns.map(({ name, values }) => [name, values[row]])),
  );
  const nextDay = rows.slice(-24).map((row) => ({ ...row, Date: row.Date + 864e5, Lot: 46000 + row.Level }));
  const dated = (row) => ({ ...row, Date: new Date(row.Date).toISOString().slice(0, 10) });
  const sheet = XLSX.utils.json_to_sheet([...rows.slice(-7 * 24), ...nextDay].map(dated));
  return XLSX.write(XLSX.utils.book_new(sheet, 'QC export'), { type: 'buffer' });
}

test('a format 1 project of 24 charts keeps its targets when a third lot arrives', async ({
  start,
  folder,
}) => {
  const [file, workbook] = ['clinical.driftline', 'clin.xlsx'].map((name) => path.join(folder, name));
  fs.copyFileSync(path.join(root, 'tests/fixtures/projects/clinical-1.driftline'), file);
  const stored = JSON.parse(fs.readFileSync(file, 'utf8'));
  fs.writeFileSync(workbook, exportWithThirdLot(stored.datasets[0].table));
  const driftline = await start({ args: [file] });
  const { page } = driftline;

  await driftline.willChoose(workbook);
  await page.getByRole('button', { name: 'Find it…' }).click();
  const dialog = page.getByRole('dialog');
  await expect(dialog).toContainText('24 new rows, 0 changed, 0 gone, 4,392 kept as history.');
  await expect(dialog).toContainText('"46001" is new and has no target yet');
  await dialog.getByRole('button', { name: 'Apply' }).click();
  await expect(dialog).toHaveCount(0);

  const charts = await chartsOf(page);
  expect(charts).toHaveLength(24);
  for (const [place, chart] of charts.entries()) {
    const { target, sigma } = stored.charts[place].settings.estimation;
    const { stages, points } = await analysisOf(page, chart);
    expect(points.count).toBe(191);
    expect(stages.slice(0, 2).map((stage) => [stage.target, stage.sigma, stage.targetOrigin.from])).toEqual([
      [target[0], sigma[0], 'entered'],
      [target[1], sigma[1], 'entered'],
    ]);
    expect(stages.map(({ provisional }) => provisional)).toEqual([false, false, true]);
  }
  await driftline.menu('show-chart');
  await expect(page.getByRole('application')).toBeVisible();
  await expect(page.getByRole('status', { name: 'Verdict' })).toContainText(
    'provisionally: "46001" awaits its target',
  );
});

test('a folder of daily exports is one record, and Refresh finds the next file', async ({
  driftline,
  folder,
}) => {
  const { page } = driftline;
  const exports = path.join(folder, 'exports');
  const write = (name, ...lines) => fs.writeFileSync(path.join(exports, name), lines.join('\n'));
  fs.mkdirSync(exports);
  write('run9.csv', 'Date,Result', '2026-01-01,12.4', '2026-01-02,12.6');
  write('run10.csv', 'Result,Date', '12.6,2026-01-02', '12.9,2026-01-03');
  write('staff.csv', 'Name,Shifts', 'A,3', 'B,4');
  await driftline.willChoose(exports);
  await driftline.menu('import-folder');
  const dialog = page.getByRole('dialog');
  await expect(dialog).toContainText('staff.csv was left out');
  await expect(dialog.getByRole('row', { name: /12\.9/ })).toContainText('run10.csv');
  await dialog.getByRole('button', { name: 'Create chart' }).click();
  await expect(dialog).toHaveCount(0);
  expect(await meansOf(page)).toEqual([12.4, 12.6, 12.9]);

  fs.rmSync(path.join(exports, 'run9.csv'));
  write('run11.csv', 'Date,Result', '2026-01-04,12.5');
  await page.getByRole('button', { name: 'Refresh…' }).click();
  await dialog.getByRole('button', { name: 'Apply' }).click();
  await expect(dialog).toHaveCount(0);
  expect(await meansOf(page)).toEqual([12.4, 12.6, 12.9, 12.5]);
});

test('a sheet for each month is one table, which can be sorted and pasted into', async ({
  driftline,
  folder,
}) => {
  const { page } = driftline;
  const file = path.join(folder, '2026.xlsx');
  const book = XLSX.utils.book_new();
  const addSheet = (name, ...rows) =>
    XLSX.utils.book_append_sheet(book, XLSX.utils.aoa_to_sheet([['Date', 'Result'], ...rows]), name);
  addSheet('February', ['2026-02-01', 12.9], ['2026-02-02', 12.1]);
  addSheet('January', ['2026-01-01', 12.4], ['2026-01-02', 12.6]);
  fs.writeFileSync(file, XLSX.write(book, { type: 'buffer' }));
  await driftline.willChoose(file);
  await driftline.menu('import');
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Sheet').selectOption({ label: 'All sheets, as one table' });
  await expect(dialog.getByRole('status')).toContainText('4 single results');
  await dialog.getByRole('button', { name: 'Create chart' }).click();
  await expect(dialog).toHaveCount(0);
  expect(await meansOf(page)).toEqual([12.4, 12.6, 12.9, 12.1]);

  await driftline.menu('show-data');
  await page.getByRole('gridcell', { name: '12.4' }).click();
  for (let row = 0; row < 4; row++) await page.keyboard.press('ArrowDown');
  await driftline.app.evaluate(({ clipboard }) =>
    clipboard.writeText('Result\tTime\tDate\n12.7\t07:30\t2026-01-15'),
  );
  await page.keyboard.press('Control+V');
  await expect(page.getByRole('gridcell', { name: /15 Jan 2026.*07:30/ })).toBeVisible();
  await page.getByRole('button', { name: 'Sort…' }).click();
  await dialog.getByRole('combobox').first().selectOption({ label: 'Date' });
  await dialog.getByRole('button', { name: 'Sort' }).click();
  await expect.poll(() => meansOf(page)).toEqual([12.4, 12.6, 12.7, 12.9, 12.1]);
});

test('files that are dropped together make one table', async ({ driftline: { page }, folder }) => {
  const files = ['2026-01-02,12.6', '2026-01-01,12.4'].map((row, place) => {
    const file = path.join(folder, `run${place}.csv`);
    fs.writeFileSync(file, `Date,Result\n${row}`);
    return file;
  });
  const input = await page.context().newCDPSession(page);
  const data = { items: [], files, dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop']) {
    await input.send('Input.dispatchDragEvent', { type, x: 400, y: 300, data });
  }
  await expect(page.getByRole('dialog').locator('tbody tr')).toHaveText([
    /1 Jan 2026.*12\.4.*run1/,
    /2 Jan 2026.*12\.6.*run0/,
  ]);
});
