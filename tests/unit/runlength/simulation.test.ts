import path from 'node:path';
import { Worker } from 'node:worker_threads';
import { MEDIAN } from '@shared/results/run-lengths';
import { chartSettingsSchema } from '@shared/schema/chart-settings';
import { simulationPlanSchema } from '@shared/schema/study';
import { deviation, mean } from 'd3-array';
import { randomLcg, randomNormal } from 'd3-random';
import { describe, expect, test, vi } from 'vitest';
import { analyse } from '../../../electron/engine/charts/analyse';
import { prepareSimulation } from '../../../electron/engine/simulation/preparation';
import { SimulationPool } from '../../../electron/workers/simulation-pool';
import { Stopped } from '../../../electron/workers/simulation-thread';
import { exact, simulated } from './schemes';

const SIGMA = { size: 5, shiftOf: 'sigma' };
const expectNear = ({ arl, standardError }, wanted) =>
  expect(Math.abs(arl - wanted)).toBeLessThan(4 * standardError);

test.each([
  [{ h: 4 }, 0, {}],
  [{ sides: 'lower', headStart: 2.5 }, -0.5, { size: 4 }],
  [{ headStart: 4.9 }, 1, {}],
  [{ k: 0.1, headStart: 4 }, 0, {}],
  [{ k: 0, headStart: 3 }, 0, {}],
  [{ limits: 'fir' }, 0.5, {}],
  [{ limits: 'mfir', h: 4 }, 0, {}],
  [{ limits: 'mfir', holdFirst: true }, 1, {}],
  [{ limits: 'gfir', h: 4 }, 0, {}],
  [{ limits: 'gfir' }, 1, { steadyState: true }],
  [{}, 0.5, { steadyState: true }],
  [{}, 1, SIGMA],
  [{ kind: 'scale', k: 0.25, sides: 'upper' }, 0.5, SIGMA],
  [{ kind: 'ewma' }, 1, {}],
  [{ kind: 'ewma' }, 1, { steadyState: true }],
  [{ kind: 'xbar' }, 1, {}],
  [{ kind: 'range' }, 0.5, SIGMA],
  [{ kind: 'sd' }, 0.5, SIGMA],
  [{ kind: 'moving-range' }, 0.5, { shiftOf: 'sigma' }],
])('simulating %o at %d, %o, agrees with the formulas', (options, shift, conditions) => {
  const formula = exact(options, shift, conditions);
  const estimate = simulated(options, shift, conditions);
  expectNear(estimate, formula.arl);
  expect(estimate.sdrl / formula.sdrl()).toBeCloseTo(1, 1);
  const median = formula.quantile(0.5);
  expect(Math.abs(estimate.percentiles[MEDIAN] - median)).toBeLessThanOrEqual(1 + 0.04 * median);
});

describe('what the formulas cannot answer', () => {
  // R's pt and pgamma, and spc's xshewhart.ar1.arl and xshewhartrunsrules.arl.
  test.each([
    [{ data: 'heavy-tailed', degreesOfFreedom: 5 }, 0, 85.2892213],
    [{ data: 'skewed', skewness: 1 }, 0, 96.7487517],
    [{ autocorrelation: 0.5 }, 1, 54.3466906],
    [{ runsTests: { set: 'western-electric', off: ['3', '4'] } }, 1, 20.0050365],
    [{ runsTests: { set: 'western-electric', off: ['2', '3'] } }, 0, 152.730065],
  ])('a Shewhart chart with %o at %d', (settings, shift, arl) => {
    expectNear(simulated({ kind: 'xbar' }, shift, {}, settings), arl);
  });

  test('a Shewhart limit signals where the sums cannot', () => {
    expectNear(simulated({ h: 1000 }, 1, {}, { shewhartLimit: 3 }), 43.8946817);
  });

  test('estimating target and sigma gives the run lengths of real charts that do so', () => {
    const [baseline, rowCount] = [12, 400];
    const noise = randomNormal.source(randomLcg(0.25))();
    const settings = (estimation) => chartSettingsSchema.parse({ data: { values: ['x'] }, estimation });
    const chart = (count, shift, estimation) => {
      const values = Float64Array.from({ length: count }, () => shift + noise());
      const columns = [{ name: 'x', type: 'number', values, unread: new Map() }];
      return analyse({ columns, rowCount: count, sourceRows: new Uint32Array(count) }, settings(estimation));
    };
    const lengths = Array.from({ length: 4000 }, () => {
      const [{ target, sigma }] = chart(baseline, 0, {}).stages;
      return chart(rowCount, 2, { target, sigma }).shifts[0].signalAt;
    });
    const { arl } = simulated({}, 2, {}, { estimatedFrom: baseline, runs: 100_000 });
    const standardError = deviation(lengths) / Math.sqrt(lengths.length);
    expectNear({ arl: mean(lengths), standardError }, arl);
    // So that the line above can tell estimated values from known ones.
    expect(mean(lengths) - exact({}, 2).arl).toBeGreaterThan(4 * standardError);
  });
});

describe('threads', () => {
  const start = () => new Worker(path.resolve(import.meta.dirname, '../../../dist/simulation-worker.js'));
  const plan = (simulation, shifts = [0, 1]) => ({
    ...simulationPlanSchema.parse({ schemes: [{}, { kind: 'ewma' }], shifts, simulation }),
    tunedTo: null,
  });

  test('give the same results however many there are, and others for another seed', async () => {
    const run = (threads, seed) => new SimulationPool(threads, start).run(plan({ runs: 20_001, seed }));
    const [one, three, reseeded] = await Promise.all([run(1, 7), run(3, 7), run(1, 8)]);
    expect(three).toEqual(one);
    expect(one.cells.map(({ estimate }) => estimate.runs)).toEqual(Array(4).fill(20_001));
    expect(reseeded.cells[0].estimate.arl).not.toBe(one.cells[0].estimate.arl);
  });

  test('show running estimates, and stop when cancelled', async () => {
    const pool = new SimulationPool(2, start);
    const running = pool.run(plan({ runs: 5_000_000 }));
    await vi.waitUntil(() => pool.progress().record?.cells[0].estimate, { timeout: 30_000 });
    pool.cancel();
    await expect(running).rejects.toThrow(Stopped);
    expect(pool.progress().done).toBeLessThan(1);
  });

  test('are replaced if they die, with the results unchanged', async () => {
    const workers = [];
    const pool = new SimulationPool(1, () => workers[workers.push(start()) - 1]);
    const running = pool.run(plan({ runs: 60_000 }));
    await vi.waitUntil(() => pool.progress().done > 0, { timeout: 30_000, interval: 1 });
    await workers[0].terminate();
    expect(await running).toEqual(await new SimulationPool(2, start).run(plan({ runs: 60_000 })));
    expect(workers).toHaveLength(2);
  });

  test('are not started on a simulation that would take too long', () => {
    expect(() => prepareSimulation(plan({ runs: 100_000_000 }))).toThrow(
      /limit is 1e11\. Use at most \d+ runs/,
    );
    const endless = { ...plan({ runs: 100 }, [-3]), schemes: [{ ...plan({}).schemes[0], sides: 'upper' }] };
    expect(() => prepareSimulation(endless)).toThrow('too long to simulate');
  });
});
