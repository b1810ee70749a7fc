import { expect, labFile, test } from './app';

/** Presses Tab until the element has the focus, as a user without a mouse would. */
async function tabTo(page, target) {
  await target.waitFor();
  for (let presses = 0; presses < 80; presses++) {
    if (await target.evaluate((element) => element === document.activeElement)) return;
    await page.keyboard.press('Tab');
  }
  throw new Error(`Tab never reaches ${target}.`);
}

test('from a workbook to an acknowledged signal and a designed scheme, by keyboard alone', async ({
  driftline,
}) => {
  const { page } = driftline;
  const { keyboard } = page;
  const button = (name) => page.getByRole('button', { name, exact: true });
  const verdict = page.getByRole('status', { name: 'Verdict' });
  async function activate(target) {
    await tabTo(page, target);
    await keyboard.press('Enter');
  }
  async function type(label, text) {
    await tabTo(page, page.getByLabel(label, { exact: true }));
    await keyboard.type(text);
  }

  await driftline.willChoose(labFile('wide.xlsx'));
  await activate(button('Open a workbook'));
  await expect(button('Create chart')).toBeFocused();
  await keyboard.press('Enter');

  await tabTo(page, page.getByRole('tab', { name: 'Scheme' }));
  await keyboard.press('ArrowLeft');
  await type('Target', '67');
  await type('Sigma', '8');
  await expect(verdict).toContainText('upward shift since subgroup 25.');

  await activate(button('Acknowledge…').first());
  await keyboard.type('Worn seal\n');
  await expect(button('Worn seal')).toBeVisible();

  await tabTo(page, page.getByRole('application'));
  await keyboard.press('Home');
  await keyboard.press('Shift+F10');
  await expect(page.getByRole('menu')).toHaveAccessibleName('Subgroup 1');
  await expect(page.getByRole('menuitem', { name: 'Note…' })).toBeFocused();
  await keyboard.press('Enter');
  await expect(page.getByRole('dialog').getByLabel('Note', { exact: true })).toBeFocused();
  await keyboard.type('New lot\n');
  await expect(page.getByRole('tab', { name: 'Notes (2)' })).toBeVisible();

  await tabTo(page, page.getByRole('tab', { name: 'Chart' }));
  await keyboard.press('ArrowRight');
  await tabTo(page, page.getByRole('grid'));
  await tabTo(page, page.getByRole('tab', { name: 'Data' }));
  await keyboard.press('ArrowRight');
  await type('Shift', '0,5');
  await page.getByRole('heading', { name: 'k = 0.5, h = 4.7738' }).waitFor();
  await activate(button('Apply to the chart'));
  await expect(page.getByLabel('h', { exact: true })).toHaveValue('4.7738');
});
