import { givenFields } from '@shared/kinds/schemes';
import { range } from 'd3-array';
import { randomLcg, randomPoisson } from 'd3-random';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { analyse } from '../../../electron/engine/charts/analyse';
import { checksOf } from '../../../electron/engine/checks/checks';
import { tuned } from '../../../electron/engine/runlength/design';
import { withVoidSubgroups } from '../../../electron/project/voiding';
import { chartOf, rounded, settingsOf, tableOf } from '../engine/charts';
import { exact, scheme, simulated } from '../runlength/schemes';

const cusum = (kind, more) => ({ kind, sides: 'upper', ...more });
const panelOf = (...args) => chartOf(...args).panels[0];
const OF_RATE = { shiftOf: 'rate' };

describe('p, np, c and u charts', () => {
  const cells = { x: [1, 6, 3], n: [4, 16, 20] };
  const of = (kind, more = {}) => chartOf(cells, { data: { outOf: 'n' }, scheme: { kind, ...more } });

  test('pool the counts, and keep their limits to what is possible', () => {
    const { stages, panels } = of('p', { width: 4 });
    expect(stages[0].target).toBe(0.25);
    expect(rounded(panels[0].ucl, 4)).toEqual([1, 0.683, 0.6373]);
    expect([...panels[0].lcl]).toEqual([0, 0, 0]);
    expect(rounded(of('np', { width: 4 }).panels[0].ucl, 3)).toEqual([4, 10.928, 12.746]);
    expect(rounded(of('u').panels[0].ucl, 4)).toEqual([1, 0.625, 0.5854]);
    expect(rounded(of('c').panels[0].ucl, 3)).toEqual([4, 10, 11.708]);
  });

  test('a count on its limit does not signal', () => {
    const { signal } = panelOf({ x: [10, 11] }, { scheme: { kind: 'c' }, estimation: { target: 4 } });
    expect([...signal]).toEqual([0, 1]);
  });

  test('Laney’s correction takes sigma from the moving ranges of z', () => {
    // (x/n − 0.25)·√n is 0, 0.5 and −0.4472, whose moving ranges average 0.7236.
    const [stage] = of('p', { laney: true }).stages;
    expect(stage.sigma).toBeCloseTo(0.7236068 / 1.1283792, 6);
    expect(givenFields({ scheme: stage.scheme, companions: [] })).toContain('sigma');
  });

  test('overdispersion is found and answered, and neither chance nor a shift is taken for it', () => {
    const poisson = randomPoisson.source(randomLcg(5));
    const finding = (meanAt, chosen) => {
      const table = tableOf({ x: range(40).map((day) => poisson(meanAt(day))()) });
      const settings = settingsOf({ scheme: chosen }, table);
      return checksOf(table, settings, analyse(table, settings)).findings.find(
        ({ topic }) => topic === 'dispersion',
      );
    };
    const uneven = (day) => (day % 3 === 0 ? 90 : 50);
    expect(finding(uneven, { kind: 'c' })).toMatchObject({
      concern: true,
      offers: [{ kind: 'c', laney: true }],
    });
    expect(finding(uneven, cusum('poisson')).offers).toMatchObject([{ kind: 'u', laney: true }]);
    expect(finding(uneven, { kind: 'c', laney: true }).concern).toBe(false);
    expect(finding(() => 50, { kind: 'c' }).concern).toBe(false);
    expect(finding((day) => (day < 20 ? 50 : 80), { kind: 'c' }).concern).toBe(false);
  });

  test('a baseline with no count at all still gives limits, and says how', () => {
    const { stages, warnings } = chartOf({ x: [0, 0, 0, 0] }, { scheme: { kind: 'c' } });
    expect(stages[0].target).toBe(0.125);
    expect(warnings.join()).toMatch(/half a count/);
  });

  test('a new lot does not take the rate entered for the last', () => {
    const table = tableOf({ x: [4, 5, 20, 22], lot: ['A', 'A', 'B', 'B'] });
    const settings = settingsOf({ data: { stage: 'lot' }, scheme: { kind: 'c' } }, table);
    settings.estimation.standards = [
      { stage: { value: 'A' }, target: 4, sigma: null, targetOrigin: { from: 'entered' } },
    ];
    expect(analyse(table, settings).stages).toMatchObject([
      { target: 4, sigma: 2 },
      { target: 21, provisional: true },
    ]);
  });
});

describe('count CUSUMs', () => {
  test('add up counts less k, on either side, and signal only above h', () => {
    const of = (more) =>
      panelOf({ x: [8, 7, 6, 0, 1] }, { scheme: cusum('poisson', more), estimation: { target: 4 } });
    expect(of({ k: 5, h: 5 })).toMatchObject({ lower: null });
    expect([...of({ k: 5, h: 5 }).upper]).toEqual([3, 5, 6, 1, 0]);
    expect([...of({ k: 5, h: 5 }).signal]).toEqual([0, 0, 1, 0, 0]);
    expect([...of({ k: 3, h: 4, sides: 'lower' }).lower]).toEqual([0, 0, 0, -3, -5]);
  });

  test('give each sample its own k, and weigh the new level by size', () => {
    const settings = { data: { outOf: 'n' }, estimation: { target: 0.05 } };
    const cells = { x: [5, 12, 30], n: [50, 100, 200] };
    // k is 0.072358 for each one tested: 3.62, 7.24 and 14.47.
    const { panels, shifts } = chartOf(cells, {
      ...settings,
      scheme: cusum('binomial', { detect: 0.1, h: 10 }),
    });
    expect(rounded(panels[0].upper)).toEqual([1.38, 6.14, 21.67]);
    expect(shifts[0].newMean).toBeCloseTo(47 / 350, 12);
    const entered = chartOf(cells, { ...settings, scheme: cusum('binomial', { k: 8 }) });
    expect(rounded(entered.panels[0].upper)).toEqual([1, 5, 19]);
    expect(entered.warnings.join()).toMatch(/middle size, 100/);
  });

  test('read passes and fails, with a k fine enough to lie between the rates', () => {
    const rare = { scheme: cusum('binomial', { detect: 0.002 }), estimation: { target: 0.001 } };
    expect(rounded(panelOf({ x: ['Pass', 'FAIL', ' ok', null, 'fail'], row: range(5) }, rare).upper)).toEqual(
      [0, 0.9986, 0.9972, 0.9972, 1.9958],
    );
    const grouped = panelOf(
      { x: ['P', 'F', 'P', 'P', 'F', 'F'] },
      { data: { size: 3 }, scheme: { kind: 'np' } },
    );
    expect([...grouped.value]).toEqual([1, 2]);
  });

  test('warn when the side watched cannot find the rate to detect', () => {
    const { warnings } = chartOf(
      { x: [3, 4] },
      { scheme: cusum('poisson', { detect: 2 }), estimation: { target: 4 } },
    );
    expect(warnings.join()).toMatch(/\(2\) is not above that in control \(4\)/);
  });
});

test.each([
  [{ x: [1, -2] }, 'c', null, /A3 is -2, but a count must be a whole number .* make it void/],
  [{ x: [1, 2.5] }, 'c', null, /A3 is 2.5, .* not a rate/],
  [{ x: [1, 9], n: [5, 8] }, 'p', 'n', /A3 has 9 failures, which is more than the 8 tested/],
  [{ x: [1, 2], n: [5, null] }, 'p', 'n', /B3 must hold the number tested/],
  [{ x: [1, 2], n: [5, 7.5] }, 'p', 'n', /B3 must hold the number tested/],
  [{ x: [1, 2], n: [0, 1] }, 'u', 'n', /B2 must hold the exposure/],
  [{ x: [1, 2] }, 'p', 'x', /cannot be both/],
  [{ x: ['Pass', 'Fail', 'retest'] }, 'p', null, /A4 is "retest", which is neither a pass nor a fail/],
  [{ x: ['Pass', 'Fail', 'Pass'] }, 'cusum', null, /passes and fails. Chart them with the Binomial CUSUM/],
])('%j is refused by the %s chart', (cells, kind, outOf, message) => {
  expect(() => chartOf(cells, { data: { outOf }, scheme: { kind } })).toThrow(message);
});

test('a bad count is no trouble once it is void, or in rows that are not charted; none tested is a gap', () => {
  const table = tableOf({ x: [1, -2, 0, 3, 0.5], n: [5, null, 0, 5, 5], site: ['a', 'a', 'a', 'a', 'b'] });
  const data = { outOf: 'n', filters: [{ column: 'site', value: 'a' }] };
  const settings = withVoidSubgroups(
    table,
    settingsOf({ data, scheme: { kind: 'p' } }, table),
    [[2, 2]],
    'Typed wrongly',
  );
  expect([...analyse(table, settings).points.mean]).toEqual([0.2, NaN, NaN, 0.6]);
});

describe('run lengths', () => {
  // From pois.cusum.arl of R spc 0.6.7; the last three from a dense Markov chain and pbinom in R.
  test.each([
    [cusum('poisson', { k: 5, h: 10 }), 655.475180705],
    [cusum('poisson', { k: 5.77, h: 10 }), 5816.09476797],
    [cusum('poisson', { k: 5, h: 10, headStart: 5, rate: 7 }), 3.84774248674],
    [cusum('poisson', { k: 2.5, h: 5.5, rate: 3, sides: 'lower' }), 71.8057202211],
    [cusum('poisson', { k: 110, h: 25, rate: 50, sampleSize: 2 }), 594.111338983],
    [cusum('binomial', { k: 0.02, h: 3, rate: 0.01 }), 5260.346221],
    [{ kind: 'c' }, 352.141675604],
    [{ kind: 'p', rate: 0.05, sampleSize: 50 }, 313.642519101],
  ])('%j has an ARL of %f', (options, arl) => {
    expect(exact(options, 0, OF_RATE).arl / arl).toBeCloseTo(1, 8);
  });

  test('the spread, the median and the steady state are those of a dense chain', () => {
    const options = cusum('poisson', { k: 5.5, h: 8 });
    expect(exact(options, 0, OF_RATE).sdrl()).toBeCloseTo(829.811766232, 5);
    expect(exact(options, 0, OF_RATE).quantile(0.5)).toBe(578);
    expect(exact(options, 0.75, { ...OF_RATE, steadyState: true }).arl).toBeCloseTo(5.94067775253, 7);
  });

  test('on a coarse lattice the direct solution is that of following the sum', () => {
    const drawn = fc.record({
      sides: fc.constantFrom('upper', 'lower'),
      rate: fc.constantFrom(0.3, 2, 4, 7),
      k: fc.constantFrom(1, 2.5, 3.2, 4, 5.8),
      h: fc.constantFrom(0.45, 3.33, 7.77, 20.01),
      headStart: fc.constantFrom(0, 0.4),
    });
    const property = fc.property(drawn, (options) => {
      // This k is on no coarse lattice, and moves no sum across 0 or h.
      const nudged = { ...options, k: options.k + 1e-11 };
      const [direct, followed] = [options, nudged].map((each) => exact(cusum('poisson', each), 0, OF_RATE));
      fc.pre(followed.arl < 1e13);
      expect(direct.arl / followed.arl).toBeCloseTo(1, 7);
      expect(direct.sdrl() / followed.sdrl()).toBeCloseTo(1, 6);
    });
    fc.assert(property);
  });

  test('a design is the least h that reaches the ARL, which jumps', () => {
    const hFor = (arl0) => tuned(scheme(cusum('poisson', { k: 5 })), arl0, 1).h;
    expect([421, 422, 655].map(hFor)).toEqual([9, 10, 10]);
  });

  test('are not made up for Laney’s limits, a shift of the mean, or data that counts cannot be', () => {
    expect(() => exact({ kind: 'u', laney: true }, 0, OF_RATE)).toThrow(/no run length/);
    expect(() => exact(cusum('poisson', { k: 5 }), 1)).toThrow(/does not see a shift of the mean/);
    expect(() => exact({ kind: 'p', rate: 0.6 }, 1, OF_RATE)).toThrow(/at most 1, not 1.2/);
    expect(() => simulated({ kind: 'c' }, 0, OF_RATE, { data: 'skewed' })).toThrow(/not with gamma data/);
  });
});
