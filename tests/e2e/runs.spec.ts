import { expect, test } from './app';

async function showLine({ page, menu }, name) {
  await menu('example-clinical');
  await page.getByRole('region', { name: 'Overview' }).getByRole('button', { name }).click();
}

test('Add result takes both levels of a run, and gives its verdict at once', async ({ driftline }) => {
  const { page } = driftline;
  await showLine(driftline, 'Sodium · Level 1');
  await page.getByRole('button', { name: 'Add result' }).click();
  await expect(page.getByLabel('Level 2: Lot')).toHaveValue('C2117');
  await expect(page.getByLabel('Unit', { exact: true })).toHaveValue('mmol/L');
  // The targets are 129.8 with SD 1.17, and 156.6 with SD 1.41.
  await expect(page.getByLabel('Level 1: Result')).toBeFocused();
  await page.keyboard.type('132.3');
  await page.keyboard.press('Tab');
  await page.keyboard.type('153.6\n');
  await expect(page.getByRole('dialog')).toContainText('rejected: R-4s');
});

test('a rule is made a warning for both levels, and the chance of rejection follows', async ({
  driftline,
}) => {
  const { page, menu } = driftline;
  const verdict = page.getByRole('status', { name: 'Verdict of the run' });
  const inControl = page
    .getByRole('region', { name: 'Chance of rejection' })
    .getByRole('row', { name: /^In control/ });
  await showLine(driftline, 'Glucose · Level 2');
  await expect(verdict).toContainText('rejected: 2-2s');
  await menu('show-chart');
  await expect(inControl).toContainText('0.72%');
  await page.getByLabel(/^2-2s/).selectOption('Warning');
  await page.getByLabel(/^R-4s/).selectOption('Off');
  // What is left of a first run is 1-3s on two results: 1 − (1 − 2Φ(−3))² = 0.54%.
  await expect(inControl.getByRole('cell').first()).toHaveText(/^0\.5[2-6]%$/);
  await page.getByRole('tab', { name: 'Runs' }).click();
  await expect(verdict).toContainText(/warning.*2-2s/);
});
