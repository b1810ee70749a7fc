import type { Analysis } from '@shared/results/analysis';
import type { Checks } from '@shared/results/checks';
import type { ChartSettings } from '@shared/schema/chart-settings';
import type { Table } from '@shared/table';
import { autocorrelationFinding } from './autocorrelation';
import { baselineFindings, roundingFindings } from './baseline-findings';
import { capabilityOf } from './capability';
import { distributionOf, standardised } from './distribution';
import { normalityFinding } from './normality';
import { samplesOf } from './samples';

/** Advice on a chart's assumptions, and its capability. It sorts every result, so it is no part of `analyse`. */
export function checksOf(table: Table, settings: ChartSettings, analysis: Analysis): Checks {
  const samples = samplesOf(table, settings, analysis);
  const sorted = standardised(analysis.points, samples);
  const rounding = roundingFindings(analysis, samples);
  // Coarse rounding alone fails any test of normality, and already has its own advice.
  const isCoarse = rounding.some(({ concern }) => concern);
  const findings = [
    ...baselineFindings(analysis, samples),
    autocorrelationFinding(analysis.points, samples),
    ...(isCoarse ? [] : [normalityFinding(sorted, settings.data.summary ? 'subgroup means' : 'results')]),
    ...rounding,
  ];
  return {
    findings: findings.sort((a, b) => Number(b.concern) - Number(a.concern)),
    distribution: distributionOf(sorted),
    capability: capabilityOf(samples, settings.specification),
  };
}
