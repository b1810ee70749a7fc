import { readableDay } from '../dates';
import type { Analysis, Days } from '../results/analysis';
import { daysOf, timesOf, today } from '../results/period';
import type { Period } from '../schema/period';
import { MS_PER_DAY } from '../table';

export const PERIOD_CHOICES: Record<Period['kind'], string> = {
  all: 'All results',
  'this-month': 'This month',
  'last-month': 'Last month',
  'last-30-days': 'Last 30 days',
  'this-lot': 'This lot',
  dates: 'Dates…',
};

/** "Mar 2026" for "2026-03". */
export function monthName(month: string): string {
  return readableDay(Date.parse(`${month}-01`)).slice(2);
}

function isWholeMonth({ start, end }: Days): boolean {
  const first = new Date(start);
  return first.getUTCDate() === 1 && end === Date.UTC(first.getUTCFullYear(), first.getUTCMonth() + 1);
}

function daysName(days: Days): string {
  const hasStart = Number.isFinite(days.start);
  const hasEnd = Number.isFinite(days.end);
  if (!hasEnd) return hasStart ? `From ${readableDay(days.start)}` : PERIOD_CHOICES.all;
  const last = readableDay(days.end - MS_PER_DAY);
  if (!hasStart) return `Up to ${last}`;
  if (isWholeMonth(days)) {
    return new Date(days.start).toLocaleDateString('en', { month: 'long', year: 'numeric', timeZone: 'UTC' });
  }
  const first = readableDay(days.start);
  return first === last ? first : `${first} to ${last}`;
}

/** By its dates, which stay true on paper: "November 2026", not "Last month". */
export function periodName(period: Period, day = today()): string {
  const days = daysOf(period, day);
  if (days) return daysName(days);
  return period.kind === 'this-lot' ? 'The latest lot' : PERIOD_CHOICES.all;
}

/** Of the period that an analysis is shown for; null if it is shown whole. */
export function shownPeriodName({ period }: Analysis): string | null {
  if (!period) return null;
  return period.days ? daysName(period.days) : periodName({ kind: 'this-lot' });
}

/** Says where the results are, for a period that has none. */
export function emptyPeriodText(analysis: Analysis): string {
  const times = timesOf(analysis.points) ?? [];
  const ends = [times[0], times[times.length - 1]].map(readableDay);
  return `There is no result in the period (${shownPeriodName(analysis)}). The results run from ${ends[0]} to ${ends[1]}.`;
}
