import { allows } from '@shared/kinds/kinds';
import { pointRules, rejectingBits, westgardRules } from '@shared/results/runs-rules';
import type { ChartKind, RunsTests } from '@shared/schema/scheme';
import type { SimulationSettings } from '@shared/schema/study';
import { RunsTester } from '../charts/runs-tester';
import { WestgardTester } from '../charts/westgard-tester';
import type { Detector } from '../kinds/definition';
import { meanBeyond } from '../kinds/of-level';

function pointDetector(tests: RunsTests): Detector {
  const rules = pointRules(tests);
  const rejecting = rejectingBits(rules);
  const tester = new RunsTester(rules);
  return {
    reset: () => tester.reset(),
    signals: ({ z }) => (tester.next(z) & rejecting) !== 0,
  };
}

function westgardDetector(tests: RunsTests): Detector {
  const rules = westgardRules(tests);
  const rejecting = rejectingBits(rules);
  const tester = new WestgardTester(rules);
  return {
    reset: () => tester.clear(),
    signals({ results }) {
      for (let at = 0; at < results.length; at++) tester.add(results[at]);
      return (tester.judge() & rejecting) !== 0;
    },
  };
}

/** What signals beside the scheme. As on a chart, a kind that does not show the mean has no runs tests. */
export function addedDetectors(
  kind: ChartKind,
  { shewhartLimit, runsTests }: SimulationSettings,
): Detector[] {
  const hasRules = runsTests.set !== 'none' && allows(kind, 'runsTests');
  const rulesDetector = runsTests.set === 'westgard' ? westgardDetector : pointDetector;
  return [
    ...(shewhartLimit === null ? [] : [meanBeyond(shewhartLimit)]),
    ...(hasRules ? [rulesDetector(runsTests)] : []),
  ];
}
