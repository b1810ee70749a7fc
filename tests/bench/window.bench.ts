import path from 'node:path';
import { median } from 'd3-array';
import { saveProject } from '../../electron/storage/project-file';
import { launch } from '../e2e/app';
import { record } from './measure';
import { folder, projectOfSize } from './projects';

// Page code is given as text, because the TypeScript loader adds helpers to functions that the page does not have.
const NEXT_FRAME = 'new Promise(requestAnimationFrame)';
const DRAWN = `new Promise((done) => addEventListener('plotdrawn', done, { once: true }))`;

async function opened(name, rowCount) {
  const file = path.join(folder, `${name}.driftline`);
  await saveProject(file, projectOfSize(rowCount));
  const profile = path.join(folder, name);
  const driftline = await launch({ profile, args: ['--js-flags=--expose-gc', file] });
  await driftline.page.getByRole('status', { name: 'Verdict' }).waitFor();
  return driftline;
}

const frameTime = (page) =>
  page.evaluate(`(async () => {
    const began = await ${NEXT_FRAME};
    for (let frame = 1; frame < 60; frame++) await ${NEXT_FRAME};
    return ((await ${NEXT_FRAME}) - began) / 60;
  })()`);

async function changingH({ page }) {
  await page.getByLabel('h', { exact: true }).focus();
  const frame = await frameTime(page);
  const times = await page.evaluate(`(async () => {
    const times = [];
    for (let step = 0; step < 41; step++) {
      await new Promise((done) => setTimeout(done, 100 + step));
      const began = performance.now();
      const drawn = ${DRAWN};
      document.activeElement.value = String(4 + step / 50);
      document.activeElement.dispatchEvent(new Event('input', { bubbles: true }));
      await drawn;
      await ${NEXT_FRAME};
      times.push(performance.now() - began);
    }
    return times;
  })()`);
  record('a changed h on screen at 10,000 subgroups (median) / one frame', median(times), frame, {
    atMost: 3,
  });
}

async function heldMegabytes({ app, page }) {
  const main = await app.evaluate(() => {
    globalThis.gc();
    globalThis.gc();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return heapUsed + arrayBuffers;
  });
  const inspector = await page.context().newCDPSession(page);
  await inspector.send('HeapProfiler.collectGarbage');
  const { usedSize } = await inspector.send('Runtime.getHeapUsage');
  const { nodes } = await inspector.send('Memory.getDOMCounters');
  return { megabytes: (main + usedSize) / 2 ** 20, nodes };
}

async function openingAndClosing(driftline) {
  const cycles = async (count) => {
    for (let cycle = 0; cycle < count; cycle++) {
      await driftline.willPress('Don’t Save');
      await driftline.menu('new');
      await driftline.page.locator('canvas').waitFor({ state: 'detached' });
      await driftline.menu('recent-0');
      await driftline.page.locator('canvas').waitFor();
    }
    return heldMegabytes(driftline);
  };
  const early = await cycles(30);
  const late = await cycles(200);
  record('memory after 200 more open-and-close cycles / after 30', late.megabytes, early.megabytes, {
    atMost: 1.1,
    unit: 'MB',
  });
  record('page nodes after 200 more cycles / after 30', late.nodes, early.nodes, {
    atMost: 1.1,
    unit: 'nodes',
  });
}

async function scrolling(driftline) {
  const { page } = driftline;
  await driftline.menu('show-data');
  await page.getByRole('gridcell').first().waitFor();
  const frame = await frameTime(page);
  const perJump = await page.evaluate(`(async () => {
    const grid = document.querySelector('[role=grid]');
    const began = performance.now();
    for (let jump = 1; jump <= 100; jump++) {
      const shown = new Promise((done) => {
        const observer = new MutationObserver(() => done(observer.disconnect()));
        observer.observe(grid, { subtree: true, childList: true, characterData: true });
      });
      grid.scrollTop = (grid.scrollHeight * jump) / 101;
      await shown;
    }
    return (performance.now() - began) / 100;
  })()`);
  record('a new screenful of a 1,000,000-row grid / one frame', perJump, frame, { atMost: 2 });
}

const medium = await opened('medium', 10_000);
await changingH(medium);
await openingAndClosing(medium);
await medium.kill();
const large = await opened('large', 1_000_000);
await scrolling(large);
await large.kill();
