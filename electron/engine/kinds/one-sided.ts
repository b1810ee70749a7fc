// What the CUSUMs of a skewed statistic have in common. Each side needs a k of its own, so they watch only one.
import { Refusal } from '@shared/refusal';
import type { ChartKind } from '@shared/schema/scheme';
import { isBeyond } from '../numerics/tolerance';
import type { Charted, Drawn } from '../panels/charted';
import { tabularCusum } from '../panels/tabular-cusum';
import type { Detector, Sample } from './definition';
import { checkSums, PLAIN, sumsMemory, type Tabular } from './tabular';

type OneSided = Pick<Tabular, 'k' | 'h' | 'headStart' | 'sides'>;

export function checkOneSided({ k, h, headStart, sides }: OneSided): void {
  if (sides === 'both')
    throw new Refusal('This CUSUM watches one side: upper or lower. For both, make a chart of each.');
  checkSums({ ...PLAIN, k, h, headStart });
}

/** `excesses` are each point's statistic less its k. */
export function oneSidedPanel(charted: Charted, kind: ChartKind, excesses: Float64Array): Drawn {
  const stages = charted.stages.map((stage) => ({ ...stage, scheme: { ...stage.scheme, k: 0 } }));
  return tabularCusum({ ...charted, stages }, kind, excesses, false);
}

export function oneSidedDetector(
  { k, h, headStart, sides }: OneSided,
  settled: boolean,
  statisticOf: (sample: Sample) => number,
): Detector {
  const sign = sides === 'lower' ? -1 : 1;
  let sum = 0;
  return {
    reset: () => void (sum = settled ? 0 : headStart),
    signals(sample) {
      sum = Math.max(0, sum + sign * (statisticOf(sample) - k));
      return isBeyond(sum, h);
    },
  };
}

/** From the mean and standard deviation of the statistic in control. */
export function oneSidedMemory({ k, h }: OneSided, mean: number, sd: number): number {
  return sumsMemory({ k: (k - mean) / sd, h: h / sd });
}
