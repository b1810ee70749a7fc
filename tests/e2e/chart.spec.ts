import { expect, test } from './app';
import { openChanged, plotOf } from './plot';

test('the mouse reads, picks, zooms, pans and selects', async ({ driftline, folder }) => {
  const { page } = driftline;
  const note = { row: 29, text: 'Balance serviced', who: 'analyst', when: '2025-02-04T09:00:00Z' };
  await openChanged(driftline, folder, (chart) => chart.notes.push(note));
  const { readout, picture, at, drag } = plotOf(page);

  await page.mouse.move(...(await at(29.5 / 150, 0.1)));
  await expect(page.getByTestId('point-card')).toContainText(
    /Subgroup 30 4 Feb 2025.*Limit\s*±5.*Balance serviced/s,
  );
  await page.mouse.click(...(await at(29.5 / 150, 0.1)));
  await expect(readout).toContainText('Subgroup 30.');

  const whole = await picture();
  await drag(await at(100 / 150, 0.1), await at(140 / 150, 0.1));
  await expect(readout).toContainText('Showing subgroups 101 to 140');
  await expect(readout).toContainText('Subgroup 30.');
  await drag(await at(0.25, 1.04), await at(0.75, 1.04));
  await expect(readout).toContainText('Showing subgroups 81 to 120');

  const zoomed = await picture();
  await page.getByLabel('h', { exact: true }).fill('4');
  await expect.poll(picture).not.toBe(zoomed);
  await expect(readout).toContainText('Showing subgroups 81 to 120');
  await page.getByLabel('h', { exact: true }).fill('5');

  await page.keyboard.down('Shift');
  await drag(await at(0.25, 0.1), await at(0.5, 0.1));
  await page.keyboard.up('Shift');
  await expect(readout).toContainText('Selected subgroups 91 to 100');
  await page.mouse.click(...(await at(14.5 / 40, 0.1)), { button: 'right' });
  await expect(page.getByRole('menu')).toContainText(/95.*91.*100/s);
  await page.keyboard.press('Escape');

  await page.getByRole('button', { name: 'Reset zoom' }).click();
  await expect.poll(picture).toBe(whole);
});

test('the wheel zooms and pans, and so does the slider', async ({ driftline: { page, openExample } }) => {
  await openExample('small-shift');
  const { readout, at } = plotOf(page);
  const shown = async () => (await readout.innerText()).match(/\d+/g)?.map(Number);
  await page.mouse.move(...(await at(0.5, 0.5)));
  await page.keyboard.down('Control');
  await page.mouse.wheel(0, -400);
  await page.keyboard.up('Control');
  await expect(readout).toContainText('Showing subgroups');
  const [first, last] = await shown();
  expect(Math.abs((first + last) / 2 - 75.5)).toBeLessThanOrEqual(1);
  await page.mouse.wheel(200, 0);
  await expect.poll(async () => (await shown())[0]).toBeGreaterThan(first);
  await page.getByRole('slider', { name: 'Pan' }).press('Home');
  await expect(readout).toContainText('Showing subgroups 1 to');
});

test('the keyboard picks, finds signals, zooms and selects', async ({ driftline: { page, openExample } }) => {
  await openExample('small-shift');
  const { plot, readout } = plotOf(page);
  await expect(plot).toHaveAccessibleName('Fill weight: CUSUM chart');
  await plot.press('ArrowRight');
  await expect(readout).toContainText('Subgroup 1. 6 Jan 2025. n 5. Mean');
  await plot.press('+');
  await expect(readout).toContainText('Showing subgroups 1 to 75');
  await plot.press('PageDown');
  await expect(readout).toContainText('CUSUM signals');
  await plot.press('End');
  await expect(readout).toContainText('Showing subgroups 76 to 150');
  await plot.press('Shift+ArrowLeft');
  await expect(readout).toContainText('Selected subgroups 149 to 150');
  await plot.press('Escape');
  await plot.press('0');
  await expect(readout).toHaveText('');
});

test('the V-mask is dragged, moved by keyboard, and undone', async ({ driftline, folder }) => {
  const { page } = driftline;
  await openChanged(driftline, folder, (chart) => (chart.settings.scheme.kind = 'vmask'));
  const { picture, at, drag } = plotOf(page);
  const origin = page.getByRole('slider', { name: 'V-mask origin' });
  await expect(origin).toHaveAttribute('aria-valuetext', /^Subgroup 150, with [1-9]\d* outside/);

  const before = await picture();
  const { x, y, width, height } = await origin.boundingBox();
  // The axis holds the starting sum, 150 subgroups and a lead distance of 10.
  await drag([x + width / 2, y + height / 2], await at(40.5 / 161, 0.5));
  await expect(origin).toHaveAttribute('aria-valuetext', 'Subgroup 40, with 0 outside the mask');
  expect(await picture()).not.toBe(before);
  await driftline.menu('undo');
  await expect(origin).not.toHaveAttribute('aria-valuenow', '40');

  await origin.press('Home');
  await origin.press('PageUp');
  await origin.press('ArrowRight');
  await expect(origin).toHaveAttribute('aria-valuenow', '12');
});
