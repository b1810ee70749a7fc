import fs from 'node:fs';
import path from 'node:path';
import { expect } from './app';

/** Opens the 150-subgroup example, after `change` has had its way with the saved charts. */
export async function openChanged(driftline, folder, change) {
  const [saved, changed] = ['saved', 'changed'].map((name) => path.join(folder, `${name}.driftline`));
  await driftline.openExample('small-shift');
  await driftline.saveAs(saved);
  const project = JSON.parse(fs.readFileSync(saved, 'utf8'));
  change(project.charts[0], project.charts);
  fs.writeFileSync(changed, JSON.stringify(project));
  await driftline.willChoose(changed);
  await driftline.menu('open');
  await expect.poll(driftline.title).toContain('changed');
}

export function plotOf(page) {
  const plot = page.getByRole('application');
  return {
    plot,
    readout: page.getByTestId('plot-readout'),
    picture: () => plot.locator('canvas').evaluate((canvas) => canvas.toDataURL()),
    /** The place on screen that is these shares of the way across and down the plotting area. */
    async at(across, down) {
      await plot.locator('.u-over').waitFor();
      const { x, y, width, height } = await plot.locator('.u-over').boundingBox();
      return [x + across * width, y + down * height];
    },
    async drag(from, to) {
      await page.mouse.move(...from);
      await page.mouse.down();
      await page.mouse.move(...to, { steps: 4 });
      await page.mouse.up();
    },
  };
}
