import { ODD_SIZE } from '@shared/results/analysis';
import { describe, expect, test } from 'vitest';
import { chartOf, STANDARD } from './charts';

const grouped = (cells, data) => chartOf(cells, { data, estimation: STANDARD });

describe('layouts', () => {
  test('several columns make a subgroup a row; a blank row is nothing, and a row with only a label is a gap', () => {
    const { points, observations } = grouped(
      { id: ['a', null, 'c', 'd'], x: [1, null, null, 4], y: [3, null, null, null] },
      { values: ['X ', 'y'], label: 'id' },
    );
    expect([...points.n]).toEqual([2, 0, 1]);
    expect([...points.mean]).toEqual([2, NaN, 4]);
    expect([...points.firstRow]).toEqual([0, 2, 3]);
    expect(points.labels.values).toEqual(['a', 'c', 'd']);
    expect(structuredClone(observations)).toEqual({
      values: Float64Array.of(1, 3, 4),
      start: Int32Array.of(0, 2, 2, 3),
    });
  });

  test('each change of value starts a subgroup, and an empty cell continues one', () => {
    const { points } = grouped({ lot: ['a', null, 'a', 'b', 'a'], x: [1, 2, 3, 4, 5] }, { subgroup: 'lot' });
    expect([...points.mean]).toEqual([2, 4, 5]);
    expect(points.labels.values).toEqual(['a', 'b', 'a']);
  });

  test('a blank inside a lone column keeps its slot, and a short last subgroup is kept', () => {
    const { points, warnings } = grouped({ x: [null, 1, null, 3, 5, 7, null] }, { size: 2 });
    expect([...points.mean]).toEqual([1, 4, 7]);
    expect(warnings).toEqual([
      expect.stringContaining('A4'),
      expect.stringContaining('last subgroup (3) is short'),
    ]);
  });

  test('beside another column, a wholly blank row takes no slot', () => {
    const { points } = grouped({ x: [1, null, 3, null, 7], id: ['a', null, 'c', 'd', 'e'] }, { size: 2 });
    expect([...points.mean]).toEqual([2, 7]);
  });

  test('a stage boundary ends a subgroup', () => {
    const cells = {
      x: [1, 2, 3, 4, 5],
      phase: ['old', null, null, 'new', null],
      lot: ['a', 'a', 'a', 'a', 'b'],
    };
    expect([...grouped(cells, { size: 2, stage: 'phase' }).points.n]).toEqual([2, 1, 2]);
    expect([...grouped(cells, { subgroup: 'lot', stage: 'phase' }).points.n]).toEqual([3, 1, 1]);
  });

  test('a filter keeps a stage and a subgroup that were named on rows that it drops', () => {
    const { points, stages } = grouped(
      {
        x: [1, 2, 3, 4],
        level: ['lo', 'hi', 'lo', 'hi'],
        phase: ['old', null, 'new', null],
        run: ['r1', null, 'r2', null],
      },
      { subgroup: 'run', stage: 'phase', filters: [{ column: 'level', value: 'hi' }] },
    );
    expect([...points.mean]).toEqual([2, 4]);
    expect(points.labels.values).toEqual(['r1', 'r2']);
    expect(stages.map(({ name }) => name)).toEqual(['old', 'new']);
  });
});

describe('a nominal size', () => {
  const cells = { x: [1, 9, 2], y: [3, null, 6] };

  test('leaves other sizes out of the chart and the estimates, and says how many', () => {
    const { points, stages, warnings } = chartOf(cells, { data: { values: ['x', 'y'], nominalSize: 2 } });
    expect([...points.subgroup]).toEqual([1, 3]);
    expect(stages[0].target).toBe(3);
    expect(warnings[0]).toMatch(/^1 subgroup is left out/);
  });

  test('with all sizes only marks them', () => {
    const { points } = grouped(cells, { values: ['x', 'y'], nominalSize: 2, allSizes: true });
    expect([...points.flags]).toEqual([0, ODD_SIZE, 0]);
  });
});

describe('summarised data', () => {
  const raw = { x: [1, 2, 10], y: [2, 4, 14], w: [6, 9, null] };
  const summary = {
    x: [3, 5, 12],
    n: [3, 3, 2],
    s: [Math.sqrt(7), Math.sqrt(13), Math.sqrt(8)],
    r: [5, 7, 4],
  };

  test.each(['auto', 'range', 'sd', 'pooled', 'overall'])(
    'gives the chart of the results by %s',
    (sigmaMethod) => {
      const estimation = { sigmaMethod };
      const direct = chartOf(raw, { data: { values: ['x', 'y', 'w'] }, estimation });
      const summed = chartOf(summary, { data: { summary: { n: 'n', sd: 's', range: 'r' } }, estimation });
      expect(summed.stages[0].sigma).toBeCloseTo(direct.stages[0].sigma, 12);
      expect(summed.panels[0].upper[2]).toBeCloseTo(direct.panels[0].upper[2], 12);
    },
  );

  test.each([
    [{ n: [3, 2.5, 2] }, /B3 must hold the subgroup size/],
    [{ n: [3, null, 2] }, /B3 must hold the subgroup size/],
    [{ s: [1, 1, -1] }, /C4 is negative/],
  ])('refuses %j', (bad, message) => {
    expect(() => chartOf({ ...summary, ...bad }, { data: { summary: { n: 'n', sd: 's' } } })).toThrow(
      message,
    );
  });
});

test.each([
  [{ x: ['1', 'high'] }, {}, /"x" holds text.*A3 is "high"/],
  [{ x: [null, null], id: ['a', 'b'] }, {}, /no numbers/],
  [{ x: [1, 1e308, -1e308] }, {}, /A3 is too large/],
  [{ x: [1e308, -1e308] }, { size: 2 }, /A2 is too large/],
  [{ y: [1] }, {}, /no column named "x".*: y/],
  [{ x: [1, 2] }, { values: ['x', 'X'] }, /named twice/],
  [{ x: [1, 2], y: [1, 2] }, { values: ['x', 'y'], size: 2 }, /size cannot be given/],
  [{ x: [1, 2], y: [1, 2] }, { subgroup: 'y', size: 2 }, /not both/],
  [{ x: [1, 2] }, { nominalSize: 3 }, /nominal size of 3. Their sizes are: 1/],
  [{ x: [1, 2], id: ['a', 'b'] }, { filters: [{ column: 'id', value: 'c' }] }, /"c" in "id"/],
])('%j with %j is refused', (cells, data, message) => {
  expect(() => grouped(cells, data)).toThrow(message);
});
