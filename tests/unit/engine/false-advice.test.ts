import { range, rollup } from 'd3-array';
import { randomLcg, randomNormal } from 'd3-random';
import { describe, expect, test, vi } from 'vitest';
import { analyse } from '../../../electron/engine/charts/analyse';
import { checksOf } from '../../../electron/engine/checks/checks';
import { settingsOf, STANDARD, tableOf } from './charts';

const MOST_FALSE_ADVICE = 0.03;
/** `ADVICE_SERIES=10` multiplies the number of series, and prints the rates. */
const TIMES = Number(process.env.ADVICE_SERIES ?? 1);

vi.setConfig({ testTimeout: 60_000 * TIMES });

/** For each topic, the share of seeded series in which it gives advice. */
function adviceRates({ length, series, step = 0, stageLength = length, settings = {}, change = (x) => x }) {
  const normal = randomNormal.source(randomLcg(length / 10_007 + step / 7))();
  const rounded = (value) => (step ? Math.round(value / step) * step : value);
  const lot = range(length).map((row) => Math.floor(row / stageLength));
  const stage = stageLength < length ? 'lot' : null;
  const chart = settingsOf({ companions: ['xbar'], ...settings, data: { stage, ...settings.data } });
  const topics = range(series * TIMES).flatMap(() => {
    const table = tableOf({ x: change(Array.from({ length }, normal)).map(rounded), lot });
    const { findings } = checksOf(table, chart, analyse(table, chart));
    return findings.filter(({ concern }) => concern).map(({ topic }) => topic);
  });
  const share = (found) => found.length / (series * TIMES);
  const rates = Object.fromEntries(rollup(topics, share, (topic) => topic));
  if (TIMES > 1) console.log(expect.getState().currentTestName, JSON.stringify(rates));
  return rates;
}

const tooOften = (rates) => Object.entries(rates).filter(([, rate]) => rate > MOST_FALSE_ADVICE);

describe.each([0, 0.5])('clean results rounded to %f σ', (step) => {
  describe.each([
    [20, 400],
    [60, 400],
    [300, 300],
    [5000, 70],
  ])('%i of them', (length, series) => {
    test.each([
      ['estimated', {}],
      ['entered', { estimation: STANDARD }],
    ])('%s', (_, settings) => expect(tooOften(adviceRates({ length, series, step, settings }))).toEqual([]));
  });
});

test.each([2, 5])('clean subgroups of %i', (size) => {
  const settings = { data: { size }, companions: ['xbar', 'range'] };
  expect(tooOften(adviceRates({ length: 30 * size, series: 300, step: 0.25, settings }))).toEqual([]);
});

test.each([3, 6, 10, 25])('clean stages of %i', (stageLength) => {
  const clean = { length: 150, series: 200, stageLength };
  expect(tooOften(adviceRates({ ...clean, step: 0.25, settings: { estimation: STANDARD } }))).toEqual([]);
  // That such baselines are short is true.
  expect(tooOften({ ...adviceRates(clean), 'baseline-size': 0 })).toEqual([]);
});

describe('real faults are found in nine series of ten', () => {
  const settings = { estimation: STANDARD };
  const following = (share) => (x) => {
    let last = 0;
    return x.map((value) => (last = share * last + value));
  };
  const raised = (by, from, to) => (x) => x.map((value, at) => (at >= from && at < to ? value + by : value));

  test.each([
    ['autocorrelation', 'of 0.17', { length: 1000, settings, change: following(0.17) }],
    ['standard', 'a target 0.7 σ off', { length: 60, settings, change: raised(0.7, 0, 60) }],
    ['standard', 'a sigma half too small', { length: 100, settings, change: (x) => x.map((z) => 1.5 * z) }],
    ['standard', 'a sigma twice too large', { length: 40, settings, change: (x) => x.map((z) => z / 2) }],
    ['baseline-control', 'a lasting shift', { length: 100, change: raised(1.5, 50, 100) }],
    ['baseline-control', 'a passing shift', { length: 300, change: raised(1.5, 100, 120) }],
    ['baseline-control', 'a blunder', { length: 30, change: raised(7, 10, 11) }],
    ['normality', 'skew, rounded', { length: 200, step: 0.1, change: (x) => x.map((z) => Math.exp(z / 2)) }],
    ['rounding', 'to one sigma', { length: 100, step: 1 }],
  ])('%s: %s', (topic, _, fault) =>
    expect(adviceRates({ series: 60, ...fault })[topic]).toBeGreaterThan(0.9),
  );
});
