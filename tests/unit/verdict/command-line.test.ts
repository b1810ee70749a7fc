import fs from 'node:fs/promises';
import path from 'node:path';
import { describe, test } from 'vitest';
import { driftline } from '../command-line';
import { scratchFolder } from '../project/folder';

const folder = path.resolve(import.meta.dirname, '../../fixtures/routine');
const chart = (line) => driftline(`chart ${line} --values Result --label Date`, folder);
const json = async (line) => JSON.parse((await chart(`${line} --json`)).stdout);
const ENTERED = '--target 100 --sigma 2';

describe.concurrent('driftline chart', () => {
  test('--fail-on-current fails on the latest result only', async ({ expect }) => {
    expect((await chart(`ended.csv ${ENTERED} --fail-on-signal`)).status).toBe(3);
    expect((await chart(`ended.csv ${ENTERED} --fail-on-current`)).status).toBe(0);
    const { status, stdout } = await chart(
      `latest.csv ${ENTERED} --companions xbar --fail-on-current --json`,
    );
    expect(status).toBe(3);
    expect(JSON.parse(stdout).status).toEqual({
      state: 'signalling',
      side: 'lower',
      since: 90,
      headline: 'Signalling on 31 Mar 2026: Individuals chart below the lower limit.',
    });
  });

  test('a format 1 project with a column of units gives the `unit` that it always did', async ({
    expect,
  }) => {
    const { stdout } = await driftline('chart ../projects/clinical-1.driftline --json', folder);
    expect(JSON.parse(stdout).unit).toBeNull();
    expect(stdout).not.toContain('out of order');
  });

  test('--changes gives each with the means about it', async ({ expect }) => {
    expect((await json('shifted.csv --changes')).changes).toEqual([
      { at: 22, before: expect.closeTo(99.929619047619, 9), after: expect.closeTo(104.052810126582, 9) },
    ]);
  });

  test('a change in the baseline names the two ways out, and each works', async ({ expect }) => {
    const [estimate, stage] = (await chart('shifted.csv')).stdout.match(/--[a-z-]+ [\d-]+/g);
    expect((await json(`shifted.csv ${estimate}`)).status).toMatchObject({ side: 'upper' });
    expect((await json(`shifted.csv ${stage}`)).status.headline).toBe('In control on 10 Apr 2026.');
  });

  test('--void keeps the point, out of the sums and the estimates', async ({ expect }) => {
    const { points, stages, shifts } = await json('blunder.csv --void 10');
    expect(points[9]).toMatchObject({ void: true, signal: null, mean: expect.any(Number) });
    expect(stages[0].target).toBeCloseTo(100.013793103448, 9);
    expect(shifts).toEqual([]);
  });
});

// Not concurrent: a scratch folder belongs to the one test that is running.
test('a column of units gives `unit`, also in the project that is saved', async ({ expect }) => {
  const scratch = scratchFolder();
  await fs.copyFile(path.join(folder, 'controls.xlsx'), path.join(scratch, 'controls.xlsx'));
  const unitOf = async (line) => JSON.parse((await driftline(`chart ${line} --json`, scratch)).stdout).unit;
  const glucose = 'controls.xlsx --values Result --where Analyte=Glucose --where Level=2';
  expect(await unitOf(`${glucose} --out saved.driftline`)).toBe('mmol/L');
  expect(await unitOf('saved.driftline')).toBe('mmol/L');
});
