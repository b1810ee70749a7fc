// Expected values are from R and its package spc 0.6.7, unless a test says otherwise.
import { LONGEST_ARL } from '@shared/results/run-lengths';
import { range, sum } from 'd3-array';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { OutOfReach } from '../../../electron/engine/chains/effort';
import { figuresOf } from '../../../electron/engine/runlength/run-length';
import { runLengthSummary } from '../../../electron/engine/runlength/summary';
import { exact, scheme } from './schemes';

const SHIFTS = [0, 0.5, 1, 3];
const UPPER = { h: 4, sides: 'upper' };
const EWMA = { kind: 'ewma', lambda: 0.1, width: 2.7, ewmaLimits: 'asymptotic' };

describe('the ARL at shifts 0, 0.5, 1 and 3', () => {
  test.each([
    ['one side', UPPER, {}, [335.367578, 26.6791624, 8.38320213, 2.19448091]],
    ['two sides', {}, {}, [465.443506, 37.9961432, 10.3759699, 2.57325205]],
    ['the V-mask', { kind: 'vmask' }, {}, [465.443506, 37.9961432, 10.3759699, 2.57325205]],
    [
      'one side with a head start',
      { ...UPPER, headStart: 2 },
      {},
      [316.379439, 20.2530839, 5.29101933, 1.32539316],
    ],
    ['two sides with a head start', { headStart: 2.5 }, {}, [430.390839, 28.6658302, 6.34685047, 1.53964254]],
    ['a wide limit', { k: 0.1, h: 20, sides: 'upper' }, {}, [3184.46786, 49.8211053, 22.9736061, 7.45562388]],
    ['the steady state', UPPER, { steadyState: true }, [331.143627, 25.3637295, 7.72186162, 2.00681021]],
    ['EWMA', EWMA, {}, [368.993734, 28.1905396, 9.73001162, 2.75925352]],
    [
      'EWMA with exact limits',
      { ...EWMA, ewmaLimits: 'exact' },
      {},
      [356.095097, 25.3275518, 7.54127644, 1.44376805],
    ],
    [
      'EWMA in the steady state',
      EWMA,
      { steadyState: true },
      [361.729201, 27.4798994, 9.52388111, 2.74204687],
    ],
    ['X-bar', { kind: 'xbar' }, {}, [370.398347, 155.224201, 43.8946817, 2]],
  ])('of %s', (_, options, conditions, arls) => {
    for (const [place, shift] of SHIFTS.entries()) {
      const { arl, method } = exact(options, shift, conditions);
      expect(arl / arls[place]).toBeCloseTo(1, 6);
      expect(method).toBe('exact');
    }
  });
});

test.each([
  ['range', [217.24724, 2.43906907]],
  ['sd', [256.468489, 2.3481457]],
])('the %s chart of five, in control and with sigma doubled', (kind, arls) => {
  for (const shift of [0, 1])
    expect(exact({ kind }, shift, { size: 5, shiftOf: 'sigma' }).arl / arls[shift]).toBeCloseTo(1, 5);
});

test('a shift is in sigmas of one result', () => {
  expect(exact(UPPER, 0.5, { size: 4 }).arl).toBeCloseTo(8.38320213, 6);
});

test('the distribution, its spread and its percentiles', () => {
  const shifted = exact(UPPER, 1);
  const survival = { 1: 0.999767371, 5: 0.697940743, 10: 0.248483947, 20: 0.024853822 };
  for (const [t, chance] of Object.entries(survival))
    expect(1 - shifted.by(Number(t))).toBeCloseTo(chance, 8);
  expect(shifted.sdrl()).toBeCloseTo(4.69677714, 6);
  expect([0.05, 0.5, 0.95].map((p) => shifted.quantile(p))).toEqual([3, 7, 17]);
  expect([0.05, 0.5, 0.95].map((p) => exact(UPPER, 0).quantile(p))).toEqual([22, 234, 995]);
});

test('the wrong side of a one-sided scheme gives a bound', () => {
  expect(figuresOf(exact(UPPER, -8), -8)).toMatchObject({ arl: LONGEST_ARL, lowerBound: true, sdrl: null });
  expect(figuresOf(exact(UPPER, -2), -2)).toMatchObject({ lowerBound: false });
});

test('a scheme outside the exact method says so', () => {
  expect(exact({ k: 0.25, h: 8.6, limits: 'gfir' }, 0).method).toBe('approximate');
  expect(exact({ headStart: 3.5 }, 0).method).toBe('approximate');
  expect(runLengthSummary(scheme({ headStart: 3.5 }), 1).note).toMatch(/approximate.*simulation/);
  expect(() => exact({ h: 5000 }, 0)).toThrow(OutOfReach);
  expect(runLengthSummary(scheme({ h: 5000 }), 1)).toMatchObject({ figures: null, note: /at most 1000/ });
});

describe('any CUSUM', () => {
  const between = (min, max) =>
    fc.integer({ min: min * 100, max: max * 100 }).map((hundredths) => hundredths / 100);
  const schemes = fc.record({
    k: between(0.25, 1),
    h: between(1, 6),
    sides: fc.constantFrom('both', 'upper'),
    limits: fc.constantFrom('constant', 'fir', 'mfir'),
  });

  test('has chances that add up to 1, with the ARL as their mean and the SDRL as their spread', () => {
    fc.assert(
      fc.property(schemes, between(1, 3), (options, shift) => {
        const distribution = exact(options, shift);
        const moment = (power) => sum(range(1, 2000), (t) => t ** power * distribution.at(t));
        expect(moment(0)).toBeCloseTo(1, 8);
        expect(moment(1)).toBeCloseTo(distribution.arl, 6);
        expect(moment(2) - moment(1) ** 2).toBeCloseTo(distribution.sdrl() ** 2, 5);
      }),
      { numRuns: 40 },
    );
  });

  test('runs longer under a higher limit, and alike in a mirror', () => {
    fc.assert(
      fc.property(schemes, between(-1, 2), (options, shift) => {
        const { arl } = exact(options, shift);
        expect(exact({ ...options, h: options.h + 0.1 }, shift).arl).toBeGreaterThan(arl);
        const sides = options.sides === 'upper' ? 'lower' : 'both';
        expect(exact({ ...options, sides }, -shift).arl / arl).toBeCloseTo(1, 8);
      }),
      { numRuns: 60 },
    );
  });
});
