import { least } from 'd3-array';
import type { ElementName } from '../schema/format';
import { clamp, grown, holds, placeAt, xOfPoint, yAt } from './geometry';
import type { Mark, Point, Scene } from './scene';
import { textBox } from './text';
import { pointsIn } from './view';

/** How many pixels a click may miss by. */
const SLACK = 3;
const AXIS_DEPTH = 36;

function distanceToSegment([x, y]: Point, [fromX, fromY]: Point, [toX, toY]: Point): number {
  const [across, down] = [toX - fromX, toY - fromY];
  const along = clamp(((x - fromX) * across + (y - fromY) * down) / (across ** 2 + down ** 2 || 1), 0, 1);
  return Math.hypot(x - fromX - along * across, y - fromY - along * down);
}

/** How far a point lies outside a mark's ink. Shading is no target. */
function distanceTo(mark: Mark, point: Point): number {
  const nearest = (distances: number[]): number => least(distances) ?? Infinity;
  switch (mark.type) {
    case 'text':
      return holds(grown(textBox(mark), 1), point) ? 0 : Infinity;
    case 'symbols':
      return nearest(mark.at.map(([x, y]) => Math.hypot(x - point[0], y - point[1]))) - mark.size / 2;
    case 'line': {
      const toRun = (run: Point[]): number[] =>
        run.slice(1).map((to, from) => distanceToSegment(point, run[from], to));
      return nearest(mark.runs.flatMap(toRun)) - mark.stroke.width / 2;
    }
    case 'area':
      return Infinity;
  }
}

export interface Hit {
  element: ElementName;
  type: Mark['type'];
}

/** An axis is a target between its numbers too. */
function axisAt({ plot }: Scene, point: Point): Hit | undefined {
  if (holds({ ...plot, left: 0, right: plot.left }, point)) return { element: 'valueAxis', type: 'text' };
  const under = { ...plot, top: plot.bottom, bottom: plot.bottom + AXIS_DEPTH };
  return holds(under, point) ? { element: 'groupAxis', type: 'text' } : undefined;
}

/** What is drawn at a pixel: the nearest symbol, or else the topmost text or line. */
export function hitAt(scene: Scene, point: Point): Hit | undefined {
  const near = scene.marks.filter((mark) => distanceTo(mark, point) <= SLACK).reverse();
  const symbols = near.filter(({ type }) => type === 'symbols');
  return least(symbols, (mark) => distanceTo(mark, point)) ?? near.at(0) ?? axisAt(scene, point);
}

/** The point in view nearest to a pixel column. */
export function pointAt(scene: Scene, count: number, x: number): number {
  const { start, end } = pointsIn(scene.view, count);
  return clamp(Math.floor(placeAt(scene, x)), Math.min(start, count - 1), Math.max(0, end - 1));
}

/** Where a point is drawn on each series of each panel. */
export function pixelsOf(scene: Scene, index: number): Point[] {
  const x = xOfPoint(scene, index);
  return scene.panels.flatMap((panel) =>
    panel.series
      .map(({ values, sign }): Point => [
        x,
        clamp(yAt(panel, sign * values[index]), panel.box.top, panel.box.bottom),
      ])
      .filter((pixel) => holds(panel.box, pixel)),
  );
}

/** The point that a pixel means. Where many share a column, it is the one drawn nearest, so that a peak can be picked. */
export function nearestPoint(scene: Scene, count: number, [x, y]: Point): number {
  const [first, last] = [pointAt(scene, count, x - SLACK), pointAt(scene, count, x + SLACK)];
  const panel = scene.panels.find(({ box }) => y <= box.bottom) ?? scene.panels[scene.panels.length - 1];
  let [best, bestDistance] = [pointAt(scene, count, x), Infinity];
  if (last - first < 2) return best;
  for (const { values, sign } of panel.series) {
    for (let index = first; index <= last; index++) {
      const distance = (xOfPoint(scene, index) - x) ** 2 + (yAt(panel, sign * values[index]) - y) ** 2;
      if (distance < bestDistance) [best, bestDistance] = [index, distance];
    }
  }
  return best;
}
