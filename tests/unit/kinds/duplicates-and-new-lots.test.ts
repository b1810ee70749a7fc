import fs from 'node:fs';
import { couldSelfStart } from '@shared/results/offers';
import { statusOf } from '@shared/results/status';
import { verdictOf } from '@shared/wording/verdict';
import { range } from 'd3-array';
import { describe, expect, test } from 'vitest';
import { chartOf, rounded } from '../engine/charts';

describe('the relative range', () => {
  const of = (cells, more) =>
    chartOf(cells, { data: { values: Object.keys(cells) }, scheme: { kind: 'relative-range' }, ...more });

  test('does not depend on the level, and has its limit at 3.267 times its mean', () => {
    const [panel] = of({ a: [99, 980, 9.7], b: [101, 1020, 10.3] }).panels;
    expect(rounded(panel.value)).toEqual([2, 4, 6]);
    expect(panel.ucl[0] / 4).toBeCloseTo(3.26653, 5);
    expect(panel.lcl[0]).toBe(0);
  });

  test('expects half as much again of a triplicate, and has no point for a single result', () => {
    const { panels, warnings } = of(
      { a: [99, 99, 99, 50], b: [101, 101, 101, null], c: [null, null, 100, null] },
      { estimation: { target: 2 } },
    );
    expect(rounded(panels[0].centre, 6)).toEqual([2, 2, 3, NaN]);
    expect(warnings).toEqual(['1 subgroup has no range, and so no point: 4.']);
  });

  test('warns from 2.511 times its mean, and signals from 3.267 times', () => {
    const endingIn = (range) =>
      of({ a: [99, 100 - range / 2], b: [101, 100 + range / 2] }, { estimation: { target: 2 } });
    const states = [5, 5.05, 6.5, 6.55].map((range) => statusOf(endingIn(range)).state);
    expect(states).toEqual(['in-control', 'warning', 'warning', 'signalling']);
    expect(verdictOf(endingIn(6), [])).toMatchObject({
      headline: 'Warning at subgroup 2: Relative range chart above the warning limit.',
      details: expect.arrayContaining(['The latest relative range is 6 %, against 2 % in control.']),
    });
  });

  test('refuses a mean that is not above 0, with its cell', () => {
    expect(() => of({ a: [1, 0], b: [2, 0] })).toThrow(/subgroup 2 \(from the cell A3\)/);
  });
});

describe('the self-starting CUSUM', () => {
  const x = fs
    .readFileSync('tests/fixtures/kinds/new-lot.csv', 'utf8')
    .trim()
    .split(/\s+/)
    .slice(1)
    .map(Number);
  const of = (values, more = {}, estimation = {}) =>
    chartOf({ x: values }, { scheme: { kind: 'self-starting', ...more }, estimation });

  // From pt and qnorm in R.
  test('scores each result by those before it, but does not learn from one that signals', () => {
    expect(rounded(of(x, { h: 50 }).panels[0].upper.slice(-3), 6)).toEqual([5.036519, 5.343395, 6.496502]);
    expect(rounded(of(x, { h: 3 }).panels[0].upper.slice(-3), 6)).toEqual([5.639273, 6.32345, 7.897693]);
    expect(of(x, { h: 3 }).warnings.join()).toMatch(/at once/);
    expect(of(x, { h: 50 }).warnings).toEqual([]);
  });

  test('is 0 until the results differ, and finite however far out one is', () => {
    const { upper } = of([5, 5, 5, 6, 1e90]).panels[0];
    expect([...upper.slice(0, 4)]).toEqual([0, 0, 0, 0]);
    expect(upper[4]).toBeGreaterThan(20);
    expect(upper[4]).toBeLessThan(40);
  });

  test('does not learn from an excluded result', () => {
    expect(of([1, 3, 2.5, 2], {}, { exclude: [[3, 3]] }).stages[0]).toMatchObject({ target: 2, sigma: 1 });
  });

  test('is offered for a short series of single results with no target', () => {
    expect(couldSelfStart(chartOf({ x }))).toBe(true);
    expect(couldSelfStart(chartOf({ x }, { estimation: { target: 7 } }))).toBe(false);
    expect(couldSelfStart(chartOf({ x }, { data: { size: 2 } }))).toBe(false);
    expect(couldSelfStart(chartOf({ x: range(20).map((row) => row % 3) }))).toBe(false);
  });
});
