import { allows } from '@shared/kinds/kinds';
import type { Analysis } from '@shared/results/analysis';
import type { Capability, CapabilityFigures, Checks, Finding } from '@shared/results/checks';
import { inOwnUnits, specifiedOnChart, stretchAt } from '@shared/results/own-units';
import { isEmptyChoice, type ChartSettings } from '@shared/schema/chart-settings';
import type { Table } from '@shared/table';
import { chartedData } from '../charts/charted-data';
import { autocorrelationFinding } from './autocorrelation';
import { baselineFindings, roundingFindings } from './baseline-findings';
import { capabilityOf } from './capability';
import { dispersionFindings } from './dispersion';
import { distributionOf, standardised } from './distribution';
import { normalityFinding, normalityScores } from './normality';
import { withOffers } from './offers';
import { samplesOf, type Sample } from './samples';
import { standardFindings } from './standard';

const concernsFirst = (findings: Finding[]): Finding[] =>
  findings.toSorted((a, b) => Number(b.concern) - Number(a.concern));

function capability(
  table: Table,
  settings: ChartSettings,
  analysis: Analysis,
  samples: Sample[],
): Capability[] {
  const { estimation } = settings;
  const onChart = (limit: number | null): number | null => specifiedOnChart(analysis, limit);
  const specification = {
    lower: onChart(settings.specification.lower),
    upper: onChart(settings.specification.upper),
    value: null,
  };
  if (specification.lower === null && specification.upper === null) return [];
  const none = { rows: [], awaited: [] };
  const ofAll = { ...settings, estimation: { ...estimation, estimateFrom: none, exclude: none } };
  const choosesAll = isEmptyChoice(estimation.estimateFrom) && isEmptyChoice(estimation.exclude);
  const whole = choosesAll ? samples : samplesOf(table, ofAll, analysis);
  const own = <Figures extends CapabilityFigures>(figures: Figures): Figures => {
    const stretch = stretchAt(analysis, figures.mean);
    const overallSd = figures.overallSd && figures.overallSd * stretch;
    return {
      ...figures,
      mean: inOwnUnits(analysis, figures.mean),
      sigma: figures.sigma * stretch,
      overallSd,
    };
  };
  return capabilityOf(analysis.points, samples, whole, specification).map((stage) => ({
    ...own(stage),
    allData: stage.allData && own(stage.allData),
  }));
}

/** Counts and relative ranges are not meant to be normal, and have no capability. */
function checksOfRatios(
  table: Table,
  settings: ChartSettings,
  analysis: Analysis,
  samples: Sample[],
): Checks {
  const findings = [
    ...dispersionFindings(chartedData(table, settings), settings, samples),
    ...baselineFindings(analysis, samples),
  ];
  return { findings: concernsFirst(findings), distribution: null, capability: [] };
}

/** Advice on a chart's assumptions, and its capability. It sorts every result, so it is no part of `analyse`. */
export function checksOf(table: Table, settings: ChartSettings, analysis: Analysis): Checks {
  const samples = samplesOf(table, settings, analysis);
  if (!allows(settings.scheme.kind, 'levelStatistics'))
    return checksOfRatios(table, settings, analysis, samples);
  const what = settings.data.summary
    ? 'subgroup means'
    : analysis.transform
      ? 'transformed results'
      : 'results';
  // A transform leaves the results with no one step of rounding.
  const rounding = analysis.transform ? [] : roundingFindings(analysis, samples);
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
    findings: concernsFirst(findings.map((finding) => withOffers(finding, settings, analysis, samples))),
    distribution: distributionOf(standardised(analysis.points, samples)),
    capability: capability(table, settings, analysis, samples),
  };
}
