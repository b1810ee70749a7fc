import { simulationSettingsSchema } from '@shared/schema/study';
import { expect, test } from 'vitest';
import { Random } from '../../../electron/engine/simulation/random';
import { noiseOf } from '../../../electron/engine/simulation/sampler';

const COUNT = 4_000_000;
const draws = (next, count = COUNT) => new Float64Array(count).map(next);
const meanOf = (values, of) =>
  values.reduce((sum, value, place) => sum + of(value, place), 0) / values.length;

/** Within four standard errors, given the variance of one term. */
function expectMean(values, of, wanted, variance) {
  expect(Math.abs(meanOf(values, of) - wanted)).toBeLessThan(4 * Math.sqrt(variance / values.length));
}

const random = new Random(1);
const normals = draws(() => random.normal());

test.each([
  [1, 0, 1],
  [2, 1, 2],
  [3, 0, 15],
  [4, 3, 96],
  [6, 15, 10_170],
])('normal variates have moment %d of %d', (power, moment, variance) => {
  expectMean(normals, (x) => x ** power, moment, variance);
});

// The ziggurat's own tail begins at 3.654. The chances are R's pnorm.
test.each([
  [0.1, 0.4601722],
  [1, 0.1586553],
  [2, 0.02275013],
  [3, 1.349898e-3],
  [3.7, 1.077997e-4],
  [4.2, 1.334575e-5],
])('the share of normal variates beyond %d is right on each side', (beyond, chance) => {
  for (const sign of [1, -1])
    expectMean(normals, (x) => Number(sign * x > beyond), chance, chance * (1 - chance));
});

test('neighbours, streams and seeds are uncorrelated', () => {
  expectMean(normals, (x, place) => x * normals.at(place - 1), 0, 1);
  for (const other of [new Random(1, 1), new Random(2), new Random(2 ** 32 + 1)])
    expectMean(normals.subarray(0, 200_000), (x) => x * other.normal(), 0, 1);
});

test.each([
  [{ data: 'twelve-uniform' }, 4, 2.9, 90],
  [{ data: 'skewed', skewness: 1 }, 3, 1, 60],
  [{ data: 'skewed', skewness: -3 }, 3, -3, 1200],
  [{ data: 'heavy-tailed', degreesOfFreedom: 10 }, 4, 4, 1120],
])('%o is standardised, with moment %d of %d', (settings, power, moment, variance) => {
  const values = draws(noiseOf(simulationSettingsSchema.parse(settings), new Random(5)), 1_000_000);
  expectMean(values, (x) => x, 0, 1);
  expectMean(values, (x) => x * x, 1, 16);
  expectMean(values, (x) => x ** power, moment, variance);
});
