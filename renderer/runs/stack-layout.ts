import type { RunResult, RunView } from '@shared/results/run-views';

/** A result further out than this many σ is drawn at the edge. */
export const REACH = 4;
export const LEFT = 76;
export const RIGHT = 16;
export const STRIP = 24;
export const AXIS = 22;
export const HEADING = 18;
const TICK_SPACE = 64;

export interface Dot {
  x: number;
  y: number;
  result: RunResult;
}

/** Where things go when an analyte's levels are stacked, with a column for each run. */
export class StackLayout {
  readonly step: number;
  readonly panelHeight: number;

  constructor(
    private readonly runs: RunView[],
    levelCount: number,
    width: number,
    height: number,
  ) {
    this.step = Math.max(0, width - LEFT - RIGHT) / runs.length;
    this.panelHeight = (height - STRIP - AXIS) / levelCount;
  }

  x(place: number): number {
    return LEFT + (place + 0.5) * this.step;
  }

  y(level: number, z: number): number {
    const share = (REACH - Math.max(-REACH, Math.min(REACH, z))) / (2 * REACH);
    return STRIP + level * this.panelHeight + HEADING + share * (this.panelHeight - HEADING);
  }

  dots(level: number): Dot[] {
    return this.runs.flatMap(({ results }, place) =>
      results
        .filter((result) => result.level === level)
        .flatMap((result) => result.z.map((z) => ({ x: this.x(place), y: this.y(level, z), result }))),
    );
  }

  /** The runs that get a date under them: first of their day, and far enough apart to be read. */
  ticks(): { x: number; text: string }[] {
    const ticks: { x: number; text: string }[] = [];
    this.runs.forEach(({ tick }, place) => {
      const x = this.x(place);
      const isClear = x - (ticks.at(-1)?.x ?? -Infinity) >= TICK_SPACE;
      if (isClear && tick !== this.runs[place - 1]?.tick) ticks.push({ x, text: tick.slice(0, 10) });
    });
    return ticks;
  }
}

/** Joins the results, but not from one lot to the next. */
export function linePath(dots: Dot[]): string {
  return dots
    .map(({ x, y, result }, place) => `${place === 0 || result.startsStage ? 'M' : 'L'}${x} ${y}`)
    .join('');
}
