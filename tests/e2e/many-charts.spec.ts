import path from 'node:path';
import { expect, test } from './app';
import { button, controlResults, controlTargets, writeWorkbook } from './controls';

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

test('a sheet for each analyte gives charts named after it, and a refresh offers those of a new sheet', async ({
  driftline,
  folder,
}) => {
  const { page, menu } = driftline;
  const [, ...rows] = controlResults();
  const UNITS = { Glucose: 'mmol/L', ALT: 'U/L', TSH: 'mIU/L', Urea: 'mg/dL' };
  const sheetOf = (analyte) => [
    ['Date', 'Level', 'Lot', `Result (${UNITS[analyte]})`],
    ...rows.filter((row) => row[1] === analyte).map((row) => row.toSpliced(1, 1)),
  ];
  const write = (...analytes) =>
    writeWorkbook(path.join(folder, 'qc.xlsx'), {
      ...Object.fromEntries(analytes.map((analyte) => [analyte, sheetOf(analyte)])),
      Targets: controlTargets('A', 'B'),
    });
  await driftline.willChoose(write('Glucose', 'ALT'));
  await menu('import');
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Sheet', { exact: true }).selectOption('All, an analyte each');
  await expect(dialog.getByRole('status')).toHaveText('4 charts. The sheet of targets lists them all.');
  await button(dialog, 'Create charts').click();

  write('Glucose', 'ALT', 'TSH');
  await menu('refresh-data');
  await dialog.getByLabel('Add 2 charts for what is new: TSH · Level 1, TSH · Level 2').uncheck();
  await expect(dialog.getByRole('row', { name: /^TSH/ })).toHaveCount(0);
  await button(dialog, 'Apply').click();
  await dialog.waitFor({ state: 'detached' });
  write('Glucose', 'ALT', 'TSH', 'Urea');
  await menu('refresh-data');
  await expect(
    dialog.getByLabel('Add 2 charts for what is new: Urea · Level 1, Urea · Level 2'),
  ).toBeChecked();
  await button(dialog, 'Apply').click();

  await button(page, 'Review').click();
  const statistics = page.getByRole('table', { name: 'Statistics' });
  await expect(statistics.getByRole('rowheader')).toHaveText(
    ['Glucose', 'ALT', 'Urea'].flatMap((name) =>
      [1, 2].map((level) => `${name} · Level ${level} (${UNITS[name]})`),
    ),
  );
  await expect(statistics.getByRole('row', { name: /Urea · Level 2 \S+ A 100 2 8 100 / })).toBeVisible();
});
