import { figure } from '@shared/phrases';
import type { Panel } from '@shared/results/analysis';
import type { Charted } from '../panels/charted';

const SAMPLE = 2000;
const FEWEST = 10;
/** In standard errors. At this step a tenth of the points can lie on the target, each pulling the lower sum down. */
const COARSEST_STEP = 0.2;

/** The step between the latest values of z, if they repeat as rounded values do. */
function roundingStep({ points, stages }: Charted): number {
  const { start, end } = stages[stages.length - 1];
  const latest = points.z.subarray(Math.max(start, end - SAMPLE), end);
  const sorted = latest.filter((z) => !Number.isNaN(z)).sort();
  const gaps = sorted.map((z, at) => z - sorted[at - 1]).filter((gap) => gap > 1e-6);
  const repeats = sorted.length >= FEWEST && gaps.length > 0 && gaps.length < 0.7 * sorted.length;
  return repeats ? Math.min(...gaps) : 0;
}

/** What a scale CUSUM cannot see in this data, and what it sees that is not there. */
export function scaleWarnings(charted: Charted, panel: Panel): string[] {
  const warnings: string[] = [];
  if (charted.points.n.some((size) => size > 1)) {
    warnings.push(
      'The scale CUSUM sees only how the subgroup means scatter about the target. ' +
        'For the spread within subgroups, add a range or standard deviation chart.',
    );
  }
  const step = 'limit' in panel && panel.lower ? roundingStep(charted) : 0;
  if (step > COARSEST_STEP + 1e-6) {
    warnings.push(
      `The points are rounded to steps of ${figure(step, 2)} standard errors, which is coarse for a scale CUSUM: ` +
        'points on the target can make its lower side signal falsely. Record one more digit, or watch the upper side only.',
    );
  }
  return warnings;
}
