import fs from 'node:fs';
import path from 'node:path';
import { today } from '@shared/results/period';
import { clinicalResults } from '../../electron/examples/clinical-data';
import { clinicalWorkbook } from '../clinical-workbook';
import { expect, test } from './app';
import { readPdf } from './pdf';

/** What is left of a 1366×768 screen under Windows' title bar, menu and task bar. */
const LAPTOP = { width: 1366, height: 677 };

/** How many clicks, keys and answers to the system's dialogs the task takes. */
async function actionsIn({ app, page }, task) {
  await page.evaluate(() => {
    window.actions = 0;
    window.count ??= () => window.actions++;
    for (const type of ['pointerdown', 'keydown']) addEventListener(type, window.count, true);
  });
  await app.evaluate(({ dialog }) => {
    globalThis.answers = 0;
    globalThis.scripted ??= { ...dialog };
    for (const name of ['showOpenDialog', 'showSaveDialog', 'showMessageBox'])
      dialog[name] = (...args) => (globalThis.answers++, globalThis.scripted[name](...args));
  });
  await task();
  return (await page.evaluate(() => window.actions)) + (await app.evaluate(() => globalThis.answers));
}

const press = ({ page }, name) => page.getByRole('button', { name, exact: true }).first().click();

test('a lab gets from its export to 24 charts, today’s rejected run and last month’s review in a few actions', async ({
  start,
  folder,
}) => {
  const workbook = path.join(folder, 'controls.xlsx');
  const results = clinicalResults(today());
  fs.writeFileSync(workbook, await clinicalWorkbook(results.filter(({ time }) => time < today())));
  const yesterday = await start();
  await yesterday.willChoose(workbook);
  const toSetUp = await actionsIn(yesterday, async () => {
    await press(yesterday, 'Open a workbook');
    await press(yesterday, /^Create chart/);
    await yesterday.page.getByRole('dialog').waitFor({ state: 'detached' });
  });
  expect(toSetUp).toBe(3);
  const file = path.join(folder, 'Chemistry.driftline');
  await yesterday.saveAs(file);
  const { charts } = JSON.parse(fs.readFileSync(file, 'utf8'));
  const listed = { targetOrigin: { from: 'table' }, sigmaOrigin: { from: 'table' } };
  const settings = {
    companions: ['xbar'],
    runsTests: { set: 'westgard' },
    estimation: { standards: [listed, listed] },
  };
  expect(charts).toMatchObject(new Array(24).fill({ settings }));
  await yesterday.app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].close());
  await yesterday.exited;

  fs.writeFileSync(workbook, await clinicalWorkbook(results));
  const morning = await start();
  const { page } = morning;
  await page.setViewportSize(LAPTOP);
  await press(morning, /^Chemistry/);
  const rows = page.getByRole('region', { name: 'Overview' }).locator('tbody tr');
  const toRejectedRun = await actionsIn(morning, async () => {
    await press(morning, 'Refresh…');
    await press(morning, 'Apply');
    await expect(rows.first()).toHaveText(/Glucose · Level 1\s*Run rejected\s*Fails 2-2s/);
    await expect(rows).toHaveCount(24);
    await expect(rows.last()).toBeInViewport({ ratio: 0.99 });
    await rows.first().click();
    await expect(page.getByRole('status', { name: 'Verdict of the run' })).toContainText('rejected: 2-2s');
  });
  expect(toRejectedRun).toBe(3);

  const pdf = path.join(folder, 'review.pdf');
  await morning.willChoose(pdf);
  const toReview = await actionsIn(morning, async () => {
    await press(morning, 'Review');
    await press(morning, 'Save as PDF…');
    await expect.poll(() => fs.existsSync(pdf), { timeout: 60_000 }).toBe(true);
  });
  expect(toReview).toBe(3);
  const firstTwo = readPdf(pdf).pages.slice(0, 2).join(' ');
  expect(new Set(firstTwo.match(/\w+ · Level \d(?= \(\S+\) C2\d+ \d)/g)).size).toBe(24);
});

/** The controls in view on each screen of version 1.0.0, with this same column. */
const CONTROLS_AT_FIRST = {
  import: 13,
  Data: 38,
  'Target and sigma': 39,
  Scheme: 40,
  Format: 42,
  data: 46,
  design: 28,
  report: 45,
  overview: 8,
};

test('one column of numbers has no more controls around it than it ever had', async ({
  driftline,
  folder,
}) => {
  const { page, menu } = driftline;
  await page.setViewportSize(LAPTOP);
  async function look(screen, shown) {
    await shown.first().waitFor();
    const controls = page
      .locator(screen === 'import' ? 'dialog' : 'body')
      .locator('button, input, select, textarea, summary, a');
    const count = await controls.evaluateAll((all) => all.filter((each) => each.checkVisibility()).length);
    expect.soft(count, screen).toBeLessThanOrEqual(CONTROLS_AT_FIRST[screen]);
  }
  const file = path.join(folder, 'one.csv');
  fs.writeFileSync(file, `Result\n${'10.2\n9.6\n10.5\n9.9\n10.1\n9.4\n10.3\n10.0\n'.repeat(5)}`);
  await driftline.willChoose(file);
  await menu('import');
  await look('import', page.getByText(/^One chart of/));
  await press(driftline, 'Create chart');
  for (const name of ['Data', 'Target and sigma', 'Scheme', 'Format']) {
    await page.getByRole('complementary').getByRole('tab', { name }).click();
    await look(name, page.getByRole('application'));
  }
  const shown = {
    data: page.getByRole('gridcell'),
    design: page.getByRole('table', { name: 'ARL at each shift' }),
    report: page.locator('[role=img][aria-busy=false]'),
    overview: page.getByRole('region', { name: 'Overview' }).getByRole('button'),
  };
  for (const [screen, part] of Object.entries(shown)) {
    await menu(`show-${screen}`);
    await look(screen, part);
  }
});
