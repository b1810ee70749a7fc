import { KINDS, plotsLevel } from '@shared/kinds/kinds';
import {
  EXCLUDED,
  ODD_SIZE,
  SIGNAL_LOWER,
  SIGNAL_UPPER,
  type Analysis,
  type Panel,
} from '@shared/results/analysis';
import { ownValueText } from '@shared/results/own-units';
import { stageOf } from '@shared/results/points';
import { labelText } from '@shared/scene/point-text';
import { signed } from '@shared/scene/text';
import type { Chart } from '@shared/schema/project';
import { byPoint, panelName } from '@shared/results/signals';
import { figure } from '@shared/phrases';
import { valueName } from '@shared/wording/value-names';
import { voidEntries } from '@shared/wording/void-results';

type Row = [name: string, value: string];

/** All that is known of one point, for the pointer and for screen readers. */
export interface Readout {
  heading: string;
  label: string;
  rows: Row[];
  signals: string[];
  remarks: string[];
}

const short = (value: number): string => signed(figure(value, 4));

function panelRows(analysis: Analysis, panel: Panel, index: number): Row[] {
  const { plotted, watches } = KINDS[panel.kind];
  if ('mask' in panel) return [[plotted.name, short(panel.cusum[index])]];
  if ('limit' in panel) {
    const named = (name: string): string =>
      watches === 'sigma' ? `${plotted.short} ${name.toLowerCase()}` : name;
    const sum = (name: string, values: Float64Array | null): Row[] =>
      values ? [[named(name), short(values[index])]] : [];
    const sign = !panel.lower ? '' : panel.upper ? '±' : '−';
    return [
      ...sum('Upper sum', panel.upper),
      ...sum('Lower sum', panel.lower),
      [named('Limit'), sign + short(panel.limit[index])],
    ];
  }
  const ofResults = plotsLevel(panel.kind);
  const text = (values: Float64Array): string =>
    ofResults
      ? signed(ownValueText(analysis, stageOf(analysis, index), values[index]))
      : short(values[index]);
  const name = panelName(analysis, panel.kind);
  const limits: Row = [`${name} limits`, `${text(panel.lcl)} to ${text(panel.ucl)}`];
  return plotted.isMean || analysis.beside ? [limits] : [[name, text(panel.value)], limits];
}

function signalsAt(analysis: Analysis, index: number): string[] {
  const { panels, runs } = analysis;
  const side = ({ kind, signal }: Panel, bit: number, word: string): string[] =>
    signal[index] & bit ? [`${panelName(analysis, kind)} signals ${word}`] : [];
  const failed = runs?.rules.filter((_, rule) => runs.failed[index] & (1 << rule)) ?? [];
  return [
    ...panels.flatMap((panel) => [...side(panel, SIGNAL_UPPER, 'high'), ...side(panel, SIGNAL_LOWER, 'low')]),
    ...failed.map(({ label, description }) => `Runs test ${label}: ${description}`),
  ];
}

export function readoutOf(analysis: Analysis, chart: Chart, index: number): Readout {
  const { points, stages, panels, unit, beside } = analysis;
  const stage = stageOf(analysis, index);
  const n = points.n[index];
  const mean = `${signed(ownValueText(analysis, stage, points.mean[index]))} ${unit ?? ''}`.trim();
  const name = valueName(analysis, n);
  const values: Row[] = [
    ...(beside && n === 1 ? [] : [['n', String(n)] as Row]),
    ...(beside ?? [])
      .filter((each) => each.name !== name)
      .map((each): Row => [each.name, figure(each.values[index], 6)]),
    [name, mean],
    ...panels.flatMap((panel) => panelRows(analysis, panel, index)),
  ];
  const voided = voidEntries(analysis, chart.settings.data.voids).filter((entry) => entry.index === index);
  const acknowledgements = byPoint(analysis, chart.acknowledgements).get(index) ?? [];
  return {
    heading: `Subgroup ${points.subgroup[index]}`,
    label: labelText(points, index, chart.format.groupAxis.dateStyle),
    rows: [...(stages.length > 1 ? [['Stage', stage.name] as Row] : []), ...(n > 0 ? values : [])],
    signals: signalsAt(analysis, index),
    remarks: [
      ...(n === 0 && voided.length === 0 ? ['No result'] : []),
      ...voided.map(({ text }) => text),
      ...(points.flags[index] & EXCLUDED ? ['Excluded from estimates'] : []),
      ...(points.flags[index] & ODD_SIZE ? ['Not of the nominal size'] : []),
      ...(byPoint(analysis, chart.notes).get(index) ?? []).map(({ text }) => `Note: ${text}`),
      ...acknowledgements.map(({ cause }) => `Acknowledged: ${cause}`),
    ],
  };
}

export function spoken({ heading, label, rows, signals, remarks }: Readout): string {
  return [heading, label, ...signals, ...rows.map((row) => row.join(' ')), ...remarks]
    .filter(Boolean)
    .join('. ');
}
