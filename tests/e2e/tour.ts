import fs from 'node:fs';
import path from 'node:path';
import { expect, labFile } from './app';

/** Goes through every screen and dialog, and calls `look` with its name once each has settled. */
export async function tour(driftline, folder, look) {
  const { page, menu } = driftline;
  const press = (name) => page.getByRole('button', { name }).first().click();
  const tab = (name) => page.getByRole('tab', { name }).last().click();
  async function at(name, shown) {
    await shown.first().waitFor();
    await expect(page.locator('[aria-busy=true]:not([role=img])')).toHaveCount(0);
    await look(name);
  }
  async function inDialog(name, shown = page.getByRole('dialog')) {
    await at(name, shown);
    await page.getByRole('dialog').getByRole('button', { name: 'Close' }).first().click();
  }
  async function unfold() {
    const closed = page.locator('details.section:not([open]) > summary');
    for (let left = await closed.count(); left > 0; left--) await closed.first().click();
  }

  await at('start', page.getByRole('region', { name: 'Examples' }));
  await driftline.willChoose(labFile('not-numbers.xlsx'));
  await menu('import');
  await inDialog('import', page.getByRole('dialog').getByRole('table'));

  const workbook = path.join(folder, 'controls.csv');
  fs.writeFileSync(workbook, 'Lot,Result\nL1,12.4\nL2,12.6\nL3,12.9\nL4,12.5');
  await driftline.openExample('stages');
  await driftline.importWorkbook(workbook);
  fs.appendFileSync(workbook, '\nL5,12.3');
  await menu('refresh-data');
  await inDialog('refresh', page.getByRole('button', { name: 'Apply' }));
  await menu('show-overview');
  await at('overview', page.getByRole('region', { name: 'Overview' }).getByRole('button'));
  await page
    .getByRole('navigation')
    .getByRole('button', { name: /^Fill weight/ })
    .click();

  await at('chart', page.getByRole('application'));
  await page.getByRole('application').click({ button: 'right' });
  await at('point menu', page.getByRole('menu'));
  await page.getByRole('menuitem', { name: 'Note…' }).click();
  await inDialog('note');
  await press('Acknowledge…');
  await inDialog('acknowledge');
  for (const [settings, details] of [
    ['Data', 'Notes'],
    ['Target and sigma', 'Checks'],
    ['Scheme', 'Warnings'],
    ['Format', 'Signals'],
  ]) {
    await tab(settings);
    await tab(details);
    await unfold();
    await at(`${settings} and ${details}`, page.getByRole('complementary'));
  }
  await press('Templates…');
  await inDialog('templates');
  await press('Copy format to other charts…');
  await inDialog('copy format');
  await menu('compare-start-up');
  await inDialog('start-up limits', page.getByRole('region', { name: 'GFIR limits' }));

  await menu('show-data');
  await at('data', page.getByRole('gridcell'));
  await menu('show-report');
  await at('report', page.locator('[role=img][aria-busy=false]'));
  await menu('show-design');
  await at('designer', page.getByRole('table', { name: 'ARL at each shift' }));
  await tab('Compare and simulate');
  await at('presets', page.getByRole('heading', { name: 'Begin a study' }));
  await press(/^CUSUM against Shewhart/);
  await page.getByText('A: CUSUM').click();
  await at('study', page.getByRole('table', { name: 'ARL at each shift' }));
  await tab('Distribution');
  await at('distribution', page.getByRole('table', { name: /^Percentiles/ }));
  await tab('Simulation');
  await page.getByLabel('Runs', { exact: true }).fill('1000');
  await press(/^Simulate$/);
  await at('simulation', page.getByRole('cell', { name: '1,000', exact: true }));

  for (const command of ['add-result', 'add-charts', 'simulate-process', 'export', 'about']) {
    await menu(command);
    await inDialog(command);
  }
  await menu('verify');
  await inDialog('verify', page.getByText(/^Passed/));
  await menu('help');
  await inDialog('help', page.getByRole('article'));
  await menu('show-targets');
  await at('targets', page.getByRole('table', { name: 'Targets' }).getByRole('textbox'));
  await menu('show-review');
  await at('review', page.getByRole('table', { name: 'Statistics' }));
  await menu('show-log');
  await at('change log', page.getByRole('region', { name: 'Change log' }));
}
