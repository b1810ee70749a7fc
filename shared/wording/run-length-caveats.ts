import { counted } from '../phrases';
import type { Analysis, Stage } from '../results/analysis';
import type { SimulationSettings } from '../schema/study';

/** With fewer results behind the estimates, the true ARL is often more than twice or under half the figure. */
const FEW_RESULTS = 200;
/** With more, it is within about a fifth. */
const AMPLE_RESULTS = 2000;
/** With fewer subgroups behind each run's estimates, a few enormous runs decide the mean. */
const SHORT_BASELINE = 100;

function estimationCaveat(stages: Stage[]): string | null {
  let fewest = Infinity;
  for (const { targetOrigin, sigmaOrigin } of stages) {
    for (const origin of [targetOrigin, sigmaOrigin]) {
      if (origin.from === 'estimated') fewest = Math.min(fewest, origin.observations);
    }
  }
  if (fewest >= AMPLE_RESULTS) return null;
  const effect = fewest < FEW_RESULTS ? 'may be several times shorter or longer' : 'will differ somewhat';
  return `With estimates from ${counted(fewest, 'result')}, the true ARL ${effect}.`;
}

function othersCaveat({ panels, runs }: Analysis): string | null {
  const others = [panels.length > 1 && 'companion charts', runs?.rules.length && 'runs tests'].filter(
    Boolean,
  );
  return others.length > 0 ? `For the main chart alone: ${others.join(' and ')} add false alarms.` : null;
}

/** What the run lengths of these stages' scheme take for granted, and this chart does not meet. */
export function runLengthCaveats(analysis: Analysis, stages: Stage[]): string[] {
  return [estimationCaveat(stages), othersCaveat(analysis)].filter((caveat) => caveat !== null);
}

export function hasUnstableMean({ estimatedFrom }: SimulationSettings): boolean {
  return estimatedFrom !== null && estimatedFrom < SHORT_BASELINE;
}

export const UNSTABLE_MEAN =
  'With so short a baseline, go by the median (MDRL). The mean (ARL) is unstable: a few very long runs decide it, ' +
  'and it can change with the seed by more than its standard error says.';
