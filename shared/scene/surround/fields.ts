import { extent } from 'd3-array';
import { modelOf, takes } from '../../kinds/kinds';
import type { Analysis, Stage } from '../../results/analysis';
import { ownStandard, ownValueText, transformName } from '../../results/own-units';
import type { Chart } from '../../schema/project';
import { panelName } from '../../results/signals';
import { figure } from '../../phrases';
import { spanOf, stagesInPeriod } from '../../results/period';
import { dateText } from '../point-text';

const MOST_STAGES_LISTED = 3;

/** One value if the stages agree, else one for each. */
function ofStages(analysis: Analysis, textOf: (stage: Stage) => string): string {
  const stages = stagesInPeriod(analysis);
  const first = textOf(stages.at(0) ?? analysis.stages[0]);
  if (stages.every((stage) => textOf(stage) === first)) return first;
  return stages.length > MOST_STAGES_LISTED ? 'by stage' : stages.map(textOf).join(' / ');
}

const parameter = (analysis: Analysis, name: 'k' | 'h' | 'headStart' | 'lambda' | 'width'): string =>
  ofStages(analysis, ({ scheme }) => figure(scheme[name]));

function schemeText(analysis: Analysis): string {
  const { kind, headStart, limits, laney } = analysis.stages[0].scheme;
  const width = `L = ${parameter(analysis, 'width')}`;
  if (takes(kind, 'lambda')) return `λ = ${parameter(analysis, 'lambda')}, ${width}`;
  if (!takes(kind, 'h')) return takes(kind, 'laney') && laney ? `${width}, Laney’s correction` : width;
  const inErrors = analysis.panels[0].inDataUnits ? ' standard errors' : '';
  return [
    `k = ${parameter(analysis, 'k')}, h = ${parameter(analysis, 'h')}${inErrors}`,
    ...(headStart > 0 ? [`head start ${parameter(analysis, 'headStart')}`] : []),
    ...(limits === 'constant' ? [] : [`${limits.toUpperCase()} limits`]),
  ].join(', ');
}

const targetText = (analysis: Analysis): string =>
  ofStages(analysis, (stage) => ownValueText(analysis, stage, stage.target));
const sigmaText = (analysis: Analysis): string =>
  ofStages(analysis, (stage) => figure(ownStandard(analysis, stage).sigma, 4));

/** The target and sigma, as far as the kind of chart has them, and any transform. */
function standardText(analysis: Analysis): string {
  const { stages, transform } = analysis;
  const unit = analysis.unit ?? '';
  const hasSigma = stages.some(({ sigmaOrigin }) => sigmaOrigin.from !== 'target');
  return [
    `${modelOf(stages[0].scheme.kind).target.name} ${targetText(analysis)} ${unit}`,
    ...(hasSigma ? [`sigma ${sigmaText(analysis)} ${unit}`] : []),
    ...(transform ? [transformName(transform)] : []),
  ].join(' · ');
}

function datesText(analysis: Analysis, { format }: Chart): string {
  const { labels } = analysis.points;
  const { start, end } = spanOf(analysis);
  const [first, last] = labels?.type === 'date' ? extent(labels.values.subarray(start, end)) : [];
  if (first === undefined || last === undefined) return '';
  return [...new Set([first, last].map((date) => dateText(date, format.groupAxis.dateStyle)))].join(' to ');
}

function subgroupsText(analysis: Analysis): string {
  const { subgroup } = analysis.points;
  const { start, end } = spanOf(analysis);
  return `${subgroup[start]} to ${subgroup[end - 1]}`;
}

/** What may stand in braces in a title, subtitle or footnote. */
export const FIELDS: Record<string, (analysis: Analysis, chart: Chart) => string> = {
  chart: (_, { name }) => name,
  column: ({ variable }) => variable,
  unit: ({ unit }) => unit ?? '',
  kind: (analysis) => panelName(analysis, analysis.panels[0].kind),
  dates: datesText,
  subgroups: subgroupsText,
  target: targetText,
  sigma: sigmaText,
  standard: standardText,
  scheme: schemeText,
  k: (analysis) => parameter(analysis, 'k'),
  h: (analysis) => parameter(analysis, 'h'),
};

const FIELD = new RegExp(`\\{(${Object.keys(FIELDS).join('|')})\\}`, 'gi');

export const AUTOMATIC_TEXT = {
  title: '{chart}: {kind} chart',
  subtitle: '{standard} · {scheme}',
  footnote: '',
};

export function hasField(text: string): boolean {
  return text.search(FIELD) >= 0;
}

/** Anything else in braces stays as it was typed. */
export function withFieldsFilled(text: string, analysis: Analysis, chart: Chart): string {
  return text.replace(FIELD, (_, name: string) => FIELDS[name.toLowerCase()](analysis, chart));
}
