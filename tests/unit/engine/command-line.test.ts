import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterAll, describe, test } from 'vitest';
import { driftline } from '../command-line';

const root = path.resolve(import.meta.dirname, '../../..');
const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'driftline-'));
for (const name of ['wide.xlsx', 'long.csv'])
  fs.copyFileSync(path.join(root, 'tests/fixtures/lab', name), path.join(folder, name));
afterAll(() => fs.rmSync(folder, { recursive: true }));

const chart = (line) => driftline(`chart ${line}`, folder);
const json = async (line) => JSON.parse((await chart(`${line} --json`)).stdout);
const LONG = 'long.csv --values Result --subgroup Batch';

describe.concurrent('driftline chart', () => {
  test('gives the sums of R qcc, and exit status 3 on a signal', async ({ expect }) => {
    const { status, stdout } = await chart(
      'wide.xlsx --label batch --target 67 --sigma 8 --json --fail-on-signal',
    );
    const { points, shifts } = JSON.parse(stdout);
    expect(status).toBe(3);
    expect(points[0]).toMatchObject({
      label: 'L101',
      n: 4,
      signal: null,
      upper: expect.closeTo(0.554375, 9),
      limit: 5,
    });
    expect(shifts).toEqual([
      { side: 'upper', signalAt: 25, startedAt: 23, newMean: expect.closeTo(75.71, 9) },
    ]);
  });

  test('reports companions, runs tests, stage starts, checks and capability', async ({ expect }) => {
    const result = await json(
      `${LONG} --stage-at 23=New --target 67,estimate --companions xbar,sd --runs westgard --usl 100 --checks`,
    );
    expect(result.stages).toMatchObject([
      { target: 67, last: 22 },
      { name: 'New', first: 23 },
    ]);
    expect(result.companions.map(({ chart, points }) => [chart, points.length])).toEqual([
      ['xbar', 36],
      ['sd', 36],
    ]);
    expect(result.points[6].runs).toEqual(['1-2s']);
    expect(result.capability).toHaveLength(2);
    expect(result.checks[0]).toMatchObject({ topic: 'baseline-size', concern: true });
  });

  test('a saved project gives the same chart, and options override it', async ({ expect }) => {
    const first = await json(`${LONG} --h 4 --estimate-from 1-20 --title Pump --out p.driftline --out p.svg`);
    expect(fs.readFileSync(path.join(folder, 'p.svg'), 'utf8')).toContain('Pump');
    expect(await json('p.driftline')).toEqual(first);
    expect(await json('p.driftline --h 3')).toMatchObject({
      stages: [{ target: first.stages[0].target, scheme: { h: 3 } }],
    });
  });

  test('a saved scheme brings its frozen estimates and its columns', async ({ expect }) => {
    const baseline = await json(`${LONG} --estimate-from 1-20 --head-start 2 --save-scheme s.csv`);
    expect((await json('long.csv --scheme s.csv')).points).toEqual(baseline.points);
  });

  test('the summary gives the verdict in words', async ({ expect }) => {
    expect((await chart(`${LONG} --target 67 --sigma 8`)).stdout).toContain(
      'upward shift since subgroup 25.',
    );
  });

  test.for([
    ['--out ./long.csv', /overwrite the input/],
    ['--out chart.png', /must end in/],
    ['--h 0x10', /--h must be a number/],
    ['--chart ewma --head-start 2', /--head-start does not apply/],
    ['--limits fir --psi 0.2', /--psi applies only/],
    ['--chart vmask --alpha 0.1 --delta 1 --h 4', /--h cannot go with/],
    ['--origin 3', /only to a V-mask/],
    ['--sigma 8 --sigma-method sd', /sigma is given/],
    ['--runs nelson --runs-off 9', /no rule "9"/],
    ['--parameters-in-data-units --h 20', /needs --k, --h/],
  ])('refuses %s', async ([flags, message], { expect }) => {
    expect(await chart(`${LONG} ${flags}`)).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
  });
});
