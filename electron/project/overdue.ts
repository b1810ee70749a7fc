import type { Points } from '@shared/results/analysis';
import { MS_PER_DAY } from '@shared/table';
import { pointDate } from '@shared/wording/point-names';
import { median, pairs } from 'd3-array';

const DAYS_RECALLED = 21;
/** Enough to pass over many results a day, without reading all of a long chart. */
const POINTS_RECALLED = 5000;

/** The last days on which the chart has a result, newest first, in days since 1970. */
export function recentDays(points: Points): number[] {
  const days = new Set<number>();
  const first = Math.max(0, points.count - POINTS_RECALLED);
  for (let index = points.count - 1; index >= first && days.size < DAYS_RECALLED; index--) {
    const date = pointDate(points, index);
    if (date !== null && points.n[index] > 0) days.add(Math.floor(date / MS_PER_DAY));
  }
  return [...days].sort((a, b) => b - a);
}

/** How many days a chart's last result lies before `today`, if that is longer than it usually waits; otherwise 0. */
export function daysOverdue(days: number[], today: number): number {
  if (days.length === 0) return 0;
  const usualWait = median(pairs(days, (later, earlier) => later - earlier)) ?? 1;
  const wait = today - days[0];
  return wait > usualWait ? wait : 0;
}
