import { expect, test } from './app';

test('an example opens from the start screen', async ({ driftline: { page, title } }) => {
  await page.getByRole('button', { name: 'A small shift' }).click();
  await expect(page.getByRole('tab', { name: 'Chart', exact: true })).toBeVisible();
  expect(await title()).toBe('A small shift – Driftline');
});
