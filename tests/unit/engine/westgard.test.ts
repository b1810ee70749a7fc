import { RUNS_RULES } from '@shared/results/runs-rules';
import { runsTestsSchema } from '@shared/schema/scheme';
import { chanceText } from '@shared/wording/run-wording';
import { describe, expect, test } from 'vitest';
import { runsTestsFrom } from '../../../electron/cli/rule-options';
import { rejectionChances } from '../../../electron/engine/simulation/rejection-chances';
import { simulated } from '../runlength/schemes';
import { chartOf, STANDARD } from './charts';
import { runsOf, times } from './levels';

const only = (...rules) => runsTestsFrom({ rules });
const pairs = (count, ...pair) => times(count, pair);
const alone = (values) => values.map((z) => [z]);
/** Level 2 changes side each run and level 1 comes first, so that no pattern can form across the levels. */
const besideOther = (values) => values.map((z, run) => [z, run % 2 ? 0 : -0.5]);

const sameSide = (count) => [
  [`${count}x`, 'alone', alone(times(count, 0.1)), alone([0, ...times(count - 1, 0.1)])],
  [`${count}x`, 'within', besideOther(times(count, 0.1)), besideOther([0, ...times(count - 1, 0.1)])],
  [
    `${count}x`,
    'across',
    [[count % 2 ? 0 : 0.1, 0.1], ...pairs(Math.ceil(count / 2) - 1, 0.1, 0.1)],
    [[0, count % 2 ? 0 : 0.1], ...pairs(Math.ceil(count / 2) - 1, 0.1, 0.1)],
  ],
];

/** The rule, where it looks, runs that just fire it at the last one, and runs that just do not. */
// prettier-ignore
const CASES = [
  ['1-3s', 'alone', [[3.01]], [[3]]],
  ['1-3s', 'across', [[0, 3.01]], [[3, 3]]],
  ['2-2s', 'alone', alone([2.01, 2.01]), alone([2.1, -2.1, 2.1, 2, 2.1])],
  ['2-2s', 'within', [[2.01, 0], [2.01, 0]], [[2.1, 0], [2, 0], [2.1, 0]]],
  ['2-2s', 'across', [[2.01, 2.01]], [[2, 2.1], [2.1, -2.1]]],
  ['2-2s', 'across', [[2.01, 0, 2.01]], [[0, 2.1], [2.1, 0]]],
  ['2of3-2s', 'alone', alone([2.01, 0, 2.01]), alone([2.1, 0, 0, 2.1, -2.1, 2])],
  ['2of3-2s', 'within', besideOther([2.01, 0, 2.01]), besideOther([2.1, 0, 0, 2.1])],
  ['2of3-2s', 'across', [[2.01, 2.01, 0]], [[2.1, 2, -2.1]]],
  ['2of3-2s', 'across', [[0, 2.01], [2.01, 0]], [[2.1, 0], [0, 2.1]]],
  ['R-4s', 'across', [[2.01, -2.01]], [[2, -2.1], [3.5, -1], [-2.1, 0]]],
  ['3-1s', 'alone', alone(times(3, 1.01)), alone([1.1, 1.1, 1, 1.1])],
  ['3-1s', 'within', besideOther(times(3, 1.01)), besideOther([1.1, 1.1, 1, 1.1])],
  ['3-1s', 'across', [[0, 1.01], [1.01, 1.01]], [[1.1, 1.1], [1.1, 1]]],
  ['4-1s', 'alone', alone(times(4, 1.01)), alone([1.1, 1.1, 1.1, 1, 1.1])],
  ['4-1s', 'within', besideOther(times(4, 1.01)), besideOther([1, 1.1, 1.1, 1.1])],
  ['4-1s', 'across', pairs(2, 1.01, 1.01), [[0, 1.1], [1.1, 1.1], [1.1, 1]]],
  ...[6, 8, 9, 10, 12].flatMap(sameSide),
  ['7T', 'alone', alone([1, 2, 3, 4, 5, 6, 7]), alone([1, 2, 3, 4, 5, 6, 6, 7])],
  ['7T', 'within', besideOther([1, 2, 3, 4, 5, 6, 7]), [[1, 2], [3, 4], [5, 6], [7, 8]]],
  ['1-2s', 'alone', [[2.01]], [[2]]],
  ['1-2s', 'across', [[0, 2.01]], [[2, -2]]],
];

test.each(CASES)('%s just fires, and just does not, %s levels', (label, _, fires, quiet) => {
  for (const sign of [1, -1]) {
    const verdicts = (runs) =>
      runsOf(
        runs.map((run) => run.map((z) => sign * z)),
        { runsTests: only(label) },
      ).map(({ verdict }) => verdict);
    expect(verdicts(fires)).toEqual([...times(fires.length - 1, 'accept'), 'reject']);
    expect(verdicts(quiet)).toEqual(times(quiet.length, 'accept'));
  }
});

test('every rule has a case above', () => {
  expect([...new Set(CASES.map(([label]) => label))]).toEqual(RUNS_RULES.westgard.map(({ label }) => label));
});

describe('a subgroup of replicates', () => {
  function failures(x, y, settings = {}) {
    const { runs } = chartOf(
      { x, y },
      { data: { values: ['x', 'y'] }, estimation: STANDARD, runsTests: { set: 'westgard' }, ...settings },
    );
    return [...runs.failed].map((bits) =>
      runs.rules.filter((_, at) => bits & (1 << at)).map(({ label }) => label),
    );
  }

  test('is read result by result, never by its mean', () => {
    expect(failures([3.6], [-0.5])).toEqual([['1-3s', '1-2s']]);
    expect(failures([1.6, 1.6], [1.6, 0.9])).toEqual([[], []]);
    expect(failures([2.1], [2.1])).toEqual([['2-2s', '1-2s']]);
    expect(failures([2.1], [-2.1])).toEqual([['R-4s', '1-2s']]);
    expect(failures([1.1, 1.1], [1.1, 1.1])).toEqual([[], ['4-1s']]);
  });

  test('looks back past a gap, but not past a restart by hand', () => {
    expect(failures([2.1, null, 2.1], [0, null, 0]).at(-1)).toEqual(['2-2s', '1-2s']);
    expect(failures([2.1, 2.1], [0, 0], { restartAfterRows: [0] }).at(-1)).toEqual(['1-2s']);
  });

  test('is read result by result in simulation too', () => {
    // 1-3s on four results: 1 / (1 − (1 − 2Φ(−3))⁴), and the same with Φ(−2) + Φ(−4) at a shift of 1.
    const settings = { runsTests: only('1-3s') };
    for (const [shift, arl] of [
      [0, 92.9754],
      [1, 11.3559],
    ]) {
      const estimate = simulated({ h: 1e6 }, shift, { size: 4 }, { ...settings, runs: 5000 });
      expect(Math.abs(estimate.arl - arl)).toBeLessThan(4 * estimate.standardError);
    }
  });

  test('of which only the mean is known is not judged, with a warning', () => {
    const data = { values: ['x'], summary: { n: 'n' } };
    const chart = (n) =>
      chartOf({ x: [3.5], n: [n] }, { data, estimation: STANDARD, runsTests: only('1-3s') });
    expect(chart(4).runs).toBeNull();
    expect(chart(4).warnings).toEqual([expect.stringContaining('summarised data has only means')]);
    expect([...chart(1).runs.failed]).toEqual([1]);
  });
});

describe('the chance of rejection', () => {
  const chances = (tests, levels, size = 1) => rejectionChances({ tests, levels, size }, 200_000);
  function expectNear(simulatedChance, exact, trials) {
    expect(Math.abs(simulatedChance - exact)).toBeLessThan(4 * Math.sqrt((exact * (1 - exact)) / trials));
  }

  test('of one run of two levels is that of the normal distribution', () => {
    const { rows, trials } = chances(only('1-3s', '2-2s', 'R-4s', '1-2s:warn'), 2);
    [0.007224, 0.063875, 0.408677, 0.866516].forEach((exact, shift) =>
      expectNear(rows[shift].firstRun, exact, trials),
    );
  });

  test('is higher once a rule can look back', () => {
    // Six results on one side: 2 × 0.5⁶. Overlapping runs are not independent, hence the fewer trials.
    const { rows, trials } = chances(only('6x'), 1);
    expect(rows[0].firstRun).toBe(0);
    expectNear(rows[0].lasting, 0.03125, trials / 3);
  });

  test('under Nelson’s rules is that of the subgroup mean', () => {
    const tests = runsTestsSchema.parse({ set: 'nelson', off: ['2', '3', '4', '5', '6', '7', '8'] });
    const { rows, trials } = chances(tests, 1, 4);
    expectNear(rows[1].firstRun, 0.158656, trials);
  });

  test('is never worded as certain', () => {
    expect([0, 0.007224, 0.408677, 0.9951].map(chanceText)).toEqual(['<0.01%', '0.72%', '41%', '>99%']);
  });
});

test.each([
  [{ rules: ['1-3s', '5x'] }, /no rule "5x"/],
  [{ rules: ['1-3s:stop'] }, /:warn or :reject/],
  [{ rules: ['1-3s', '1-3S:warn'] }, /names 1-3s twice/],
  [{ rules: ['1-3s'], runs: 'nelson' }, /--runs cannot go with --rules/],
  [{ runs: 'nelson', runsPoints: ['1=4'] }, /rule 1 cannot be set/],
  [{ runs: 'nelson', runsPoints: ['3=2'] }, /at least 3 points/],
  [{ runs: 'nelson', runsPoints: ['2=31'] }, /between 2 and 30/],
  [{ runsWarn: ['2'] }, /needs a set/],
])('the options %o are refused', (options, message) => {
  expect(() => runsTestsFrom(options)).toThrow(message);
});
