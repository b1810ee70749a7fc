import { describe, test } from 'vitest';
import { driftline } from '../command-line';

const json = async (line) => JSON.parse((await driftline(`${line} --json`)).stdout);

describe.concurrent('driftline arl and design', () => {
  test('give the values of R spc', async ({ expect }) => {
    expect(await json('arl --h 4 --sides upper --shift 1')).toMatchObject({
      results: [
        { shift: 1, arl: expect.closeTo(8.383202), sdrl: expect.closeTo(4.696777), mdrl: 7, method: 'exact' },
      ],
      warnings: [],
    });
    expect(await json('design --arl0 370 --shift 0.5 --size 4')).toMatchObject({
      k: 0.5,
      h: expect.closeTo(4.773834, 5),
      arl0: expect.closeTo(370),
    });
    expect(await json('design --arl0 500 --chart xbar')).toMatchObject({
      width: expect.closeTo(3.090232, 5),
    });
  });

  test('put the standard error and the exact value beside a simulation', async ({ expect }) => {
    const [result] = (await json('arl --shift 1 --simulate 5000 --seed 3')).results;
    expect(result).toMatchObject({ method: 'simulated', exactArl: expect.closeTo(10.37597) });
    expect(Math.abs(result.arl - 10.37597)).toBeLessThan(4 * result.standardError);
  });

  test('tune the start-up limits that a chart is compared under', async ({ expect }) => {
    const chart = 'chart examples/fill-weights.xlsx --target 67 --sigma 8';
    const { startUp } = await json(
      `${chart} --chart vmask --alpha 0.01 --delta 1 --compare-start-up --arl0 500`,
    );
    expect(startUp.panels.map(({ h }) => h)).toEqual([5.0707, 5.0946, 5.1752, 5.2184]);
    const { shifts } = await json(`${chart} --limits gfir --h 5.2184`);
    expect(startUp.panels[3]).toEqual({ limits: 'gfir', h: 5.2184, firstSignal: shifts[0].signalAt });
  });

  test.for([
    ['design --arl0 1', 'greater than 1'],
    ['design --arl0 100 --k 3', 'least possible is 370.4'],
    ['arl --h 0', 'h must be greater than 0'],
    ['arl --h 9 --shift 0 --simulate 100000000', 'Use at most'],
    ['arl --seed 3', 'needs --simulate'],
    ['arl --chart range', 'subgroup size of 2 or more'],
  ])('refuse "%s"', async ([line, cause], { expect }) => {
    const { status, stdout, stderr } = await driftline(line);
    expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
    expect(stderr).toContain(cause);
    expect(stderr.trim()).not.toContain('\n');
  });
});
