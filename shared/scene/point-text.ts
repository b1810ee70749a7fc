import { dateParts, readableDate } from '../dates';
import type { Points } from '../results/analysis';
import { ownLabel } from '../results/points';
import type { DateStyle } from '../schema/format';
import { pointDate } from '../wording/point-names';
import { plain } from './text';

export function dateText(milliseconds: number, style: DateStyle): string {
  if (style === 'auto') return readableDate(milliseconds);
  const { year, month, day, dayMonth, time } = dateParts(milliseconds);
  const texts = {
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
  const date = pointDate(points, index);
  return date === null ? plain(ownLabel(points, index)) : dateText(date, style);
}
