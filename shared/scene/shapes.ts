import type { Shape } from '../schema/format-options';
import type { Point } from './scene';

function star(tips: number, outer: number, inner: number, turn = 0): Point[] {
  return Array.from({ length: 2 * tips }, (_, corner) => {
    const angle = turn + (corner * Math.PI) / tips;
    const reach = corner % 2 === 0 ? outer : inner;
    return [reach * Math.sin(angle), -reach * Math.cos(angle)];
  });
}

function plus(turn: number): Point[] {
  const [reach, half] = [1.15, 0.08];
  const arm = [
    [-half, -reach],
    [half, -reach],
    [half, -half],
  ];
  return [0, 1, 2, 3].flatMap((quarter) => {
    const [sin, cos] = [Math.sin, Math.cos].map((of) => of(turn + (quarter * Math.PI) / 2));
    return arm.map(([x, y]): Point => [x * cos - y * sin, x * sin + y * cos]);
  });
}

/** The corners of each shape, scaled to look as large as a circle of radius 1. */
// prettier-ignore
export const OUTLINES: Record<Exclude<Shape, 'circle'>, Point[]> = {
  square: [[-0.88, -0.88], [0.88, -0.88], [0.88, 0.88], [-0.88, 0.88]],
  diamond: [[0, -1.15], [1.15, 0], [0, 1.15], [-1.15, 0]],
  'triangle-up': [[0, -1.1], [1.05, 0.75], [-1.05, 0.75]],
  'triangle-down': [[0, 1.1], [1.05, -0.75], [-1.05, -0.75]],
  star: star(5, 1.25, 0.52),
  cross: plus(Math.PI / 4),
  plus: plus(0),
  flag: [[0, 1], [0, -1], [1.3, -0.5], [0, 0]],
};
