import { RUNS_RULES } from '@shared/results/runs-rules';
import { expect, test } from 'vitest';
import { chartOfZ } from './charts';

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

test('every rule of points has a case above', () => {
  const all = ['nelson', 'western-electric'].flatMap((set) =>
    RUNS_RULES[set].map(({ label }) => [set, label]),
  );
  expect(CASES.map((each) => each.slice(0, 2))).toEqual(all);
});

test.each([
  ['nelson', '2', 7, times(7, 0.1)],
  ['nelson', '2', 30, times(30, 0.1)],
  ['nelson', '3', 4, [1, 2, 3, 4]],
  ['nelson', '4', 9, times(9, 1, 2)],
  ['nelson', '5', 3, [2.1, 0, 2.1, 2.1]],
  ['nelson', '6', 2, [1.1, 0, 1.1]],
  ['nelson', '7', 20, times(20, 0.5)],
  ['nelson', '8', 4, times(4, 1.1, -1.1)],
  ['western-electric', '4', 6, times(6, 0.1)],
])('%s %s set to %i points fires at that many, and no sooner', (set, label, count, z) => {
  expect(marked(chartOfZ(z, { runsTests: { set, counts: { [label]: count } } }), label)).toEqual([z.length]);
});

test.each(['moving-range', 'scale'])(
  'a %s chart has no runs tests, unless the mean is stacked under it',
  (kind) => {
    const settings = { scheme: { kind }, runsTests: { set: 'nelson' } };
    const { runs, warnings } = chartOfZ(times(9, 0.1), settings);
    expect([runs, warnings]).toEqual([null, [expect.stringContaining('runs tests are left out')]]);
    expect(marked(chartOfZ(times(9, 0.1), { ...settings, companions: ['xbar'] }), '2')).toEqual([9]);
  },
);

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
