import { expect, test } from 'vitest';
import { c4, d2, d3 } from '../../../electron/engine/numerics/chart-constants';
import { integrate } from '../../../electron/engine/numerics/gauss-legendre';
import { normalCdf, normalQuantile } from '../../../electron/engine/numerics/normal';

test('the constants match their closed forms', () => {
  expect(d2(2)).toBeCloseTo(2 / Math.sqrt(Math.PI), 13);
  expect(d2(3)).toBeCloseTo(3 / Math.sqrt(Math.PI), 13);
  expect(d3(2)).toBeCloseTo(Math.sqrt(2 - 4 / Math.PI), 13);
  expect(d3(3)).toBeCloseTo(Math.sqrt(2 + (3 * Math.sqrt(3) - 9) / Math.PI), 13);
  expect(c4(2)).toBeCloseTo(Math.sqrt(2 / Math.PI), 14);
});

test.each([100, 5000, 1_000_000])('d2(%i) is the integral that defines it', (n) => {
  let sum = 0;
  for (let x = -10; x < 10; x += 0.01) sum += 0.01 * (1 - normalCdf(x) ** n - normalCdf(-x) ** n);
  expect(d2(n)).toBeCloseTo(sum, 7);
});

test('c4 has no step where its series takes over', () => {
  expect((1 - c4(2001)) / (1 - c4(2000))).toBeCloseTo(1999 / 2000, 6);
});

test.each([1, 2, 7, 200])('the %i-point rule is exact to its degree', (n) => {
  expect(integrate((x) => 2 * n * x ** (2 * n - 1), 0, 1, n)).toBeCloseTo(1, 11);
});

test('the far tail keeps its digits', () => {
  expect(normalCdf(-10) / 7.619853024160527e-24).toBeCloseTo(1, 12);
  expect(normalQuantile(7.619853024160527e-24)).toBeCloseTo(-10, 11);
});
