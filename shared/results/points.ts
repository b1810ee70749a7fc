import { bisectLeft, bisectRight } from 'd3-array';
import type { Analysis, Points, Stage } from './analysis';
import { positionOf, rowIdAt } from '../row-ids';
import { isoDate } from '../table';

/** The index of a subgroup number, or −1 if that subgroup is not charted. */
export function indexOfSubgroup(points: Points, subgroup: number): number {
  const index = bisectLeft(points.subgroup, subgroup);
  return points.subgroup[index] === subgroup ? index : -1;
}

/** The index of the point that holds the row at this position in the table, or −1. */
export function indexOfRow(points: Points, row: number): number {
  const index = bisectRight(points.firstRow, row) - 1;
  return index >= 0 && row <= points.lastRow[index] ? index : -1;
}

/** The index of the point that holds the row with this identity, or −1. */
export function indexOfRowId(points: Points, id: number): number {
  return indexOfRow(points, positionOf(points, id));
}

/** The identity of a point's first row, on which to hang what belongs to the point. */
export function rowIdOf(points: Points, index: number): number {
  return rowIdAt(points, points.firstRow[index]);
}

export function stageOf({ stages }: Analysis, index: number): Stage {
  return stages.find((stage) => index < stage.end) ?? stages[stages.length - 1];
}

/** The text of a point's own label; empty if it has none. */
export function ownLabel({ labels }: Points, index: number): string {
  if (!labels) return '';
  if (labels.type === 'text') return labels.values[index];
  const value = labels.values[index];
  if (Number.isNaN(value)) return '';
  return labels.type === 'date' ? isoDate(value) : String(value);
}

/** A point's own label, or else its subgroup number. */
export function pointLabel(points: Points, index: number): string {
  return ownLabel(points, index) || String(points.subgroup[index]);
}
