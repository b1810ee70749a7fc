import { expect, test } from 'vitest';
import { Effort, OutOfReach } from '../../../electron/engine/chains/effort';
import { chiSquareSumRunLength } from '../../../electron/engine/chains/gamma-sums';
import { IN_CONTROL } from '../../../electron/engine/chains/process';

const arl = (sum, freedom, sd = 1) =>
  chiSquareSumRunLength(
    { headStart: 0, side: 'upper', ...sum },
    freedom,
    { ...IN_CONTROL, sd },
    false,
    new Effort(),
  ).arl;

// From scusum.arl of R spc 0.6.7, with r = 100 and qm = 60.
test.each([
  ['upper', 1, 1, 1.5, 10, 0, 285.227453135],
  ['upper', 1, 1, 1.5, 10, 5, 268.281827],
  ['upper', 1, 1.5, 1.5, 10, 0, 14.0004076479],
  ['upper', 2, 1, 1.5, 5.74, 0, 293.821182444],
  ['upper', 2, 1, 1.5, 5.74, 2.87, 279.640244002],
  ['upper', 4, 1, 1.5, 3.3, 0, 364.389949842],
  ['upper', 4, 1, 1.5, 3.3, 1.65, 351.609185915],
  ['upper', 4, 1.5, 1.5, 3.3, 0, 5.51500143874],
  ['upper', 49, 1, 1.1, 0.44, 0, 38.1163024364],
  ['upper', 49, 1, 1.1, 0.44, 0.22, 34.3275039228],
  ['upper', 49, 1.5, 1.1, 0.44, 0, 1.04527055889],
  ['lower', 1, 1, 0.6, 5, 0, 424.468769282],
  ['lower', 1, 1, 0.6, 5, 2.5, 386.461713859],
  ['lower', 1, 1.5, 0.6, 5, 0, 39390.3614564],
  ['lower', 1, 0.6, 0.6, 5, 0, 20.1082324268],
  ['lower', 2, 1, 0.6, 2.87, 0, 507.501273475],
  ['lower', 2, 1, 0.6, 2.87, 1.435, 475.72261992],
  ['lower', 4, 1, 0.6, 1.65, 0, 759.334338276],
  ['lower', 4, 1, 0.6, 1.65, 0.825, 729.746658297],
  ['lower', 4, 1.5, 0.6, 1.65, 0, 841701.406395],
  ['lower', 4, 0.6, 0.6, 1.65, 0, 7.41060601664],
  ['lower', 49, 1, 0.9, 0.22, 0, 13.772418847],
  ['lower', 49, 1, 0.9, 0.22, 0.11, 12.0730143698],
  ['lower', 49, 1.5, 0.9, 0.22, 0, 1803477.93306],
  ['lower', 49, 0.6, 0.9, 0.22, 0, 1.00016939703],
])('%s side, ν = %d, σ = %d, k = %d, h = %d, from %d', (side, freedom, sd, k, h, headStart, wanted) => {
  // On the lower side with ν = 1, spc's own figure still moves in the fourth digit as r grows.
  const within = side === 'lower' && freedom === 1 ? 2e-4 : 1e-7;
  expect(Math.abs(arl({ side, k, h, headStart }, freedom, sd) / wanted - 1)).toBeLessThan(within);
});

test('with exponential steps it has the closed forms', () => {
  // Without k, the steps that fit under h are a Poisson count.
  expect(arl({ k: 0, h: 7 }, 2)).toBeCloseTo(8, 8);
  const [k, h] = [3, 2];
  expect(arl({ k, h }, 2)).toBeCloseTo(Math.exp(h) * (Math.exp(k) + 1 - h) - 1, 7);
});

test.each([1, 3])('ν = %d: the ARL does not jump where h passes a multiple of k', (freedom) => {
  for (const side of ['upper', 'lower']) {
    const [below, on, above] = [-1e-7, 0, 1e-7].map((more) => arl({ side, k: 0.7, h: 2.1 + more }, freedom));
    expect(below / on).toBeCloseTo(1, 2.5);
    expect(above / on).toBeCloseTo(1, 2.5);
  }
});

test('a sum that cannot signal has an ARL past any bound, and a vast one is left to simulation', () => {
  expect(arl({ side: 'lower', k: 0, h: 1 }, 4)).toBeGreaterThan(1e15);
  expect(arl({ k: 2, h: 1e6 }, 4)).toBeGreaterThan(1e15);
  expect(() => arl({ k: 0.5, h: 1e9 }, 4)).toThrow(OutOfReach);
});
