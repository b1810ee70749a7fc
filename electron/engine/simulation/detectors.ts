import { activeRules } from '@shared/results/runs-rules';
import type { SimulationSettings } from '@shared/schema/study';
import { RunsTester } from '../charts/runs-tester';
import type { Detector } from '../kinds/definition';
import { meanBeyond } from '../kinds/of-level';

function runsRules({ runsTests }: SimulationSettings, size: number): Detector {
  const tester = new RunsTester(activeRules(runsTests));
  return {
    reset: () => tester.reset(),
    signals: ({ z, lowest, highest }) =>
      ((size > 1 ? tester.next(z, lowest, highest) : tester.next(z)) & tester.rejecting) !== 0,
  };
}

/** What signals beside the scheme. */
export function addedDetectors(settings: SimulationSettings, size: number): Detector[] {
  return [
    ...(settings.shewhartLimit === null ? [] : [meanBeyond(settings.shewhartLimit)]),
    ...(settings.runsTests.set === 'none' ? [] : [runsRules(settings, size)]),
  ];
}
