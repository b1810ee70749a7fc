import { EXCLUDED } from '@shared/results/analysis';
import { expect, test } from 'vitest';
import { chartOf } from './charts';

const D2_OF_2 = 2 / Math.sqrt(Math.PI);
const pairs = { values: ['x', 'y'] };
const staged = { x: [1, 3, 11, 15], phase: ['a', 'a', 'b', 'b'] };
const byPhase = (estimation) => chartOf(staged, { data: { stage: 'phase' }, estimation });

test('the moving range skips pairs across a gap or an exclusion', () => {
  const cells = { x: [1, 2, null, 10, 13, 99, 20], id: [...'abcdefg'] };
  const { stages, points } = chartOf(cells, { estimation: { exclude: [[6, 6]] } });
  expect(stages[0].sigma).toBeCloseTo(2 / D2_OF_2, 12);
  expect(stages[0].target).toBeCloseTo(46 / 5, 12);
  expect(points.flags[5]).toBe(EXCLUDED);
});

test('the default method is chosen for each stage, ignoring gaps', () => {
  const cells = { x: [1, 2, 1, null, 2, 1, 2], y: [null, null, 2, null, 4, 3, null], phase: [...'aabbbcc'] };
  const { stages } = chartOf(cells, { data: { ...pairs, stage: 'phase' } });
  expect(stages.map(({ sigmaOrigin }) => sigmaOrigin.method)).toEqual(['moving-range', 'range', 'pooled']);
  expect(stages.map(({ size }) => size)).toEqual([1, 2, null]);
});

test('on individuals, range means the moving range', () => {
  expect(byPhase({ sigmaMethod: 'range' }).stages[1].sigma).toBeCloseTo(4 / D2_OF_2, 12);
});

test('a stage with nothing chosen takes the estimates before it, but keeps what was entered', () => {
  const { stages, warnings } = byPhase({ estimateFrom: [[1, 2]], target: [null, 12] });
  expect(stages.map(({ target }) => target)).toEqual([2, 12]);
  expect(stages[1]).toMatchObject({ sigma: stages[0].sigma, sigmaOrigin: { from: 'previous-stage' } });
  expect(warnings).toEqual([expect.stringContaining('stage "b"')]);
});

test('a range past the end of the data is used as far as it goes, with a warning', () => {
  const { stages, warnings } = chartOf(staged, { estimation: { estimateFrom: [[3, 100_000_000]] } });
  expect(stages[0].target).toBe(13);
  expect(warnings[0]).toMatch(/ends at subgroup 4/);
});

test.each(['pooled', 'sd', 'overall', 'range'])(
  '%s survives a large mean with a small spread',
  (sigmaMethod) => {
    const sigma = (level) =>
      chartOf(
        { x: [level + 0.25, level], y: [level + 1, level + 0.5] },
        { data: pairs, estimation: { sigmaMethod } },
      ).stages[0].sigma;
    expect(sigma(1e12)).toBeCloseTo(sigma(0), 9);
  },
);

test.each([
  [{ x: [0.1, 0.1, 0.1] }, {}, { sigmaMethod: 'overall' }, /identical/],
  [{ x: [0.3, 0.1 + 0.2, 0.3] }, {}, {}, /identical/],
  [{ x: [0.1, 0.7], y: [0.1, 0.7] }, pairs, {}, /within each subgroup are identical/],
  [{ x: [5] }, {}, {}, /too few/],
  [{ x: [1, null, 2], id: [...'abc'] }, {}, {}, /neighbours/],
  [{ x: [1, 2] }, {}, { sigmaMethod: 'sd' }, /individuals/],
  [{ x: [1, 2] }, {}, { sigmaMethod: 'pooled' }, /individuals/],
  [{ x: [1, 2], y: [3, 5] }, pairs, { sigmaMethod: 'moving-range' }, /for individuals/],
  [staged, { stage: 'phase' }, { estimateFrom: [[3, 4]] }, /No subgroup.*stage "a"/],
  [staged, { stage: 'phase' }, { target: [1, 2, 3] }, /3 targets.*2 stages/],
  [staged, {}, { sigma: [1, 2] }, /2 sigmas.*1 stage/],
  [staged, {}, { sigma: [1e-320] }, /too small/],
  [staged, {}, { target: [1e308] }, /too large/],
])('%j, %j, %j is refused', (cells, data, estimation, message) => {
  expect(() => chartOf(cells, { data, estimation })).toThrow(message);
});
