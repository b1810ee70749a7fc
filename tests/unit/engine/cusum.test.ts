import { schemeSchema } from '@shared/schema/scheme';
import { describe, expect, test } from 'vitest';
import { checkScheme } from '../../../electron/engine/charts/check-scheme';
import { limitFactor } from '../../../electron/engine/panels/start-up-limits';
import { chartOf, chartOfZ, rounded } from './charts';

const upper = (z, scheme, more) => rounded(chartOfZ(z, { scheme, ...more }).panels[0].upper);

describe('the sums', () => {
  test('a sum on its limit is no signal, however the arithmetic rounds', () => {
    const settings = { estimation: { target: [8.1], sigma: [0.05] }, scheme: { h: 3 } };
    expect([...chartOf({ x: [8.175, 8.175, 8.175, 8.13] }, settings).panels[0].signal]).toEqual([0, 0, 0, 1]);
  });

  test('a gap carries the sums on, holds the clock and cannot signal', () => {
    const [panel] = chartOfZ([null, 4, null, 0.5], { scheme: { limits: 'fir' } }).panels;
    expect(rounded(panel.upper)).toEqual([0, 3.5, 3.5, 3.5]);
    expect(rounded(panel.limit, 3)).toEqual([2.5, 2.5, 2.5, 2.965]);
    expect([...panel.signal]).toEqual([0, 1, 0, 1]);
  });

  test('the head start is a starting value, not a floor, and each stage begins with it', () => {
    const data = { stageStarts: [{ row: 2, name: '' }] };
    expect(upper([-3, 1, 1], { headStart: 2 }, { data })).toEqual([0, 0.5, 2.5]);
  });

  test.each([
    [{ restart: 'none' }, 7],
    [{ restart: 'zero' }, 0.5],
    [{ restart: 'fir' }, 3],
    [{ restart: 'fir', headStart: 1 }, 1.5],
    [{ restart: 'fir', limits: 'mfir', holdFirst: true }, 0.5 + (5 * 0.456) / 2],
  ])('after a signal, %j goes on to %f', (scheme, next) => {
    expect(upper([7, 1], scheme)[1]).toBeCloseTo(next, 2);
  });

  test('a restart by hand returns both sums to the head start', () => {
    const [panel] = chartOfZ([7, 0], { scheme: { headStart: 1 }, restartAfterRows: [0] }).panels;
    expect([panel.upper[1], panel.lower[1]]).toEqual([0.5, -0.5]);
  });

  test('a side that is not watched has no sum and no signal', () => {
    const { panels, shifts } = chartOfZ([-9], { scheme: { sides: 'upper' } });
    expect([panels[0].lower, panels[0].signal[0], shifts]).toEqual([null, 0, []]);
  });

  test('parameters typed in data units give the same chart', () => {
    const cells = { x: [10, 13, 14, 15], y: [11, 14, 16, 15], v: [9, 12, 12, 17], w: [10, 13, 14, 13] };
    const common = {
      data: { values: Object.keys(cells) },
      estimation: { target: [10], sigma: [4] },
      dataUnits: true,
    };
    const typed = chartOf(cells, {
      ...common,
      parametersInDataUnits: true,
      scheme: { k: 1, h: 8, headStart: 2 },
    });
    expect(typed.panels).toEqual(
      chartOf(cells, { ...common, scheme: { k: 0.5, h: 4, headStart: 1 } }).panels,
    );
    expect([...typed.panels[0].upper]).toEqual([1, 3, 6, 10]);
  });
});

describe('shifts', () => {
  test('one excursion is one shift, even if it dips under the limit', () => {
    expect(chartOfZ([0, null, 3, null, 4, -2, 4, -9, 9]).shifts).toEqual([
      { side: 'upper', signalAt: 5, startedAt: 3, newMean: 3.5 },
      { side: 'lower', signalAt: 8, startedAt: 8, newMean: -9 },
      { side: 'upper', signalAt: 9, startedAt: 9, newMean: 9 },
    ]);
  });

  test('a restart begins a new one', () => {
    const { shifts } = chartOfZ([6, 2, 2], { scheme: { restart: 'fir' } });
    expect(shifts.map(({ startedAt, signalAt }) => [startedAt, signalAt])).toEqual([
      [1, 1],
      [2, 3],
    ]);
  });

  test('the new mean is that of the results, not of the subgroup means', () => {
    const settings = { data: { values: ['x', 'y'] }, estimation: { target: [0], sigma: [1] } };
    expect(chartOf({ x: [1, 10], y: [1, null] }, settings).shifts[0].newMean).toBe(4);
  });
});

describe('start-up limits', () => {
  test.each([
    [{ limits: 'fir' }, [0.5, 0.59, 0.67]],
    [{ limits: 'mfir' }, [0.25, 0.46, 0.58]],
    [{ limits: 'mfir', holdFirst: true }, [0.5, 0.46, 0.58]],
    [{ limits: 'gfir' }, [0.5, 0.36, 0.4]],
    [{ limits: 'gfir', z: 0.99, psi: 9 }, [1, 1, 1]],
  ])('%j start at %j', (scheme, factors) => {
    expect(rounded([1, 2, 3].map(limitFactor(schemeSchema.parse(scheme))), 2)).toEqual(factors);
  });

  test.each([
    [{ headStart: 5 }, /head start/],
    [{ headStart: 2.5, limits: 'fir' }, /first start-up limit \(2.5\)/],
    [{ limits: 'gfir', psi: 2 }, /ψ/],
    // This limit is fine at first, and goes below zero only after some dozens of points.
    [{ limits: 'gfir', z: 0.98, psi: 0.25 }, /ψ/],
    [{ kind: 'vmask', headStart: 1 }, /V-mask cannot have a head start/],
    [{ h: 1e300 }, /too large/],
  ])('%j is refused', (scheme, message) => {
    expect(() => checkScheme(schemeSchema.parse(scheme))).toThrow(message);
  });
});

describe('the V-mask', () => {
  const mask = (z, more) => chartOfZ(z, { scheme: { kind: 'vmask' }, ...more }).panels[0].mask;

  test('counts the starting sum, leaves a tie on the arm, and does not count gaps as time', () => {
    expect(mask([3, 3]).crossings).toEqual([]);
    expect(mask([3, null, null, 3.1])).toMatchObject({ origin: 4, crossings: [0], leadDistance: 10 });
  });

  test('reaches back only to the start of its stage, or to a restart', () => {
    expect(mask([9, 9, 9], { data: { stageStarts: [{ row: 2, name: '' }] } }).crossings).toEqual([2]);
    expect(mask([9, 9, 9], { restartAfterRows: [0] }).crossings).toEqual([1, 2]);
  });

  test('refuses an origin off the chart, and rates that give no mask', () => {
    expect(() => mask([1], { mask: { origin: 2 } })).toThrow(/ends at subgroup 1/);
    expect(() => mask([1], { mask: { errorRates: { alpha: 0.5, beta: 0.8, delta: 1 } } })).toThrow(
      /too large/,
    );
  });
});

describe('charts with limits', () => {
  test('a tie is on the limit, and a small excess signals at any level', () => {
    const signals = (target, x) => [
      ...chartOf({ x }, { estimation: { target: [target], sigma: [0.1] }, scheme: { kind: 'xbar' } })
        .panels[0].signal,
    ];
    expect(signals(8.1, [8.4, 7.8, 8.41, 7.79])).toEqual([0, 0, 1, 2]);
    expect(signals(1e9, [1000000000.3, 999999999.7, 1000000000.31])).toEqual([0, 0, 1]);
  });

  test('the EWMA is carried over a gap, and begins again at a stage', () => {
    const data = { stageStarts: [{ row: 3, name: '' }] };
    const [panel] = chartOfZ([4, null, 4, 4], { data, scheme: { kind: 'ewma', lambda: 0.5 } }).panels;
    expect([...panel.value]).toEqual([2, 2, 3, 2]);
    expect(rounded(panel.ucl, 4)).toEqual([1.5, 1.5, 1.6771, 1.5]);
    expect([...panel.signal]).toEqual([1, 0, 1, 1]);
  });

  test('a moving range needs both neighbours, and its lower limit stops at 0', () => {
    const [panel] = chartOfZ([1, 5, null, 2, 1], { scheme: { kind: 'moving-range' } }).panels;
    expect([...panel.value]).toEqual([NaN, 4, NaN, NaN, 1]);
    expect([panel.lcl[1], panel.ucl[1].toFixed(3), panel.signal[1]]).toEqual([0, '3.686', 1]);
  });

  test('a range chart of individuals is refused, even as a companion', () => {
    expect(() => chartOfZ([1, 2], { companions: ['range'] })).toThrow(/moving range/);
  });
});
