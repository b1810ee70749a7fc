import { daysOf, indicesInPeriod, inPeriod, isEmptyPeriod, today } from '@shared/results/period';
import { signalsOf } from '@shared/results/signals';
import { statusOf } from '@shared/results/status';
import { wholeView } from '@shared/scene/view';
import { periodSchema } from '@shared/schema/period';
import { isoDate } from '@shared/table';
import { periodName } from '@shared/wording/period-names';
import { verdictOf } from '@shared/wording/verdict';
import { describe, expect, test } from 'vitest';
import { overviewOf } from '../../../electron/project/overview';
import { exportChart } from '../../../electron/report/export-chart';
import { dailyLab, days, labOf, ofLot } from './lab';

const KNOWN = { estimation: { target: 10, sigma: 1 } };
/** The upper sum runs 0, 2.5, 5, 7.5 (2 Feb), 7, 4.5, 2, 0, 0, 5.5 (8 Feb). */
const lab = dailyLab(ofLot('A', [10, 13, 13, 13, 10, 8, 8, 8, 10.5, 16]), KNOWN);
const whole = lab.analysis('QC');
const indices = (analysis, period) => [...indicesInPeriod(inPeriod(analysis, period))];
const dated = (dates) =>
  labOf(['Date,Result', ...dates.map((date) => `${date},10`)], {
    QC: { data: { values: ['Result'], label: 'Date' }, ...KNOWN },
  }).analysis('QC');

describe('the days of a period', () => {
  test.each([
    ['this-month', '2026-12-31', '2026-12-01', '2027-01-01', 'December 2026'],
    ['last-month', '2026-01-01', '2025-12-01', '2026-01-01', 'December 2025'],
    ['last-month', '2028-03-31', '2028-02-01', '2028-03-01', 'February 2028'],
    ['last-30-days', '2026-03-30', '2026-03-01', '2026-03-31', '1 Mar 2026 to 30 Mar 2026'],
  ])('%s on %s', (kind, day, start, end, name) => {
    expect(Object.values(daysOf({ kind }, Date.parse(day))).map(isoDate)).toEqual([start, end]);
    expect(periodName({ kind }, Date.parse(day))).toBe(name);
  });

  test('today is the day on the PC’s own clock', () => {
    expect(isoDate(today(new Date(2026, 2, 31, 23, 59)))).toBe('2026-03-31');
  });

  test('days that do not exist, or are in the wrong order, are refused', () => {
    expect(periodSchema.safeParse(days('2026-02-30', null)).success).toBe(false);
    expect(periodSchema.safeParse(days('2026-02-02', '2026-02-01')).success).toBe(false);
  });
});

describe('the points of a period', () => {
  test('both days are included, to their last minute', () => {
    const analysis = dated(['2026-01-31 23:59', '2026-02-01 00:00', '2026-02-02 23:59', '2026-02-03 00:00']);
    expect(indices(analysis, days('2026-02-01', '2026-02-02'))).toEqual([1, 2]);
    expect(indices(analysis, days(null, '2026-01-31'))).toEqual([0]);
    expect(isEmptyPeriod(inPeriod(analysis, days('2026-03-01', null)))).toBe(true);
  });

  test('a point out of order goes by its own date, and one with no date by that before it', () => {
    const analysis = dated(['2026-01-30', '2026-02-01', '2026-01-31', '2026-02-02', '', 'n/a', '2026-03-01']);
    expect(indices(analysis, days('2026-02-01', '2026-02-28'))).toEqual([1, 3, 4, 5]);
  });

  test('this lot is the latest lot, with the stages started by hand within it', () => {
    const data = {
      values: ['Result'],
      label: 'Date',
      stage: 'Lot',
      stageStarts: [{ row: 4, name: 'Serviced' }],
    };
    const lots = dailyLab([...ofLot('A', [9, 11]), ...ofLot('B', [9, 11, 9, 11])], { ...KNOWN, data });
    expect(indices(lots.analysis('QC'), { kind: 'this-lot' })).toEqual([2, 3, 4, 5]);
  });
});

describe('what is shown of a period', () => {
  const part = inPeriod(whole, days('2026-02-03', '2026-02-07'));

  test('its sums and numbers are those of the whole record', async () => {
    expect(wholeView(part)).toEqual({ start: 4, end: 9 });
    const rows = async (analysis) =>
      (await exportChart('csv', lab.session.project, lab.chart('QC'), analysis)).split('\r\n');
    expect((await rows(part)).slice(1, -1)).toEqual((await rows(whole)).slice(5, 10));
  });

  test('a signal that began before it and went on into it is listed, and a later one is not', () => {
    expect(signalsOf(whole).map(({ index }) => index)).toEqual([3, 9]);
    expect(signalsOf(part).map(({ index }) => index)).toEqual([3]);
    expect(signalsOf(inPeriod(whole, days('2026-02-04', '2026-02-07')))).toEqual([]);
  });

  test('its verdict is as at its end, and knows nothing of later days', () => {
    expect(statusOf(whole).state).toBe('signalling');
    expect(statusOf(part)).toMatchObject({ state: 'in-control', index: 8 });
    expect(verdictOf(part, []).details.join(' ')).toContain('ended on 3 Feb 2026');
  });

  test('the overview shows each chart as it stood at its end', () => {
    const ruled = dailyLab(ofLot('A', [10, 14, 10, 6, 10]), { ...KNOWN, runsTests: { set: 'westgard' } });
    const rowIn = (period) => overviewOf(ruled.session, period).rows[0];
    expect(rowIn({ kind: 'all' }).need).not.toBe('rejected');
    expect(rowIn(days(null, '2026-01-31'))).toMatchObject({ need: 'rejected', latest: { value: '14' } });
    expect(rowIn(days('2026-01-31', '2026-02-01')).sparkline.signal).toHaveLength(2);
    expect(rowIn(days('2026-03-01', null))).toMatchObject({
      reason: 'No result in the period',
      latest: null,
    });
  });

  test('its report names it, and has nothing of other days', async () => {
    const page = await exportChart('html', lab.session.project, lab.chart('QC'), part);
    expect(page).toContain('Period: 3 Feb 2026 to 7 Feb 2026');
    expect(page).not.toContain('8 Feb 2026');
  });
});
