import { readableDate } from '../dates';
import type { Points } from '../results/analysis';
import { ownLabel } from '../results/points';

/** A point's date; null if its label is anything else. */
export function pointDate({ labels }: Points, index: number): number | null {
  const isDate = labels?.type === 'date' && !Number.isNaN(labels.values[index]);
  return isDate ? labels.values[index] : null;
}

/** A point's own label, with a date as on the axis; empty if it has none. */
export function readableLabel(points: Points, index: number): string {
  const date = pointDate(points, index);
  return date === null ? ownLabel(points, index) : readableDate(date);
}

/** For a sentence: "31 Mar 2026 07:31" where the point has a date, and otherwise "subgroup 34". */
export function dateOrSubgroup(points: Points, index: number): string {
  const date = pointDate(points, index);
  return date === null ? `subgroup ${points.subgroup[index]}` : readableDate(date);
}
