import { needOf } from '@shared/results/needs';
import { inPeriod } from '@shared/results/period';
import { approximation } from '@shared/wording/changes';
import { headlineOf, verdictOf } from '@shared/wording/verdict';
import { mean, range } from 'd3-array';
import { randomLcg, randomNormal } from 'd3-random';
import { describe, expect, test } from 'vitest';
import * as XLSX from 'xlsx';
import { checksOf } from '../../../electron/engine/checks/checks';
import { overviewOf } from '../../../electron/project/overview';
import { Session } from '../../../electron/project/session';
import { resultsWorkbook } from '../../../electron/report/results-sheets';
import { individuals, marksOf, noise, sceneOf } from '../chart/charts';
import { chartOf, STANDARD } from '../engine/charts';
import { projectOf } from '../project/tables';
import { charted } from '../report/projects';

/** `DIRECTION_SERIES=10` multiplies the number of series, and prints the rates. */
const TIMES = Number(process.env.DIRECTION_SERIES ?? 1);
const wobble = (at) => [0.3, -0.4, 0.1, 0.6, -0.5, -0.1][at % 6];
const stepped = (length, levelAt) => range(length).map((at) => levelAt(at) + wobble(at));
const RISE = stepped(60, (at) => (at < 18 ? 10 : 13));

describe('with nothing entered', { timeout: 30_000 * TIMES }, () => {
  const SAYS = { 1: /rose|upward|above/, [-1]: /fell|downward|below/ };

  test.each([10, 11, 20, 35, 50, 65, 80, 90])(
    'a shift of 1.5 σ from result %i of 100 is headed the wrong way in under one series of 50',
    (from) => {
      const normal = randomNormal.source(randomLcg(from / 101))();
      const headed = range(300 * TIMES).map((series) => {
        const sign = series % 2 ? 1 : -1;
        const x = range(100).map((at) => normal() + (at + 1 >= from ? 1.5 * sign : 0));
        const headline = headlineOf(chartOf({ x }));
        return { wrong: SAYS[-sign].test(headline), right: SAYS[sign].test(headline) };
      });
      const [wrong, right] = ['wrong', 'right'].map((way) => mean(headed, (each) => Number(each[way])));
      if (TIMES > 1) console.log(JSON.stringify({ from, wrong, right }));
      expect(wrong).toBeLessThan(0.02);
      expect(right).toBeGreaterThan(0.6);
    },
  );

  test.each([
    [20, 0.05],
    [100, 0.02],
  ])('a change is seldom found in %i clean results', (length, most) => {
    const normal = randomNormal.source(randomLcg(length / 103))();
    const series = range(500 * TIMES).map(() => Array.from({ length }, normal));
    const found = mean(series, (x) => Number(chartOf({ x }).baselineChange !== null));
    if (TIMES > 1) console.log(JSON.stringify({ length, found }));
    expect(found).toBeLessThan(most);
  });
});

describe('a change in the baseline', () => {
  test('leads the verdict with its direction, its place and both means', () => {
    expect(headlineOf(chartOf({ x: RISE }))).toBe(
      'The mean rose at subgroup 19, from 10 to 13; signalling at subgroup 60.',
    );
  });

  test('does not, once the target is entered or estimated from one level', () => {
    for (const estimation of [{ target: 10 }, { estimateFrom: [[1, 18]] }])
      expect(headlineOf(chartOf({ x: RISE }, { estimation }))).toMatch(/^Signalling at subgroup 60: upward/);
  });

  test('is not made of one wild result', () => {
    const x = stepped(60, (at) => (at === 30 ? 12 : 0));
    expect(chartOf({ x }, { changePoints: true })).toMatchObject({
      changePoints: { changes: { length: 2 } },
      baselineChange: null,
    });
  });

  test('makes a chart amber that is in control against the doubtful target', () => {
    const analysis = chartOf({ x: stepped(60, (at) => (at < 6 ? 10 : 12)) });
    expect(verdictOf(analysis, []).tone).toBe('caution');
    expect(needOf(analysis, [])).toBe('baseline');
  });

  test('is not told of in a period that ended before it', () => {
    const Day = RISE.map((_, at) => Date.UTC(2026, 0, 1 + at));
    const project = projectOf({ Result: RISE, Day }, { data: { label: 'Day' } });
    project.datasets[0].table.columns[1].type = 'date';
    const session = new Session();
    session.replace(project);
    const early = { kind: 'dates', from: null, to: '2026-01-15' };
    expect(overviewOf(session).rows[0].reason).toContain('The mean rose on 19 Jan 2026');
    expect(overviewOf(session, early).rows[0].reason).not.toContain('rose');
    expect(headlineOf(inPeriod(session.analysis(project.charts[0].id), early))).not.toContain('rose');
  });

  test('is never denied by the check of the baseline', () => {
    const texts = range(40).flatMap((seed) => {
      const x = noise(30, (at) => (at < 21 ? 0 : 1.5), seed / 41);
      const { table, chart, analysis } = individuals(x, { settings: { estimation: {} } });
      const { findings } = checksOf(table, chart.settings, analysis);
      const mild = findings.filter(({ topic, concern }) => topic === 'baseline-control' && !concern);
      return analysis.baselineChange ? mild.map(({ text }) => text) : [];
    });
    expect(texts.length).toBeGreaterThan(2);
    for (const text of texts) expect(text).toContain('seems to change');
  });
});

describe('change points that are asked for', () => {
  const settings = { changePoints: true, estimation: STANDARD };

  test('are sought within each stage, by the data’s own sigma', () => {
    const x = stepped(72, (at) => (at < 12 ? 0 : at < 36 ? 3 : 9));
    const lot = x.map((_, at) => (at < 36 ? 'A' : 'B'));
    const wide = { ...settings, estimation: { target: 0, sigma: 50 }, data: { stage: 'lot' } };
    const { segments, changes } = chartOf({ x, lot }, wide).changePoints;
    expect(segments).toEqual([
      { start: 0, end: 12, mean: expect.closeTo(0, 9) },
      { start: 12, end: 36, mean: expect.closeTo(3, 9) },
      { start: 36, end: 72, mean: expect.closeTo(9, 9) },
    ]);
    expect(changes).toEqual([{ before: segments[0], after: segments[1] }]);
  });

  test('are drawn over the results, in a panel that adds no signal', () => {
    const made = individuals(RISE, { settings: { ...settings, estimation: { target: 10, sigma: 1 } } });
    const scene = sceneOf(made);
    expect([made.analysis.panels.length, scene.panels.length]).toEqual([1, 2]);
    expect(marksOf(scene, 'segmentMeans', 'text').map(({ text }) => text)).toEqual(['mean 10', 'mean 13']);
  });

  test('are found in a very long series by a search that says it is approximate', () => {
    const x = noise(200_000, (at) => (at < 123_457 ? 0 : 6));
    const { changes, block } = chartOf({ x }, settings).changePoints;
    expect(changes.map(({ after }) => after.start)).toEqual([123_457]);
    expect(approximation(block)).toEqual([expect.stringContaining('fewer than 10 subgroups')]);
  });

  test('are exported in the user’s units', async () => {
    const values = RISE.map((value) => 10 ** (value / 10));
    const { analysis, chart, project } = charted(values, {
      settings: { changePoints: true, estimation: {}, transform: { kind: 'log10' } },
    });
    const book = XLSX.read(await resultsWorkbook(analysis, chart, project.datasets[0]));
    expect(XLSX.utils.sheet_to_json(book.Sheets['Change points'])).toMatchObject([
      { 'At subgroup': 19, 'Mean before': expect.closeTo(10, 9), 'Mean after': expect.closeTo(10 ** 1.3, 9) },
    ]);
  });
});
