import axe from 'axe-core';
import { expect, test } from './app';
import { tour } from './tour';

async function seriousViolations(page) {
  const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ['violations'] }));
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html.slice(0, 120)).join(' | ')}`);
}

for (const theme of ['light', 'dark']) {
  test(`axe finds no serious violation on any ${theme} screen`, async ({ driftline, folder }) => {
    test.slow();
    await driftline.menu(`theme-${theme}`);
    await driftline.page.evaluate(axe.source);
    const found = [];
    await tour(driftline, folder, async (screen) => {
      found.push(...(await seriousViolations(driftline.page)).map((violation) => `${screen}: ${violation}`));
    });
    expect(found).toEqual([]);

    await driftline.page.evaluate(() => document.body.append(document.createElement('button')));
    expect(await seriousViolations(driftline.page), 'axe does see a nameless button').toHaveLength(1);
  });
}
