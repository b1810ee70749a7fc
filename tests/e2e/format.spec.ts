import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from './app';
import { openChanged, plotOf } from './plot';

test('a click opens an element’s format, and a change is drawn, refused or reset', async ({ driftline }) => {
  const { page } = driftline;
  await driftline.openExample('small-shift');
  const { plot, picture, at } = plotOf(page);
  const options = (name) => page.getByRole('group', { name, exact: true });

  await plot.click({ position: { x: 40, y: 18 } });
  await options('Title').getByLabel('Text', { exact: true }).fill('<b>A&B</b> at {target} {unit}');
  await expect(plot).toHaveAccessibleName('<b>A&B</b> at 67 g');
  await page.mouse.click(...(await at(49.5 / 150, 1.05)));
  await expect(options('Subgroup axis')).toBeInViewport();

  await page.getByText('Value axis', { exact: true }).click();
  await options('Value axis').getByLabel('Minimum').fill('-10');
  await options('Value axis').getByLabel('Maximum').fill('-20');
  await expect(options('Value axis').getByRole('alert')).toHaveText('The minimum must be below the maximum.');
  await options('Value axis').getByLabel('Maximum').fill('10');
  await expect(options('Value axis').getByRole('alert')).toBeHidden();
  await expect(async () => {
    await page.mouse.click(...(await at(0.2, 0.75)));
    await expect(options('Control limits')).toBeInViewport({ timeout: 500 });
  }).toPass();

  const before = await picture();
  await options('Control limits').getByLabel('Colour', { exact: true }).fill('#008000');
  await expect.poll(picture).not.toBe(before);
  await options('Control limits').getByRole('button', { name: 'Reset these' }).click();
  await expect.poll(picture).toBe(before);

  // A signal beyond the axis is drawn on its edge.
  await page.mouse.dblclick(...(await at(144.5 / 150, 0.002)));
  await expect(options('Signal, high')).toBeInViewport();
  await page.getByRole('button', { name: 'Reset all' }).click();
  await expect(plot).toHaveAccessibleName('Fill weight: CUSUM chart');
});

test('a format goes to other charts, to a template, to a file and to another PC', async ({
  start,
  folder,
}) => {
  const first = await start();
  await openChanged(first, folder, (chart, charts) => {
    charts.push({ ...structuredClone(chart), id: 'second', name: 'Second' });
    chart.format.title.text = 'House style: {chart}';
  });
  let { page } = first;
  await page.getByRole('tab', { name: 'Format' }).click();
  await page.getByRole('button', { name: 'Preset' }).click();
  await page.getByRole('menuitem', { name: 'Presentation' }).click();
  await page.getByRole('button', { name: 'Copy format to other charts' }).click();
  await page.getByRole('dialog').getByLabel('Second').check();
  await page.getByRole('button', { name: 'Copy format', exact: true }).click();
  await expect(page.getByRole('dialog')).toBeHidden();
  const project = path.join(folder, 'copied.driftline');
  await first.saveAs(project);
  const { title } = JSON.parse(fs.readFileSync(project, 'utf8')).charts[1].format;
  expect(title).toMatchObject({ text: 'House style: {chart}', size: 22 });

  const file = path.join(folder, 'House.driftline-template');
  await page.getByRole('button', { name: 'Templates' }).click();
  await page.getByLabel('Keep this format as').fill('House');
  await page.keyboard.press('Enter');
  await first.willChoose(file);
  await page.getByRole('button', { name: 'Export House' }).click();
  await expect.poll(() => fs.existsSync(file)).toBe(true);

  const second = await start({ profile: path.join(folder, 'another-pc') });
  ({ page } = second);
  await second.openExample('in-control');
  await page.getByRole('tab', { name: 'Format' }).click();
  await page.getByRole('button', { name: 'Templates' }).click();
  await second.willChoose(file);
  await page.getByRole('button', { name: 'Import a template' }).click();
  await page.getByRole('button', { name: 'Apply House' }).click();
  await expect(plotOf(page).plot).toHaveAccessibleName('House style: Fill weight');

  await page.getByRole('button', { name: 'Templates' }).click();
  await second.willPress('Delete');
  await page.getByRole('button', { name: 'Delete House' }).click();
  await expect(page.getByText('No templates yet')).toBeVisible();
});

// The scene estimates the width of text; this asks the browser how wide it really is.
test('labels on a crowded chart do not collide in the real fonts', async ({ driftline: { page } }) => {
  const { individuals, noise, texts } = await import('../unit/chart/charts');
  const { chartSvg } = await import('../../electron/report/chart-svg');
  const values = noise(300, (index) => (Math.floor(index / 30) % 2 ? -1.5 : 1.5));
  const names = ['WM-408', 'Größe µ°', 'Щёлочь', '血糖値', 'illicit 1.1', '@home%', 'OQGD'];
  const columns = [
    texts(
      'Sample',
      values.map((_, index) => names[index % names.length]),
    ),
  ];
  for (const font of ['inter', 'sans', 'serif', 'mono']) {
    const format = {
      general: { font },
      legend: { visible: true },
      pointLabels: { content: 'label', bold: true },
    };
    const { analysis, chart } = individuals(values, {
      format,
      columns,
      settings: { data: { label: 'Sample' } },
    });
    const measure = async (svg) => {
      const holder = document.body.appendChild(document.createElement('div'));
      holder.innerHTML = svg;
      holder.getBoundingClientRect();
      await document.fonts.ready;
      return [...holder.querySelectorAll('text:not([transform])')].map((text) => {
        const { x, width } = text.getBBox();
        const [baseline, size] = ['y', 'font-size'].map((name) => Number(text.getAttribute(name)));
        return {
          text: text.textContent,
          left: x,
          right: x + width,
          top: baseline - 0.8 * size,
          bottom: baseline + 0.2 * size,
        };
      });
    };
    const boxes = await page.evaluate(measure, chartSvg(analysis, chart, { width: 860, height: 400 }));
    const touch = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
    expect(boxes.length).toBeGreaterThan(50);
    expect(
      boxes.filter((a) => a.left < 0 || a.right > 860 || boxes.some((b) => a !== b && touch(a, b))),
    ).toEqual([]);
  }
});
