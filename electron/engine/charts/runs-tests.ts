import type { RunsResult } from '@shared/results/analysis';
import { activeRules } from '@shared/results/runs-rules';
import type { RunsTests } from '@shared/schema/scheme';
import type { Charted } from './charted';
import { RunsTester } from './runs-tester';

/** Runs begin again at each stage. A subgroup with no result neither breaks nor extends one. */
export function runsTests({ points, observations, stages }: Charted, tests: RunsTests): RunsResult | null {
  const rules = activeRules(tests);
  if (rules.length === 0) return null;
  const { values, start: offset } = observations;
  const tester = new RunsTester(rules);
  const failed = new Uint16Array(points.count);
  for (const { start, end, target, sigma } of stages) {
    tester.reset();
    for (let index = start; index < end; index++) {
      if (points.n[index] === 0) continue;
      let lowest = target;
      let highest = target;
      for (let at = offset[index]; at < offset[index + 1]; at++) {
        lowest = Math.min(lowest, values[at]);
        highest = Math.max(highest, values[at]);
      }
      failed[index] = tester.next(points.z[index], (lowest - target) / sigma, (highest - target) / sigma);
    }
  }
  return {
    rules: rules.map(({ label, description, warningOnly }) => ({ label, description, warningOnly })),
    failed,
  };
}
