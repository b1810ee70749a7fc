import type { Analysis } from '@shared/results/analysis';
import type { Capability, Checks } from '@shared/results/checks';
import { isEmptyChoice, type ChartSettings } from '@shared/schema/chart-settings';
import type { Table } from '@shared/table';
import { autocorrelationFinding } from './autocorrelation';
import { baselineFindings, roundingFindings } from './baseline-findings';
import { capabilityOf } from './capability';
import { distributionOf, standardised } from './distribution';
import { normalityFinding, normalityScores } from './normality';
import { samplesOf, type Sample } from './samples';
import { standardFindings } from './standard';

function capability(
  table: Table,
  settings: ChartSettings,
  analysis: Analysis,
  samples: Sample[],
): Capability[] {
  const { specification, estimation } = settings;
  if (specification.lower === null && specification.upper === null) return [];
  const none = { rows: [], awaited: [] };
  const ofAll = { ...settings, estimation: { ...estimation, estimateFrom: none, exclude: none } };
  const choosesAll = isEmptyChoice(estimation.estimateFrom) && isEmptyChoice(estimation.exclude);
  const whole = choosesAll ? samples : samplesOf(table, ofAll, analysis);
  return capabilityOf(analysis.points, samples, whole, specification);
}

/** Advice on a chart's assumptions, and its capability. It sorts every result, so it is no part of `analyse`. */
export function checksOf(table: Table, settings: ChartSettings, analysis: Analysis): Checks {
  const samples = samplesOf(table, settings, analysis);
  const what = settings.data.summary ? 'subgroup means' : 'results';
  const rounding = roundingFindings(analysis, samples);
  // Coarse rounding alone fails any test of normality, and already has its own advice.
  const isCoarse = rounding.some(({ concern }) => concern);
  const findings = [
    ...baselineFindings(analysis, samples),
    ...standardFindings(analysis, samples),
    autocorrelationFinding(analysis.points, samples),
    ...(isCoarse ? [] : [normalityFinding(normalityScores(analysis.points, samples), what)]),
    ...rounding,
  ];
  return {
    findings: findings.sort((a, b) => Number(b.concern) - Number(a.concern)),
    distribution: distributionOf(standardised(analysis.points, samples)),
    capability: capability(table, settings, analysis, samples),
  };
}
