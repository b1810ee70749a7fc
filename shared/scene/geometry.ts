import { clipPolygon, clipPolyline } from 'lineclip';
import type { Box, PanelFrame, Point, Scene } from './scene';

type Across = Pick<Scene, 'view' | 'plot'>;

export function clamp(value: number, least: number, most: number): number {
  return Math.min(most, Math.max(least, value));
}

/** The pixel of a place on the group axis. */
export function xAt({ view, plot }: Across, place: number): number {
  return plot.left + ((place - view.start) / (view.end - view.start)) * (plot.right - plot.left);
}

export function xOfPoint(across: Across, index: number): number {
  return xAt(across, index + 0.5);
}

export function placeAt({ view, plot }: Across, x: number): number {
  return view.start + ((x - plot.left) / (plot.right - plot.left)) * (view.end - view.start);
}

export function yAt({ box, min, max }: Omit<PanelFrame, 'series'>, value: number): number {
  // Bounded, since an axis that the user set may be any number of times narrower than the data.
  return box.bottom - clamp((value - min) / (max - min), -1e9, 1e9) * (box.bottom - box.top);
}

export function corners({ left, top, right, bottom }: Box): Point[] {
  return [
    [left, top],
    [right, top],
    [right, bottom],
    [left, bottom],
  ];
}

export function upright(x: number, top: number, bottom: number): Point[] {
  return [
    [x, top],
    [x, bottom],
  ];
}

export function level(y: number, left: number, right: number): Point[] {
  return [
    [left, y],
    [right, y],
  ];
}

export function around([x, y]: Point, reach: number): Box {
  return { left: x - reach, top: y - reach, right: x + reach, bottom: y + reach };
}

export function grown({ left, top, right, bottom }: Box, across: number, down = across): Box {
  return { left: left - across, top: top - down, right: right + across, bottom: bottom + down };
}

export function holds(box: Box, [x, y]: Point): boolean {
  return x >= box.left && x <= box.right && y >= box.top && y <= box.bottom;
}

export function encloses(outer: Box, inner: Box): boolean {
  return holds(outer, [inner.left, inner.top]) && holds(outer, [inner.right, inner.bottom]);
}

export function linesWithin({ left, top, right, bottom }: Box, runs: Point[][]): Point[][] {
  return runs.flatMap((run) => clipPolyline(run, [left, top, right, bottom]));
}

export function polygonsWithin({ left, top, right, bottom }: Box, polygons: Point[][]): Point[][] {
  return polygons
    .map((polygon) => clipPolygon(polygon, [left, top, right, bottom]))
    .filter((polygon) => polygon.length > 2);
}
