import path from 'node:path';
import { median } from 'd3-array';
import { randomLcg, randomNormal } from 'd3-random';
import { emptyProject, newChart, newDataset, withAdded } from '../../electron/project/create';
import { saveProject } from '../../electron/storage/project-file';
import { launch } from '../e2e/app';
import { record } from './measure';
import { folder } from './projects';

const ROW_COUNT = 1_000_000;

/** Single results with no change, which is the slowest case for a search that prunes. */
async function savedProject() {
  const values = Float64Array.from({ length: ROW_COUNT }, randomNormal.source(randomLcg(1))(67, 8));
  const columns = [{ name: 'Result', type: 'number', values, unread: new Map() }];
  const dataset = newDataset('Results', {
    columns,
    rowCount: ROW_COUNT,
    sourceRows: new Uint32Array(ROW_COUNT),
  });
  const settings = {
    data: { values: ['Result'] },
    estimation: { target: 67, sigma: 8 },
    companions: ['xbar'],
  };
  const charts = [newChart({ name: 'Results', datasetId: dataset.id, settings })];
  const file = path.join(folder, 'million.driftline');
  await saveProject(file, withAdded(emptyProject(), [dataset], charts));
  return file;
}

/** Clicks the focused box. Page code is text, because the TypeScript loader adds helpers that the page does not have. */
const CLICK_UNTIL_DRAWN = `(async () => {
  await new Promise((done) => setTimeout(done, 1000));
  const began = performance.now();
  let isDrawn = false;
  addEventListener('plotdrawn', () => (isDrawn = true), { once: true });
  document.activeElement.click();
  let [last, stall] = [began, 0];
  while (!isDrawn) {
    await new Promise(requestAnimationFrame);
    stall = Math.max(stall, performance.now() - last);
    last = performance.now();
  }
  return { time: last - began, stall };
})()`;

const driftline = await launch({ profile: path.join(folder, 'million'), args: [await savedProject()] });
await driftline.page.locator('canvas').waitFor();
await driftline.page.getByLabel('Change points').focus();
const [on, off] = [[], []];
for (let round = 0; round < 9; round++) {
  on.push(await driftline.page.evaluate(CLICK_UNTIL_DRAWN));
  off.push(await driftline.page.evaluate(CLICK_UNTIL_DRAWN));
}
await driftline.kill();

for (const [key, name] of [
  ['time', 'a chart of 1,000,000 results on screen'],
  ['stall', 'the longest pause between frames meanwhile'],
]) {
  const [ours, plain] = [on, off].map((all) => median(all, (each) => each[key]));
  record(`${name}, with change points / without`, ours, plain, { atMost: 1.5 });
}
