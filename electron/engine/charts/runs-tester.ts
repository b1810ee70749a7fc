import type { PointPattern, Rule } from '@shared/results/runs-rules';
import { allOf, countAmong, ZoneHistory } from './zone-history';

/** Nelson's and Western Electric's rules, fed one point at a time, for charts and simulation alike. */
export class RunsTester {
  private readonly patterns: PointPattern[];
  private readonly history = new ZoneHistory();

  constructor(rules: Rule<PointPattern>[]) {
    this.patterns = rules.map((rule) => rule.pattern);
  }

  reset(): void {
    this.history.clear();
  }

  /** Sets bit r if this point completes rule r. */
  next(z: number): number {
    this.history.add(z);
    let failed = 0;
    for (let place = 0; place < this.patterns.length; place++) {
      if (this.completes(this.patterns[place])) failed |= 1 << place;
    }
    return failed;
  }

  private completes(pattern: PointPattern): boolean {
    const { above, below, rose, fell, withinOne } = this.history;
    const { count } = pattern;
    switch (pattern.shape) {
      case 'one-side': {
        const side = above[pattern.zone] & 1 ? above[pattern.zone] : below[pattern.zone];
        return (side & 1) === 1 && countAmong(side, pattern.among) >= count;
      }
      case 'trend':
        return this.history.hasTrend(count);
      case 'alternating':
        return allOf((rose & (fell >> 1)) | (fell & (rose >> 1)), count - 2);
      case 'hugging':
        return allOf(withinOne, count);
      case 'mixture':
        return allOf(above[1] | below[1], count) && !allOf(above[1], count) && !allOf(below[1], count);
    }
  }
}
