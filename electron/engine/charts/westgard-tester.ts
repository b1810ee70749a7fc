import type { Analysis, Stage } from '@shared/results/analysis';
import type { OneSide, ResultPattern, Rule } from '@shared/results/runs-rules';
import { countAmong, isAbove, ZoneHistory } from './zone-history';

const SIDES = [1, -1];

class Level {
  readonly history = new ZoneHistory();
  /** The place of its last result in the run that is being judged. */
  lastPlace = 0;
  /** The sides on which it was beyond 2, in its last run and in this one: 1 above, 2 below. */
  beyondBefore = 0;
  beyondNow = 0;
}

const sideBit = (z: number): number => (z > 0 ? 1 : 2);

function holds({ above, below }: ZoneHistory, { zone, count, among }: OneSide, side: number): boolean {
  return countAmong((side > 0 ? above : below)[zone], among) >= count;
}

/**
 * Westgard's rules (Westgard, Barry, Hunt and Groth 1981), for charts and simulation alike.
 * `add` each result of a run in the order measured, and then `judge` the run.
 */
export class WestgardTester {
  private readonly patterns: ResultPattern[];
  private readonly across = new ZoneHistory();
  private readonly levels: Level[];
  // The run in hand. The arrays are used again for each run, so only the first `size` items count.
  private readonly z: number[] = [];
  private readonly levelAt: Level[] = [];
  private readonly marks: number[] = [];
  private size = 0;
  private failed = 0;

  constructor(rules: Rule<ResultPattern>[], levelCount = 1) {
    this.patterns = rules.map((rule) => rule.pattern);
    this.levels = Array.from({ length: levelCount }, () => new Level());
  }

  /** Forgets a level's history, and the history across levels. */
  clear(level = 0): void {
    this.across.clear();
    this.levels[level].history.clear();
    this.levels[level].beyondBefore = 0;
  }

  add(z: number, levelNumber = 0): void {
    const level = this.levels[levelNumber];
    const place = this.size++;
    this.z[place] = z;
    this.levelAt[place] = level;
    this.marks[place] = 0;
    this.across.add(z);
    level.history.add(z);
    level.lastPlace = place;
    if (isAbove(Math.abs(z), 2)) level.beyondNow |= sideBit(z);
  }

  /** Ends the run. Bit r is set if it fails rule r. */
  judge(): number {
    this.failed = 0;
    for (let rule = 0; rule < this.patterns.length; rule++) this.test(this.patterns[rule], 1 << rule);
    for (let place = 0; place < this.size; place++) {
      const level = this.levelAt[place];
      if (level.lastPlace !== place) continue;
      level.beyondBefore = level.beyondNow;
      level.beyondNow = 0;
    }
    this.size = 0;
    return this.failed;
  }

  /** The rules whose pattern a result of the run just judged is part of. */
  failedAt(place: number): number {
    return this.marks[place];
  }

  private test(pattern: ResultPattern, bit: number): void {
    switch (pattern.shape) {
      case 'any-beyond':
        for (const side of SIDES) this.markBeyond(side, pattern.zone, bit);
        return;
      case 'straddle':
        if (this.countBeyond2(1) === 0 || this.countBeyond2(-1) === 0) return;
        for (const side of SIDES) this.markBeyond(side, 2, bit);
        return;
      case 'pair-beyond-2':
        return this.testPairs(bit);
      case 'one-side':
        for (const side of SIDES) this.testSide(pattern, side, bit);
        return;
      case 'trend':
        for (let place = 0; place < this.size; place++) {
          const { history, lastPlace } = this.levelAt[place];
          if (place === lastPlace && history.hasTrend(pattern.count)) this.mark(place, bit);
        }
    }
  }

  private testPairs(bit: number): void {
    for (const side of SIDES) if (this.countBeyond2(side) > 1) this.markBeyond(side, 2, bit);
    for (let place = 0; place < this.size; place++) {
      const z = this.z[place];
      if (isAbove(Math.abs(z), 2) && this.levelAt[place].beyondBefore & sideBit(z)) this.mark(place, bit);
    }
  }

  private testSide(pattern: OneSide, side: number, bit: number): void {
    for (let place = 0; place < this.size; place++) {
      const { history, lastPlace } = this.levelAt[place];
      if (place === lastPlace && holds(history, pattern, side)) this.mark(place, bit);
    }
    if (!holds(this.across, pattern, side)) return;
    this.markBeyond(side, pattern.zone, bit, Math.max(0, this.size - pattern.among));
    // Two of the last three can both belong to earlier runs.
    if (!(this.failed & bit)) this.mark(this.size - 1, bit);
  }

  private countBeyond2(side: number): number {
    let count = 0;
    for (let place = 0; place < this.size; place++) if (isAbove(side * this.z[place], 2)) count++;
    return count;
  }

  private markBeyond(side: number, zone: number, bit: number, from = 0): void {
    for (let place = from; place < this.size; place++) {
      if (isAbove(side * this.z[place], zone)) this.mark(place, bit);
    }
  }

  private mark(place: number, bit: number): void {
    this.marks[place] |= bit;
    this.failed |= bit;
  }
}

/** Adds each result of a point, in σ from its stage's target. */
export function addResults(
  tester: WestgardTester,
  { points, observations }: Pick<Analysis, 'points' | 'observations'>,
  { target, sigma }: Stage,
  index: number,
  level = 0,
): void {
  if (points.n[index] === 1) return tester.add(points.z[index], level);
  const { values, start } = observations;
  for (let at = start[index]; at < start[index + 1]; at++) tester.add((values[at] - target) / sigma, level);
}
