import { allows } from '@shared/kinds/kinds';
import { couldSelfStart, SELF_STARTING_OFFER } from '@shared/results/offers';
import type { Analysis } from '@shared/results/analysis';
import type { Finding, Offer } from '@shared/results/checks';
import type { ChartSettings } from '@shared/schema/chart-settings';
import { normalityScores, NOTABLE_SKEWNESS, skewnessOf } from './normality';
import type { Sample } from './samples';

const LOGARITHM: Offer = { label: 'Chart the logarithms', transform: 'log10' };
const BOX_COX: Offer = { label: 'Use a Box-Cox transform', transform: 'box-cox' };

function transformsFor(
  { scheme, data, transform }: ChartSettings,
  analysis: Analysis,
  samples: Sample[],
): Offer[] {
  if (!allows(scheme.kind, 'transform') || data.summary || transform.kind === 'box-cox') return [];
  if (!analysis.transform && analysis.observations.values.some((result) => result <= 0)) return [];
  const skewness = skewnessOf(normalityScores(analysis.points, samples));
  if (Math.abs(skewness) <= NOTABLE_SKEWNESS) return [];
  return skewness > 0 && !analysis.transform ? [LOGARITHM, BOX_COX] : [BOX_COX];
}

/** The finding with the changes to the chart that would answer it, if there are any. */
export function withOffers(
  finding: Finding,
  settings: ChartSettings,
  analysis: Analysis,
  samples: Sample[],
): Finding {
  if (!finding.concern) return finding;
  if (finding.topic === 'baseline-size' && couldSelfStart(analysis)) {
    return {
      ...finding,
      text: `${finding.text} A self-starting CUSUM needs no baseline.`,
      offers: [SELF_STARTING_OFFER],
    };
  }
  const offers = finding.topic === 'normality' ? transformsFor(settings, analysis, samples) : [];
  return offers.length > 0
    ? { ...finding, text: `${finding.text} If skew is in their nature, use a transform.`, offers }
    : finding;
}
