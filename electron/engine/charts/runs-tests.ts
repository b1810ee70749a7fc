import { allows } from '@shared/kinds/kinds';
import type { Analysis, RunsResult } from '@shared/results/analysis';
import { activeRules, pointRules, westgardRules } from '@shared/results/runs-rules';
import type { ChartKind, RunsTests } from '@shared/schema/scheme';
import type { Charted } from '../panels/charted';
import { RunsTester } from './runs-tester';
import { addResults, WestgardTester } from './westgard-tester';

function failedByPoints({ points, stages }: Charted, tests: RunsTests): Uint16Array {
  const tester = new RunsTester(pointRules(tests));
  const failed = new Uint16Array(points.count);
  for (const { start, end } of stages) {
    tester.reset();
    for (let index = start; index < end; index++) {
      if (points.n[index] > 0) failed[index] = tester.next(points.z[index]);
    }
  }
  return failed;
}

/** Each subgroup is a run of replicates. */
function failedByResults(charted: Charted, tests: RunsTests): Uint16Array {
  const { points, stages, restartAfter } = charted;
  const tester = new WestgardTester(westgardRules(tests));
  const failed = new Uint16Array(points.count);
  for (const stage of stages) {
    tester.clear();
    for (let index = stage.start; index < stage.end; index++) {
      if (points.n[index] > 0) {
        addResults(tester, charted, stage, index);
        failed[index] = tester.judge();
      }
      if (restartAfter[index]) tester.clear();
    }
  }
  return failed;
}

function hasOnlyMeans({ points, observations }: Pick<Analysis, 'points' | 'observations'>): boolean {
  return observations.start[points.count] === 0 && points.n.some((n) => n > 1);
}

/** Why the rules that are switched on cannot be applied to these charts, if they cannot. */
export function runsTestWarnings(charted: Charted, tests: RunsTests, kinds: ChartKind[]): string[] {
  if (activeRules(tests).length === 0) return [];
  if (!kinds.some((kind) => allows(kind, 'runsTests'))) {
    return [
      'The runs tests are left out: they test the mean, which this kind of chart does not show. ' +
        'Stack an X-bar or individuals chart under it to use them.',
    ];
  }
  if (tests.set === 'westgard' && hasOnlyMeans(charted)) {
    return [
      'The runs tests are left out: Westgard rules read each result, and summarised data has only means.',
    ];
  }
  return [];
}

/** Runs begin again at each stage. A subgroup with no result neither breaks nor extends one. */
export function runsTests(charted: Charted, tests: RunsTests, kinds: ChartKind[]): RunsResult | null {
  const rules = activeRules(tests);
  if (rules.length === 0 || runsTestWarnings(charted, tests, kinds).length > 0) return null;
  return {
    rules: rules.map(({ label, description, warningOnly }) => ({ label, description, warningOnly })),
    failed: tests.set === 'westgard' ? failedByResults(charted, tests) : failedByPoints(charted, tests),
    restartAfter: charted.restartAfter,
  };
}
