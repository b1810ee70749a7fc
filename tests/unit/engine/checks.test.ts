import { randomLcg, randomNormal } from 'd3-random';
import { expect, test } from 'vitest';
import { capabilityRows } from '@shared/wording/capability-rows';
import { analyse } from '../../../electron/engine/charts/analyse';
import { checksOf } from '../../../electron/engine/checks/checks';
import { andersonDarling } from '../../../electron/engine/checks/normality';
import { settingsOf, tableOf } from './charts';

const noise = (count) => Array.from({ length: count }, randomNormal.source(randomLcg(0.3))());

function checks(x, more) {
  const table = tableOf({ x });
  const settings = settingsOf(more, table);
  return checksOf(table, settings, analyse(table, settings));
}

const concerns = (x, more) =>
  checks(x, more).findings.flatMap(({ topic, concern }) => (concern ? [topic] : []));
const entered = { estimation: { target: [0], sigma: [1] } };

test('sound data raises no concern, however much of it there is', () => {
  expect(concerns(noise(60))).toEqual([]);
  expect(
    concerns(
      noise(50_000).map((value) => Math.round(value * 10) / 10),
      entered,
    ),
  ).toEqual([]);
});

test('each fault is named', () => {
  let level = 0;
  expect(
    concerns(
      noise(200).map((value) => (level = 0.6 * level + value)),
      entered,
    ),
  ).toEqual(['autocorrelation']);
  expect(concerns(noise(200).map(Math.exp), entered)).toEqual(['standard', 'normality']);
  expect(concerns(noise(200).map(Math.round), entered)).toEqual(['rounding']);
  expect(concerns(noise(19))).toEqual(['baseline-size']);
});

test('a shift counts against the baseline only if it lies in it', () => {
  const shifted = noise(60).map((value, at) => value + (at < 40 ? 0 : 3));
  expect(concerns(shifted)).toContain('baseline-control');
  expect(concerns(shifted, { estimation: { estimateFrom: [[1, 40]] } })).toEqual([]);
});

test('a subgroup is not blamed once it is excluded, though the sums still hold it', () => {
  const blunder = noise(60).with(20, 12);
  expect(checks(blunder).findings[0].text).toContain('subgroup 21 lies further out');
  expect(concerns(blunder, { estimation: { exclude: [[21, 21]] } })).toEqual([]);
});

test('a shift is laid to the entered target, not to sigma', () => {
  const [{ topic, text }] = checks(
    noise(100).map((value, at) => value + (at < 50 ? 0 : 4)),
    entered,
  ).findings;
  expect(topic).toBe('standard');
  expect(text).toMatch(/σ above the entered target of 0/);
  expect(text).not.toMatch(/entered sigma/);
});

test('capability says which subgroups it rests on, and gives that of all the data too', () => {
  const rows = (estimation) =>
    capabilityRows(checks([8, 10, 12, 20, 30], { estimation, specification: { upper: 40 } }).capability);
  expect(rows({ estimateFrom: [[1, 3]] })).toMatchObject([
    { basis: 'Subgroups 1–3', ppk: 5 },
    { basis: 'All data', ppk: expect.closeTo(8 / Math.sqrt(82), 9) },
  ]);
  expect(rows({ exclude: [[2, 2]] })[0].basis).toBe('4 of subgroups 1–5');
  expect(rows({})).toMatchObject([{ basis: 'All data' }]);
});

test('the Anderson–Darling statistic is that of SciPy', () => {
  const values = [1, 2, 2.5, 3, 4, 4.5, 7, 11, 18, 30];
  const sd = Math.sqrt(values.reduce((sum, value) => sum + (value - 8.3) ** 2, 0) / 9);
  expect(andersonDarling(Float64Array.from(values, (value) => (value - 8.3) / sd)).statistic).toBeCloseTo(
    0.9706318930018192,
    9,
  );
});

test('capability uses the chart’s sigma for Cp and Cpk, and the overall one for Pp and Ppk', () => {
  const capability = (specification) =>
    checks([8, 10, 12], { estimation: { sigma: [1] }, specification }).capability;
  expect(capability({ lower: 4, upper: 22 })).toMatchObject([{ cp: 3, cpk: 2, pp: 1.5, ppk: 1 }]);
  expect(capability({ upper: 7 })).toMatchObject([{ cp: null, cpk: -1, pp: null, ppk: -0.5 }]);
  expect(capability({})).toEqual([]);
  expect(() => capability({ lower: 5, upper: 5 })).toThrow(/must be below/);
});

test('the plots hold every result, stay small, and keep the extremes', () => {
  const { histogram, normalPlot } = checks([...noise(20_000), 500]).distribution;
  expect(histogram.counts.reduce((sum, count) => sum + count)).toBe(20_001);
  expect(histogram.counts.length).toBeLessThanOrEqual(31);
  expect(normalPlot.observed.length).toBeLessThanOrEqual(200);
  expect(normalPlot.observed.at(-1)).toBeGreaterThan(100);
});

test.each([[[5]], [[5, 6]], [Array(30).fill(5)]])('%j has nothing to plot, and no NaN', (x) => {
  const { distribution, findings } = checks(x, entered);
  expect(distribution).toBeNull();
  expect(JSON.stringify(findings)).not.toMatch(/NaN|Infinity/);
});
