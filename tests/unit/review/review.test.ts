import { findingsOf } from '@shared/wording/review-tables';
import { stationerySchema } from '@shared/schema/report';
import { describe, expect, test } from 'vitest';
import { read, utils } from 'xlsx';
import { withAdoption } from '../../../electron/project/review/adopt-standard';
import { reviewProject } from '../../../electron/project/review/review-project';
import { reviewDocument } from '../../../electron/report/review-document';
import { reviewWorkbook } from '../../../electron/report/review-sheets';
import { dailyLab, days, labOf, ofLot } from './lab';

const ALL = { kind: 'all' };
const SIGNED = { who: 'analyst', when: '2026-02-09T09:00:00+01:00' };
const reviewOf = ({ session }, period = ALL) => reviewProject(session, period).review;
const lotsOf = (lab, period) => reviewOf(lab, period).charts[0].lots;
const closeTo = (figures) =>
  Object.fromEntries(Object.entries(figures).map(([name, value]) => [name, expect.closeTo(value, 9)]));

describe('the figures', () => {
  test('follow their formulas', () => {
    const lab = dailyLab(ofLot('A', [46, 48, 50]));
    lab.take(['Lot,Mean,SD,TEa %,u %', 'A,50,2,14,1']);
    // CV = 25/6, and the squared deviations from the target are 16, 4 and 0.
    const uncertainty = 2 * Math.sqrt(625 / 36 + 16 + 625 / 108 + 1);
    expect(lotsOf(lab)[0].total).toMatchObject(
      closeTo({
        n: 3,
        mean: 48,
        sd: 2,
        cv: 25 / 6,
        bias: -4,
        rmsd: 2 * Math.sqrt(20 / 3),
        sigmaMetric: 2.4,
        uncertainty,
      }),
    );
  });

  test('are absent without their inputs, and where they would divide by zero', () => {
    const [one] = lotsOf(dailyLab(ofLot('A', [51]), { estimation: { target: 50, sigma: 1 } }));
    expect(one.total).toMatchObject({
      sd: null,
      cv: null,
      bias: 2,
      rmsd: 2,
      sigmaMetric: null,
      uncertainty: null,
      rejectedRuns: null,
    });
    const [blank] = lotsOf(dailyLab(ofLot('A', [-1, 0, 1]), { estimation: { target: 0, sigma: 1 } }));
    expect(blank.total).toMatchObject({ sd: 1, cv: null, bias: null, rmsd: null });
  });

  test('are of each result, for replicates and for summarised data alike', () => {
    const replicates = labOf(['A,B', '1,3', '5,11'], { QC: { data: { values: ['A', 'B'] } } });
    const summarised = labOf(['Mean,n,SD', `2,2,${Math.SQRT2}`, `8,2,${3 * Math.SQRT2}`], {
      QC: { data: { values: ['Mean'], summary: { n: 'n', sd: 'SD' } } },
    });
    for (const lab of [replicates, summarised])
      expect(lotsOf(lab)[0].total).toMatchObject(closeTo({ n: 4, mean: 5, sd: Math.sqrt(56 / 3) }));
  });

  test('leave out a void result, which is listed with its reason', () => {
    const voids = [{ id: 'v', row: 1, column: 'Result', reason: 'wrong vial', ...SIGNED }];
    const lab = dailyLab(ofLot('A', [9, 500, 11]), {
      data: { values: ['Result'], label: 'Date', voids },
      estimation: { target: 10, sigma: 1 },
    });
    const [{ lots, voids: listed }] = reviewOf(lab).charts;
    expect(lots[0].total).toMatchObject({ n: 2, mean: 10 });
    expect(listed).toEqual([{ at: '31 Jan 2026 08:00', value: 500, reason: 'wrong vial' }]);
    expect(reviewOf(lab, days('2026-02-01', null)).charts[0].voids).toEqual([]);
  });

  test('are by lot and month, and a lot that returns is one lot', () => {
    const lab = dailyLab([
      ['A', 9],
      ['B', 19],
      ['B', 21],
      ['A', 11],
      ['A', 13],
    ]);
    lab.take(['Lot,Mean,SD', 'A,10,2', 'B,20,2']);
    const outline = (period) =>
      lotsOf(lab, period).map(({ stage, total, months }) => [
        stage,
        total.mean,
        ...months.map(({ month, n }) => `${month}: ${n}`),
      ]);
    expect(outline(ALL)).toEqual([
      ['A', 11, '2026-01: 1', '2026-02: 2'],
      ['B', 20, '2026-01: 1', '2026-02: 1'],
    ]);
    expect(outline(days('2026-02-01', '2026-02-02'))).toEqual([
      ['B', 21, '2026-02: 1'],
      ['A', 11, '2026-02: 1'],
    ]);
  });

  test('count a rejected run on every level in it, and no warning', () => {
    const level = (value) => ({
      data: { values: ['Result'], label: 'Date', level: 'Level', filters: [{ column: 'Level', value }] },
      estimation: { target: 0, sigma: 1 },
      runsTests: { set: 'westgard' },
    });
    const runs = [
      [3.5, 0],
      [0, -2.5],
      [0.5, -0.5],
    ];
    const lines = runs.flatMap((run, day) => run.map((z, place) => `2026-01-1${day},${place + 1},${z}`));
    const lab = labOf(['Date,Level,Result', ...lines], { Low: level('1'), High: level('2') });
    const rejected = (period) => reviewOf(lab, period).charts.map(({ lots }) => lots[0].total.rejectedRuns);
    expect(rejected(ALL)).toEqual([1, 1]);
    expect(rejected(days('2026-01-11', null))).toEqual([0, 0]);
  });

  test('a chart with no dates is not passed off as the period’s', () => {
    const lab = labOf(['Result', '1', '2'], { QC: { data: { values: ['Result'] } } });
    expect(reviewOf(lab, days('2026-01-01', null)).charts[0]).toMatchObject({
      lots: [],
      problem: expect.stringMatching(/no dates/),
    });
  });
});

describe('a standard that no longer fits', () => {
  const FEBRUARY = days('2026-02-01', '2026-02-28');
  function drifted(target = 100, sigma = 1) {
    const lab = dailyLab(
      ofLot(
        'A',
        Array.from({ length: 34 }, (_, day) => (day % 2 ? 104 : 102)),
      ),
    );
    lab.take(['Lot,Mean,SD,TEa %', `A,${target},${sigma},10`]);
    return lab;
  }
  function adopt(lab, wanted) {
    const [{ lastIndex, adoptFrom }] = lotsOf(lab, FEBRUARY);
    const adoption = { period: FEBRUARY, lastIndex, mean: true, sd: false, from: adoptFrom, ...wanted };
    const { table } = lab.session.project.datasets[0];
    lab.session.updateChart(
      { label: 'Adopt' },
      withAdoption(lab.chart('QC'), table, lab.analysis('QC'), adoption),
    );
  }
  const findings = (lab) => findingsOf(reviewOf(lab, FEBRUARY)).map(({ text }) => text);

  test('is named, and one that fits is not', () => {
    expect(findings(drifted())).toEqual([
      'The mean of 103 no longer fits the target of 100: it is 3.0 SD above.',
    ]);
    expect(findings(drifted(103, 3))).toEqual([
      'The SD of 1.02 no longer fits the target SD of 3: it is 0.34 times that.',
    ]);
    expect(findings(drifted(103))).toEqual([]);
  });

  test('is not offered for adoption once its lot has ended', () => {
    const high = (days) => Array.from({ length: days }, (_, day) => (day % 2 ? 104 : 102));
    const ended = (daysOfA) => {
      const lab = dailyLab([...ofLot('A', high(daysOfA)), ...ofLot('B', high(20))]);
      lab.take(['Lot,Mean,SD', 'A,100,1', 'B,103,1']);
      return [lotsOf(lab, FEBRUARY)[0].hasEnded, findings(lab)[0].endsWith('The lot has ended.')];
    };
    expect([ended(20), ended(30), ended(31)]).toEqual([
      [true, true],
      [true, true],
      [false, false],
    ]);
  });

  test('is replaced from the day after the period, and nothing before that moves', () => {
    const lab = drifted();
    const before = lab.analysis('QC').panels[0].upper.slice(0, 30);
    adopt(lab);
    expect(lab.analysis('QC').stages).toMatchObject([
      { name: 'A', end: 30, target: 100 },
      {
        name: 'A from 1 Mar 2026',
        target: 103,
        sigma: 1,
        targetOrigin: { from: 'adopted', observations: 28 },
        standard: { allowableError: 10 },
      },
    ]);
    expect(lab.analysis('QC').panels[0].upper.slice(0, 30)).toEqual(before);
    expect(lab.session.project.log.map(({ to }) => to)).toContain(
      '103 (adopted from 28 results, 1 Feb 2026 to 28 Feb 2026)',
    );
    expect(lotsOf(lab, FEBRUARY)[0].isReplaced).toBe(true);
  });

  test('an estimate that stood beside it stays what it was, before the date and after', () => {
    const lab = dailyLab(
      ofLot(
        'A',
        Array.from({ length: 34 }, (_, day) => 103 + (day % 2) * (day < 30 ? 1 : 5)),
      ),
    );
    lab.take(['Lot,Mean', 'A,100']);
    const [[, sigma]] = lab.values('QC');
    adopt(lab);
    expect(lab.values('QC')).toEqual([
      [100, sigma],
      [103.5, sigma],
    ]);
  });

  test('is replaced whole from the lot’s first day, and not from a day with no result', () => {
    const lab = drifted();
    expect(() => adopt(lab, { from: '2026-04-01' })).toThrow(/no result from 1 Apr 2026/);
    adopt(lab, { from: '2026-01-01', sd: true });
    expect(lab.values('QC')).toEqual([[103, 1.018]]);
  });
});

describe('on paper and in a workbook', () => {
  const CAUSE = '=1+1 <b>lamp</b>';
  const lab = dailyLab(ofLot('<i>A', [10, 10, 17, 3.25]), { estimation: { target: 10, sigma: 1 } });
  const acknowledgements = [{ id: 'a', row: 2, cause: CAUSE, action: '', answers: null, ...SIGNED }];
  lab.session.replace({ ...lab.session.project, charts: [{ ...lab.chart('QC'), acknowledgements }] });
  const reviewed = reviewProject(lab.session, ALL);

  test('the page has causes and lines to sign, charts if wanted, and the user’s text as text', () => {
    const setup = { ...lab.session.project.report, stationery: stationerySchema.parse({}) };
    const page = (reviewCharts) =>
      reviewDocument({ name: 'Lab', ...reviewed, setup: { ...setup, reviewCharts }, issue: null });
    expect(page(false)).toMatch(/&lt;i&gt;A.*Entered.*&lt;b&gt;lamp.*Not acknowledged.*Reviewed by/s);
    expect(page(true)).not.toMatch(/<[ib]>/);
    expect([page(false), page(true)].map((each) => each.includes('<svg'))).toEqual([false, true]);
  });

  test('the workbook has each month and total as numbers', async () => {
    const { Sheets } = read(await reviewWorkbook('Lab', reviewed.review));
    expect(utils.sheet_to_json(Sheets.Statistics).map(({ Month, n, Mean }) => [Month, n, Mean])).toEqual([
      ['2026-01', 2, 10],
      ['2026-02', 2, 10.125],
      ['Total', 4, 10.0625],
    ]);
    expect(utils.sheet_to_json(Sheets.Signals)[0]).toMatchObject({ Subgroup: 3, Cause: CAUSE });
  });
});
