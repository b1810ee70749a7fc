import fs from 'node:fs';
import path from 'node:path';
import { expect, invoke, root, test } from './app';

const fieldFile = (name) => path.join(root, 'tests/fixtures/field', name);

async function preview(driftline, file) {
  await driftline.willChoose(file);
  await driftline.menu('import');
  return driftline.page.getByRole('dialog');
}

/** Each chart's results, by its name. */
async function resultsOf(page) {
  const results = {};
  for (const { id, name } of (await invoke(page, 'project:view')).value.charts)
    results[name] = [...(await invoke(page, 'chart:analysis', { chartId: id })).value.patched.points.mean];
  return results;
}

test('a block is chosen in the preview, and is the one that a refresh reads', async ({
  driftline,
  folder,
}) => {
  const { page } = driftline;
  const file = path.join(folder, 'batch.txt');
  const text = fs.readFileSync(fieldFile('compound-blocks.txt'), 'utf8');
  fs.writeFileSync(file, text);
  const dialog = await preview(driftline, file);

  await expect(dialog.getByRole('list', { name: 'Notes on the reading' })).toContainText(
    /"Caffeine" was read.*"Theobromine" \(row 15\)/,
  );
  await expect(dialog.getByRole('status')).toHaveText('One chart of 7 single results.');
  await dialog.getByLabel('Block', { exact: true }).selectOption({ label: 'Theobromine' });
  await expect(dialog.getByRole('status')).toHaveText('One chart of 5 single results.');
  await dialog.getByRole('button', { name: 'Create chart' }).click();
  await expect(dialog).toHaveCount(0);
  const theobromine = [24.92, 25.26, 24.96, 25.34, 24.44];
  expect(await resultsOf(page)).toEqual({ Theobromine: theobromine });

  const [first, second, third] = text.split(/(?=ID#)/);
  const grown = second.replace('Average', '6\tinj006.dat\tCheck\t3.4\t127500\t25.01\nAverage');
  fs.writeFileSync(file, first + third + grown);
  await page.getByRole('button', { name: 'Refresh…' }).click();
  await dialog.getByRole('button', { name: 'Apply' }).click();
  await expect.poll(() => resultsOf(page)).toEqual({ Theobromine: [...theobromine, 25.01] });
});

test('all blocks make a chart each, of the columns that each has', async ({ driftline }) => {
  const { page } = driftline;
  for (const [file, count] of [
    ['compound-blocks.txt', 3],
    ['later-header.xlsx', 2],
  ]) {
    const dialog = await preview(driftline, fieldFile(file));
    await dialog.getByLabel('Block', { exact: true }).selectOption({ label: `All ${count}: a chart each` });
    await expect(dialog.getByRole('status')).toHaveText(`${count} charts.`);
    await dialog.getByRole('button', { name: 'Create charts' }).click();
    await expect(dialog).toHaveCount(0);
  }
  const results = await resultsOf(page);
  expect(results.Theophylline).toEqual([4, 3.94, 4.02, 4.04, 3.97]);
  expect(Object.fromEntries(Object.entries(results).map(([name, { length }]) => [name, length]))).toEqual({
    Caffeine: 7,
    Theobromine: 5,
    Theophylline: 5,
    'Ni 60 (ug/L)': 8,
    'Mo 98 (ug/L)': 5,
  });
});

test('analytes in one column are parted, and named if the user joins them', async ({ driftline }) => {
  const dialog = await preview(driftline, fieldFile('mixed-analytes.csv'));
  await expect(dialog.getByRole('status')).toHaveText('3 charts.');
  await dialog.getByLabel('A chart for each').selectOption({ label: 'One for all rows' });
  await expect(dialog.getByRole('status')).toContainText('"Analyte" tells apart');
});
