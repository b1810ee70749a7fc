import path from 'node:path';
import { expect, root, test } from './app';
import { inspectorOf } from './inspector';

const fixture = (name) => path.join(root, 'tests/fixtures/kinds', name);

test('failures are charted out of those tested, and a scheme is designed for them', async ({ driftline }) => {
  const { page } = driftline;
  const { aside, tab, box, list, choose } = inspectorOf(page);
  await driftline.importWorkbook(fixture('counts.csv'));
  await choose('Kind of chart', 'Binomial CUSUM');
  const dialog = page.getByRole('dialog');
  await dialog.getByRole('combobox', { name: 'Counts' }).selectOption({ label: 'Failed' });
  await dialog.getByRole('button', { name: 'Chart the counts' }).click();
  await expect(dialog.getByRole('alert')).toContainText('B2 has 7 failures, which is more than the 1 tested');
  await dialog.getByRole('combobox', { name: 'Out of' }).selectOption({ label: 'Tested' });
  await dialog.getByRole('button', { name: 'Chart the counts' }).click();
  await expect(aside.getByText('For samples of')).toBeVisible();
  await expect(aside.getByText('Runs tests')).toBeHidden();

  await tab('Target and sigma');
  await expect(box('Sigma')).toBeHidden();
  await box('Proportion in control').fill('5');
  await expect(aside.getByText('must be between 0 and 1, not 5')).toBeVisible();
  await box('Proportion in control').fill('0.05');
  await expect(page.getByText('Proportion in control 0.05 entered')).toBeVisible();
  await tab('Scheme');
  await box('Proportion to detect').fill('0.1');
  await expect(aside.getByText('ARL at a proportion of 0.1')).toBeVisible();
  await aside.getByRole('button', { name: 'Design a scheme…' }).click();
  await expect(page.getByText('A proportion of 0.1 is signalled after')).toBeVisible();
  await expect(page.getByRole('columnheader', { name: 'Proportion' })).toBeVisible();
  await page.getByRole('button', { name: 'Apply to the chart' }).click();
  await expect(page.getByText('the proportion from there to the signal is')).toBeVisible();

  await box('Proportion to detect').fill('0.02');
  await expect(list('Sides').locator(':checked')).toHaveText('Lower only');
  await choose('Kind of chart', 'p (proportion)');
  await expect(box('Width L')).toHaveValue('3');
  await expect(box('h')).toBeHidden();
});

test('the checks offer a transform for skew, and a short series the self-starting CUSUM', async ({
  driftline,
}) => {
  const { page } = driftline;
  const { aside, tab, box } = inspectorOf(page);
  await driftline.importWorkbook(fixture('skewed.csv'));
  await page.getByRole('tab', { name: /^Checks/ }).click();
  await page.getByRole('button', { name: 'Chart the logarithms' }).click();
  await expect(page.getByText('The transformed results fit a normal distribution')).toBeVisible();
  await tab('Target and sigma');
  // The geometric mean of the file, not the mean of its logarithms.
  await expect(box('Target')).toHaveAttribute('placeholder', 'Estimated: 57.82');

  await driftline.willPress('Don’t Save');
  await driftline.menu('new');
  await expect(box('Target')).toBeHidden();
  await driftline.importWorkbook(fixture('new-lot.csv'));
  await tab('Target and sigma');
  await aside.getByRole('button', { name: 'Use the self-starting CUSUM' }).click();
  await expect(box('Target')).toBeHidden();
  await expect(page.getByText('Act on a signal of the self-starting CUSUM at once').first()).toBeVisible();
});
