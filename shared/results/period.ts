import type { Period } from '../schema/period';
import { MS_PER_DAY } from '../table';
import type { Analysis, Days, Points, Span, Stage } from './analysis';

const ISO_DATE = /^\d{4}-\d\d-\d\d(T\d\d:\d\d:\d\d)?$/;

/** Midnight of the PC's own day, on a table's clock. */
export function today(now = new Date()): number {
  return Date.UTC(now.getFullYear(), now.getMonth(), now.getDate());
}

function monthStart(time: number, monthsLater: number): number {
  const date = new Date(time);
  return Date.UTC(date.getUTCFullYear(), date.getUTCMonth() + monthsLater);
}

/** Null for a period that does not go by dates. */
export function daysOf(period: Period, day = today()): Days | null {
  switch (period.kind) {
    case 'all':
    case 'this-lot':
      return null;
    case 'this-month':
      return { start: monthStart(day, 0), end: monthStart(day, 1) };
    case 'last-month':
      return { start: monthStart(day, -1), end: monthStart(day, 0) };
    case 'last-30-days':
      return { start: day - 29 * MS_PER_DAY, end: day + MS_PER_DAY };
    case 'dates':
      return {
        start: period.from ? Date.parse(period.from) : -Infinity,
        end: period.to ? Date.parse(period.to) + MS_PER_DAY : Infinity,
      };
  }
}

/** One cell of a date column that is no date turns all its labels into text. */
function labelTimes({ labels }: Points): Float64Array {
  if (labels?.type === 'date') return labels.values.slice();
  if (labels?.type !== 'text') return new Float64Array(0);
  return Float64Array.from(labels.values, (text) =>
    ISO_DATE.test(text) ? Date.parse(text.includes('T') ? `${text}Z` : text) : NaN,
  );
}

const knownTimes = new WeakMap<Points, Float64Array | null>();

/** When each point was measured, or null if none has a date. A point with no date takes that of the one before. */
export function timesOf(points: Points): Float64Array | null {
  const known = knownTimes.get(points);
  if (known !== undefined) return known;
  const times = labelTimes(points);
  let latest = times.find((time) => !Number.isNaN(time));
  if (latest === undefined) {
    knownTimes.set(points, null);
    return null;
  }
  for (let index = 0; index < times.length; index++) {
    if (Number.isNaN(times[index])) times[index] = latest;
    else latest = times[index];
  }
  knownTimes.set(points, times);
  return times;
}

const includes = ({ start, end }: Days, time: number): boolean => time >= start && time < end;

/** With the stages started by hand within it. Without a stage column, the latest stage. */
function latestLot({ stages }: Analysis): Span {
  const { lot, start, end } = stages[stages.length - 1];
  if (lot === '') return { start, end };
  return { start: stages.findLast((stage) => stage.lot !== lot)?.end ?? 0, end };
}

/** The same analysis, to be shown and reported for a period only. A chart with no dates has no days to leave out. */
export function inPeriod(analysis: Analysis, period: Period, day = today()): Analysis {
  if (period.kind === 'this-lot') return { ...analysis, period: { ...latestLot(analysis), days: null } };
  const days = daysOf(period, day);
  const times = days && timesOf(analysis.points);
  if (!days || !times) return analysis;
  const first = times.findIndex((time) => includes(days, time));
  const last = times.findLastIndex((time) => includes(days, time));
  return { ...analysis, period: { start: Math.max(0, first), end: last + 1, days } };
}

/** From the first point of the period to its last; every point if there is no period. */
export function spanOf({ period, points }: Analysis): Span {
  return { start: period?.start ?? 0, end: period?.end ?? points.count };
}

export function isEmptyPeriod({ period }: Analysis): boolean {
  return period !== undefined && period.end === period.start;
}

/** Where dates are out of order, a point can lie within the period's span and yet be of another day. */
export function isInPeriod({ period, points }: Analysis, index: number): boolean {
  if (!period) return true;
  if (index < period.start || index >= period.end) return false;
  const times = timesOf(points);
  return !period.days || !times || includes(period.days, times[index]);
}

/** A period can hold points and yet no result, if they are all void or missing. */
export function hasResultsInPeriod(analysis: Analysis): boolean {
  const { start, end } = spanOf(analysis);
  return analysis.points.n
    .subarray(start, end)
    .some((n, offset) => n > 0 && isInPeriod(analysis, start + offset));
}

export function indicesInPeriod(analysis: Analysis): Int32Array {
  const { start, end } = spanOf(analysis);
  const indices = new Int32Array(end - start).map((_, offset) => start + offset);
  return analysis.period ? indices.filter((index) => isInPeriod(analysis, index)) : indices;
}

/** Whether something that lasted from one point to another went on during the period. */
export function touchesPeriod(analysis: Analysis, first: number, last: number): boolean {
  const { start, end } = spanOf(analysis);
  for (let index = Math.max(first, start); index <= last && index < end; index++) {
    if (isInPeriod(analysis, index)) return true;
  }
  return false;
}

export function stagesInPeriod(analysis: Analysis): Stage[] {
  return analysis.stages.filter(({ start, end }) => touchesPeriod(analysis, start, end - 1));
}
