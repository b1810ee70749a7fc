import fs from 'node:fs';
import { inOwnUnits, onChartScale } from '@shared/results/own-units';
import { isVoid } from '@shared/results/void-results';
import { stageSummaries } from '@shared/wording/stage-summary';
import { verdictOf } from '@shared/wording/verdict';
import { range } from 'd3-array';
import { expect, test } from 'vitest';
import { analyse } from '../../../electron/engine/charts/analyse';
import { checksOf } from '../../../electron/engine/checks/checks';
import { newChart } from '../../../electron/project/create';
import { withFrozen } from '../../../electron/project/freeze';
import { reviewChart } from '../../../electron/project/review/review-chart';
import { frozenScheme, withScheme } from '../../../electron/project/scheme-settings';
import { withVoidSubgroups } from '../../../electron/project/voiding';
import { resultColumns } from '../../../electron/report/result-columns';
import { chartOf, rounded, settingsOf, tableOf } from '../engine/charts';

const skewed = fs
  .readFileSync('tests/fixtures/kinds/skewed.csv', 'utf8')
  .trim()
  .split(/\s+/)
  .slice(1)
  .map(Number);
const LOG = { transform: { kind: 'log10' } };
const BOX_COX = { transform: { kind: 'box-cox' } };
/** From scipy.stats.boxcox. */
const LAMBDA = -0.0132037;

test('the chart is that of the logarithms', () => {
  const wanted = chartOf({ x: skewed.map(Math.log10) }).panels[0];
  expect(chartOf({ x: skewed }, LOG).panels[0]).toEqual(wanted);
});

test('λ is the likeliest for the baseline, whatever the unit, and with a mean for each lot', () => {
  const lambdaOf = (cells, more) => chartOf(cells, { ...BOX_COX, ...more }).transform.lambda;
  expect(lambdaOf({ x: skewed })).toBeCloseTo(LAMBDA, 4);
  expect(lambdaOf({ x: skewed.map((value) => value * 1e40) })).toBeCloseTo(LAMBDA, 4);
  expect(lambdaOf({ x: [...skewed, 1e6, 1e7] }, { estimation: { estimateFrom: [[1, 60]] } })).toBeCloseTo(
    LAMBDA,
    4,
  );
  const lots = {
    x: [...skewed, ...skewed.map((value) => value * 1000)],
    lot: range(120).map((row) => (row < 60 ? 'A' : 'B')),
  };
  expect(Math.abs(lambdaOf(lots, { data: { stage: 'lot' } }))).toBeLessThan(0.02);
});

test.each([-5, -0.5, 0, 1e-9, 0.5, 5])('λ = %f goes there and back', (lambda) => {
  const scaled = { transform: { kind: 'box-cox', lambda } };
  expect(inOwnUnits(scaled, onChartScale(scaled, 1.7))).toBeCloseTo(1.7, 10);
});

test('what is entered, and what is said, is in the user’s units', () => {
  // A sigma of 23.03 at 100 is 0.1 in log₁₀.
  const estimation = { target: 100, sigma: 10 * Math.LN10 };
  const analysis = chartOf({ x: [100, 1000] }, { ...LOG, estimation, companions: ['xbar'] });
  expect(rounded(analysis.points.z)).toEqual([0, 10]);
  expect(stageSummaries(analysis)[0]).toMatchObject({ target: '100', sigma: '23.03' });
  expect(verdictOf(analysis, []).details.join(' ')).toContain(
    'The latest result is 1000, 10 σ above the target of 100.',
  );
  const last = Object.fromEntries(resultColumns(analysis).map(({ heading, at }) => [heading, at(1)]));
  expect(last).toMatchObject({ Mean: 1000, 'As log₁₀': 3, 'Individuals: UCL': expect.closeTo(199.526, 3) });
});

test('capability and the review are worked out on the scale of the chart, and given in the user’s units', () => {
  const table = tableOf({ x: [10, 100, 1000] });
  const settings = settingsOf(
    { ...LOG, estimation: { target: 100, sigma: 100 * Math.LN10 }, specification: { lower: 0, upper: 1e5 } },
    table,
  );
  const analysis = analyse(table, settings);
  expect(checksOf(table, settings, analysis).capability[0]).toMatchObject({
    mean: 100,
    cp: null,
    cpk: expect.closeTo(1, 9),
  });
  const chart = newChart({ name: 'a', datasetId: 'b', settings });
  expect(reviewChart(chart, table, analysis, null).lots[0].total).toMatchObject({
    mean: 100,
    target: 100,
    bias: 0,
  });
});

test('frozen estimates and scheme files keep λ, so that new results move nothing', () => {
  const table = tableOf({ x: skewed });
  const settings = settingsOf(BOX_COX, table);
  const analysis = analyse(table, settings);
  const grown = tableOf({ x: [...skewed, 900, 2000, 1] });
  for (const fixed of [
    withFrozen(analysis, settings, new Set(analysis.stages)),
    withScheme(settingsOf(), frozenScheme(settings, analysis)),
  ])
    expect(rounded(analyse(grown, fixed).points.z.slice(0, 60), 7)).toEqual(rounded(analysis.points.z, 7));
});

test('a result with no logarithm is refused with its cell, until it is void', () => {
  const table = tableOf({ x: [3, 0, 5, 4] });
  const settings = settingsOf(LOG, table);
  expect(() => analyse(table, settings)).toThrow(
    /A3 \(subgroup 2\) is 0, which has no logarithm.* Make it void/,
  );
  const analysis = analyse(table, withVoidSubgroups(table, settings, [[2, 2]], 'No growth'));
  expect(isVoid(analysis, 1)).toBe(true);
  expect(analysis.voidResults[0].value).toBe(0);
});

test('a power that would lose the digits, a target of 0 and too short a baseline are refused', () => {
  const x = [1000, 1001, 1003, 1002];
  expect(() => chartOf({ x }, { transform: { kind: 'box-cox', lambda: -5 } })).toThrow(/too alike/);
  expect(() => chartOf({ x }, { ...LOG, estimation: { target: 0 } })).toThrow(/above 0/);
  expect(() => chartOf({ x }, BOX_COX)).toThrow(/baseline of 5 results/);
});

test('the check that finds skew offers a transform, unless a result could not take one', () => {
  const offers = (x, more) => {
    const table = tableOf({ x });
    const settings = settingsOf(more, table);
    const { findings } = checksOf(table, settings, analyse(table, settings));
    return findings.find(({ topic }) => topic === 'normality').offers?.map(({ transform }) => transform);
  };
  expect(offers(skewed)).toEqual(['log10', 'box-cox']);
  expect(offers(skewed.map((value) => 1000 - value))).toEqual(['box-cox']);
  expect(offers(skewed.with(3, 0))).toBeUndefined();
  expect(offers(skewed, LOG)).toBeUndefined();
});
