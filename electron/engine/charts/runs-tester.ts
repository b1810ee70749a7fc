import type { RunsPattern, RunsRuleDefinition } from '@shared/results/runs-rules';
import { isBeyond, TIE } from './tolerance';

const ZONES = 4;

function bitCount(bits: number): number {
  let count = 0;
  for (let rest = bits; rest !== 0; rest &= rest - 1) count++;
  return count;
}

const latest = (count: number): number => (1 << count) - 1;
const allOf = (history: number, count: number): boolean => (history & latest(count)) === latest(count);

/** Runs tests fed one point at a time, for charts and simulation alike. A history has a bit a point, bit 0 the latest. */
export class RunsTester {
  /** The bits of the rules that reject, as against those that only warn. */
  readonly rejecting: number;
  private readonly patterns: RunsPattern[];
  /** By zone: beyond 0, 1, 2 and 3. */
  private readonly above = new Int32Array(ZONES);
  private readonly below = new Int32Array(ZONES);
  private within = 0;
  private rose = 0;
  private fell = 0;
  private previous = NaN;

  constructor(rules: RunsRuleDefinition[]) {
    this.patterns = rules.map((rule) => rule.pattern);
    this.rejecting = rules.reduce((bits, rule, place) => (rule.warningOnly ? bits : bits | (1 << place)), 0);
  }

  reset(): void {
    this.above.fill(0);
    this.below.fill(0);
    this.within = this.rose = this.fell = 0;
    this.previous = NaN;
  }

  /**
   * Sets bit r if this point completes rule r. `lowest` and `highest` are the subgroup's extreme
   * results, in σ of one result from the target; only R-4s needs them.
   */
  next(z: number, lowest = 0, highest = 0): number {
    for (let zone = 0; zone < ZONES; zone++) {
      const edge = zone === 0 ? TIE : zone;
      this.above[zone] = (this.above[zone] << 1) | Number(isBeyond(z, edge));
      this.below[zone] = (this.below[zone] << 1) | Number(isBeyond(-z, edge));
    }
    this.within = (this.within << 1) | Number(!isBeyond(Math.abs(z), 1));
    this.rose = (this.rose << 1) | Number(z - this.previous > TIE);
    this.fell = (this.fell << 1) | Number(this.previous - z > TIE);
    this.previous = z;
    const straddles = isBeyond(highest, 2) && isBeyond(-lowest, 2);
    let failed = 0;
    for (let place = 0; place < this.patterns.length; place++) {
      if (this.completes(this.patterns[place], straddles)) failed |= 1 << place;
    }
    return failed;
  }

  private completes(pattern: RunsPattern, straddles: boolean): boolean {
    const { above, below, rose, fell } = this;
    switch (pattern.shape) {
      case 'one-side': {
        const side = above[pattern.zone] & 1 ? above[pattern.zone] : below[pattern.zone];
        return (side & 1) === 1 && bitCount(side & latest(pattern.among)) >= pattern.count;
      }
      case 'trend':
        return allOf(rose, pattern.count - 1) || allOf(fell, pattern.count - 1);
      case 'alternating':
        return allOf((rose & (fell >> 1)) | (fell & (rose >> 1)), pattern.count - 2);
      case 'hugging':
        return allOf(this.within, pattern.count);
      case 'mixture': {
        const { count } = pattern;
        return allOf(above[1] | below[1], count) && !allOf(above[1], count) && !allOf(below[1], count);
      }
      case 'within-subgroup':
        return straddles;
    }
  }
}
