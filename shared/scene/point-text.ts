import type { Points } from '../results/analysis';
import { ownLabel } from '../results/points';
import type { DateStyle } from '../schema/format';
import { isoDate } from '../table';
import { plain } from './text';

const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];

export function dateText(milliseconds: number, style: DateStyle): string {
  const [, year, month, day, time = ''] =
    /^(.+)-(\d\d)-(\d\d)(?:T(\d\d:\d\d))?/.exec(isoDate(milliseconds)) ?? [];
  if (!year) return isoDate(milliseconds);
  const dayMonth = `${Number(day)} ${MONTHS[Number(month) - 1]}`;
  const texts: Record<DateStyle, string> = {
    auto: `${dayMonth} ${year} ${time}`,
    iso: `${year}-${month}-${day} ${time}`,
    'day-first': `${day}/${month}/${year} ${time}`,
    'month-first': `${month}/${day}/${year} ${time}`,
    'day-month': dayMonth,
    time: time || '00:00',
  };
  return texts[style].trim();
}

/** A point's own label, with a date in the chart's style; empty if it has none. */
export function labelText(points: Points, index: number, style: DateStyle): string {
  const { labels } = points;
  const isDate = labels?.type === 'date' && !Number.isNaN(labels.values[index]);
  return isDate ? dateText(labels.values[index], style) : plain(ownLabel(points, index));
}
