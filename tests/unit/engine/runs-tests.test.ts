import { RUNS_RULES } from '@shared/results/runs-rules';
import { expect, test } from 'vitest';
import { chartOf, chartOfZ, STANDARD } from './charts';

const times = (count, ...pattern) => Array.from({ length: count }, (_, at) => pattern[at % pattern.length]);

function marked({ runs }, label) {
  const bit = 1 << runs.rules.findIndex((rule) => rule.label === label);
  return [...runs.failed].flatMap((bits, index) => (bits & bit ? [index + 1] : []));
}

/** The set, the rule, points that just fire it at the last one, and points that just do not. */
const CASES = [
  ['nelson', '1', [3.01], [3]],
  ['nelson', '2', times(9, 0.1), [...times(8, 0.1), 0]],
  ['nelson', '3', [1, 2, 3, 4, 5, 6], [1, 2, 3, 3, 4, 5, 6]],
  ['nelson', '4', times(14, 1, 2), [1, ...times(13, 1, 2)]],
  ['nelson', '5', [2.1, -2.5, 2.1], [2.1, -2.5, 0, 2.1, 2]],
  ['nelson', '6', [1.1, 1.1, 0, 1.1, 1.1], [1.1, 1.1, 0, 1, 1.1, 1.1]],
  ['nelson', '7', times(15, 1, -1, 0), [...times(14, 1, -1, 0), 1.01]],
  ['nelson', '8', [...times(7, 1.1), -1.1], [...times(8, 1.1), 1, ...times(7, 1.1, -1.1)]],
  ['western-electric', '1', [3.01], [3]],
  ['western-electric', '2', [2.1, 2.1], [2.1, 0, 0, 2.1]],
  ['western-electric', '3', times(4, 1.1), [1.1, 1.1, 1.1, -1.1, 1]],
  ['western-electric', '4', times(8, 0.1), [-0.1, ...times(7, 0.1)]],
  ['westgard', '1-3s', [3.01], [3]],
  ['westgard', '2-2s', [2.1, 2.1], [2.1, -2.1, 2.1, 2, 2.1]],
  ['westgard', '4-1s', times(4, 1.1), [1.1, 1.1, 1.1, 1, 1.1]],
  ['westgard', '10x', times(10, 0.1), times(9, 0.1)],
  ['westgard', '1-2s', [2.01], [2]],
];

test.each(CASES)('%s %s just fires, and just does not, on either side', (set, label, fires, quiet) => {
  for (const sign of [1, -1]) {
    const points = (z) =>
      marked(
        chartOfZ(
          z.map((value) => sign * value),
          { runsTests: { set } },
        ),
        label,
      );
    expect(points(fires)).toEqual([fires.length]);
    expect(points(quiet)).toEqual([]);
  }
});

test('westgard R-4s looks at the results within one subgroup', () => {
  const settings = { data: { values: ['x', 'y'] }, estimation: STANDARD, runsTests: { set: 'westgard' } };
  expect(marked(chartOf({ x: [2.1, 2, 3.5, -2.1], y: [-2.1, -2.1, -1, 0] }, settings), 'R-4s')).toEqual([1]);
});

test('every other rule has a case above', () => {
  const all = Object.entries(RUNS_RULES).flatMap(([set, rules]) => rules.map(({ label }) => [set, label]));
  expect(CASES.map((each) => each.slice(0, 2))).toEqual(all.filter(([, label]) => label !== 'R-4s'));
});

test('only the point that completes a pattern is marked; a gap keeps a run and a stage ends it', () => {
  const runsTests = { set: 'nelson' };
  expect(marked(chartOfZ([2.1, null, 2.1, 0], { runsTests }), '5')).toEqual([3]);
  expect(
    marked(chartOfZ([2.1, 2.1], { runsTests, data: { stageStarts: [{ row: 1, name: '' }] } }), '5'),
  ).toEqual([]);
});

test('a rule that is off is not applied', () => {
  const { runs } = chartOfZ([2.5], { runsTests: { set: 'westgard', off: ['1-2s'] } });
  expect([runs.rules.length, runs.failed[0]]).toEqual([5, 0]);
});
