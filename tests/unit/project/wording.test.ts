import { expect, test } from 'vitest';
import { signalsOf } from '@shared/results/signals';
import { stageSummaries } from '@shared/wording/stage-summary';
import { parseRanges } from '@shared/schema/subgroup-ranges';
import { figure, measured } from '@shared/phrases';
import { parseTypedNumber } from '../../../renderer/ui/typed-number';
import { sessionOf } from './tables';

function analysisOf(Result, settings = {}) {
  const { session, chartId } = sessionOf(
    { Result },
    { estimation: { target: [10], sigma: [1] }, ...settings },
  );
  return session.analysis(chartId);
}

test('points in a row beyond a limit are one signal', () => {
  const signals = signalsOf(analysisOf([14, 14, 10, 14, 6], { scheme: { kind: 'xbar' } }));
  expect(signals.map(({ index, lastIndex, what }) => [index, lastIndex, what])).toEqual([
    [0, 1, 'Above the upper limit'],
    [3, 3, 'Above the upper limit'],
    [4, 4, 'Below the lower limit'],
  ]);
});

test('a stage says how its target and sigma were obtained', () => {
  // The moving ranges are 2 and 1, and d₂(2) = 2/√π.
  expect(stageSummaries(analysisOf([1, 3, 2], { estimation: { target: [2] } }))).toMatchObject([
    {
      subgroups: '1–3',
      count: 3,
      targetOrigin: 'Entered',
      sigma: '1.329',
      sigmaOrigin: 'Average moving range of 3 results',
    },
  ]);
});

test('figures keep the digits that matter', () => {
  expect(measured(74.001176, 0.0098)).toBe('74.00118');
  expect(measured(10_000_000.2, 0.1)).toBe('10000000.2');
  expect(measured(0, 1)).toBe('0');
  expect([figure(1_234_567.8), figure(NaN)]).toEqual(['1234568', '–']);
});

test('typed numbers take a point or a comma, and nothing doubtful', () => {
  expect(['4,5', ' 4.5 ', '−,5', '1e-3'].map(parseTypedNumber)).toEqual([4.5, 4.5, -0.5, 0.001]);
  for (const typed of ['', '1,2,3', '1,234.5', '0x10', 'Infinity', '1e999', '4 5']) {
    expect(() => parseTypedNumber(typed)).toThrow(/number/);
  }
});

test('ranges of subgroups are tidied or refused', () => {
  expect(parseRanges('18; 1 – 15, 16')).toEqual([
    [1, 16],
    [18, 18],
  ]);
  for (const typed of ['0', '5-3', '1-', 'a', '1.5']) expect(() => parseRanges(typed)).toThrow(`"${typed}"`);
});
