import fs from 'node:fs';
import path from 'node:path';
import { read, utils } from 'xlsx';
import { expect, test } from './app';
import { button, controlResults, controlTargets, dayOf, isoDay, writeWorkbook } from './controls';
import { exportPdf, readPdf } from './pdf';

const LAST_MONTH = dayOf(1, 1).toLocaleDateString('en', { month: 'long', year: 'numeric', timeZone: 'UTC' });

const writeControls = (folder, Targets, Results = controlResults()) =>
  writeWorkbook(path.join(folder, 'qc.xlsx'), { Targets, Results });
const cell = (page, name) => page.getByRole('textbox', { name, exact: true });

async function paste({ app, page }, text) {
  await app.evaluate(({ clipboard }, text) => clipboard.writeText(text), text);
  await page.keyboard.press('ControlOrMeta+V');
}

test('targets come with the workbook, are typed, pasted and offered, and are refreshed', async ({
  driftline,
  folder,
}) => {
  const { page, menu } = driftline;
  const workbook = writeControls(folder, controlTargets('A'));
  await driftline.willChoose(workbook);
  await menu('import');
  await expect(page.getByLabel('Take targets from the sheet “Targets”')).toBeChecked();
  await button(page, /^Create chart/).click();
  await button(page, 'Targets').click();
  await expect(cell(page, 'SD of Glucose · Level 2, A')).toHaveValue('0.4');

  await button(page, '24 lots without a target').click();
  await button(page, 'Use 10 with SD 0.2').click();
  await expect(cell(page, 'Mean of Glucose · Level 1, B')).toHaveValue('10');
  await cell(page, 'Mean of Glucose · Level 2, B').fill('twenty');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert')).toContainText('"twenty" is not a number');
  await cell(page, 'Mean of Glucose · Level 2, B').fill('20,1');
  await page.keyboard.press('Enter');
  await expect(cell(page, 'Mean of Glucose · Level 2, B')).toHaveValue('20.1');
  await expect(cell(page, 'Mean of Sodium · Level 1, B')).toBeFocused();
  await paste(driftline, '20.5\t0.41\n40\t0.8\n');
  await expect(cell(page, 'CV % of Sodium · Level 2, B')).toHaveValue('2');
  await menu('undo');
  await expect(cell(page, 'Mean of Sodium · Level 1, B')).toHaveValue('');
  await paste(driftline, 'Lot\tAnalyte\tLevel\tMean\tSD\nb\ttsh\t2\t241\t5\n');
  await expect(cell(page, 'Mean of TSH · Level 2, B')).toHaveValue('241');

  writeControls(folder, controlTargets('A', 'B').toSpliced(25, 2));
  await menu('refresh-data');
  await expect(page.getByRole('dialog')).toContainText('The targets of 22 charts change.');
  await expect(page.getByRole('dialog').getByRole('row', { name: /^Sodium · Level 1/ })).toContainText(
    'Listed for "B": target 20, SD 0.4',
  );
  await button(page, 'Apply').click();
  await menu('show-targets');
  await expect(cell(page, 'Mean of Sodium · Level 1, B')).toHaveValue('20');
  await expect(cell(page, 'Mean of Glucose · Level 2, B')).toHaveValue('20.1');
  await menu('show-log');
  await expect(page.getByRole('row', { name: /Glucose · Level 2 Target of B estimated 20.1/ })).toBeVisible();
});

test('last month’s review of 24 charts is a PDF in three actions, and a standard can be adopted', async ({
  driftline,
  folder,
}) => {
  const { app, page } = driftline;
  await app.evaluate(({ app, BrowserWindow }) => {
    BrowserWindow.getAllWindows()[0].webContents.getPrintersAsync = async () => [{}];
    app.on('web-contents-created', (_, contents) => {
      contents.print = async (_options, done) => {
        globalThis.printed = await contents.printToPDF({ preferCSSPageSize: true });
        done(true, '');
      };
    });
  });
  await driftline.importWorkbook(writeControls(folder, controlTargets('A', 'B')));
  async function saved(name, file) {
    await driftline.willChoose(file);
    await button(page, name).click();
    await expect.poll(() => fs.existsSync(file), { timeout: 60_000 }).toBe(true);
    return file;
  }

  // The actions are this click, that on the button, and Save in the system's dialog.
  await button(page, 'Review').click();
  const { pages } = readPdf(await saved('Save as PDF…', path.join(folder, 'review.pdf')));
  const [statistics] = pages.slice(0, 2).join(' ').split('Standards to look at');
  expect(statistics).toContain(LAST_MONTH);
  // The scatter's squares add up to 7.6, so the SD is 0.2·√(7.6/7) and the RMSD 2%·√(7.6/8).
  expect(statistics).toMatch(/Glucose · Level 1 A 10 0.2 8 10 0.208 2.1 0.0 1.9 0 4.8 4.9 B 10 0.2 16 /);
  expect(statistics.match(/ [AB] [\d.]+ [\d.]+ (8|16) /g)).toHaveLength(48);
  expect(pages.join(' ')).toMatch(/Listed in qc.xlsx, sheet Targets: all 48 lots.*Upward shift.*Reviewed by/);
  const { Sheets } = read(fs.readFileSync(await saved('Save as xlsx…', path.join(folder, 'review.xlsx'))));
  expect(utils.sheet_to_json(Sheets.Statistics).filter(({ Month }) => Month === 'Total')).toHaveLength(48);

  await page.getByLabel('Print charts too').check();
  await driftline.menu('print');
  await expect(page.getByText('Sent to the printer.')).toBeVisible({ timeout: 60_000 });
  const printed = path.join(folder, 'printed.pdf');
  fs.writeFileSync(printed, await app.evaluate(() => globalThis.printed.toString('base64')), 'base64');
  const onPaper = readPdf(printed).pages;
  expect(onPaper[0]).toContain('Glucose · Level 1 A 10 0.2 8');
  expect(onPaper.slice(2).map((text) => text.match(/· Level \d/g)?.length)).toEqual([6, 6, 6, 6]);

  const findings = page.getByRole('list', { name: 'Standards to look at' });
  await expect(findings).toHaveText(
    /^\s*Sodium · Level 1 \(B\)\.\s+The mean of 20.6 no longer fits the target of 20/,
  );
  await button(page, 'Adopt…').click();
  await page.getByLabel('From', { exact: true }).fill(isoDay(dayOf(1, 21)));
  await button(page, 'Adopt').click();
  await expect(page.getByRole('row', { name: /B from 21 \w+ \d+ 20.6 0.4 4 / })).toBeVisible();

  await page
    .getByRole('table', { name: 'Statistics' })
    .getByRole('button', { name: 'Sodium · Level 1' })
    .click();
  await expect(page.getByLabel('Period', { exact: true })).toHaveValue('last-month');
  await page.getByRole('application').press('Home');
  await expect(page.getByTestId('plot-readout')).toContainText('Subgroup 5');
  const report = await exportPdf(driftline, path.join(folder, 'chart.pdf'));
  expect(report.pages.join(' ')).toMatch(new RegExp(`Period: ${LAST_MONTH} · 24 results.*Listed in qc.xlsx`));
  await button(page, 'Overview').click();
  await expect(page.getByText(`${LAST_MONTH}, at its last results`)).toBeVisible();
  await page.getByRole('region', { name: 'Overview' }).getByText('TSH · Level 2').click();
  await page.getByLabel('Period', { exact: true }).selectOption('This lot');
  await page.getByRole('application').press('Home');
  await expect(page.getByTestId('plot-readout')).toContainText('Subgroup 13');
  await page.getByLabel('Period', { exact: true }).selectOption('Dates…');
  await page.getByLabel('First day').fill('2001-01-01');
  await page.getByLabel('Last day').fill('2001-01-31');
  await button(page, 'Show').click();
  await expect(page.getByText('There is no result in the period (January 2001).')).toBeVisible();
});

test('a faulty sheet of targets holds up no results, and a file of its own is refreshed too', async ({
  driftline,
  folder,
}) => {
  const { page, menu } = driftline;
  const dialog = page.getByRole('dialog');
  const faulty = controlTargets('A').with(1, ['Glucose', 1, 'A', 'ten', 2]);
  await driftline.willChoose(writeControls(folder, faulty));
  await menu('import');
  await expect(dialog.getByLabel(/Take targets/)).toBeDisabled();
  await expect(dialog).toContainText('D2 is "ten", which is not a number');
  await button(dialog, 'Create charts').click();

  const writeInsert = (Insert) => writeWorkbook(path.join(folder, 'insert.xlsx'), { Insert });
  await button(page, 'Targets').click();
  await driftline.willChoose(writeInsert(controlTargets('A')));
  await button(page, 'Read from a file…').click();
  await expect(cell(page, 'Mean of Glucose · Level 1, A')).toHaveValue('10');
  writeInsert(faulty);
  await menu('refresh-data');
  await expect(dialog).toContainText(/The targets were not refreshed.*D2 is "ten"/);
  await button(dialog, 'Apply').click();
  await dialog.waitFor({ state: 'detached' });
  writeInsert(faulty.with(1, ['Glucose', 1, 'A', 10.1, 2]));
  await menu('refresh-data');
  await expect(dialog).toContainText('target 10.1 (was 10)');
  await button(dialog, 'Apply').click();
  await expect(cell(page, 'Mean of Glucose · Level 1, A')).toHaveValue('10.1');
});
