import { modelOf, plotsLevel } from '@shared/kinds/kinds';
import { EXCLUDED, type Analysis, type Panel, type Points, type RunsResult } from '@shared/results/analysis';
import { inOwnUnits, transformName } from '@shared/results/own-units';
import { stageOf } from '@shared/results/points';
import { panelName } from '@shared/results/signals';
import type { Cell } from '../files/sheet-files';

/** A column of the full table, the same on paper and in a workbook. */
export interface ResultColumn {
  heading: string;
  at: (index: number) => Cell;
  /** How paper rounds it: not at all, as a result in data units, or in standard errors. Absent for text. */
  scale?: 'count' | 'data' | 'standard';
  isSignal?: boolean;
  /** The companion chart that it belongs to. */
  companion?: string;
}

/** By a panel's signal bits. */
const SIGNAL_WORDS = [null, 'upper', 'lower', 'both'];

function series(
  heading: string,
  values: ArrayLike<number> | null,
  scale: ResultColumn['scale'],
): ResultColumn[] {
  return values ? [{ heading, at: (index) => values[index], scale }] : [];
}

function labelColumn({ labels }: Points): ResultColumn[] {
  if (!labels) return [];
  const at = (index: number): Cell => {
    const value = labels.values[index];
    return labels.type === 'date' && !Number.isNaN(value) ? { date: Number(value) } : value;
  };
  return [{ heading: 'Label', at }];
}

function inOwn(analysis: Analysis, heading: string, values: Float64Array): ResultColumn[] {
  return [{ heading, at: (index) => inOwnUnits(analysis, values[index]), scale: 'data' }];
}

/** Each point's value, and what it comes from or goes to. */
function valueColumns(analysis: Analysis): ResultColumn[] {
  const { points, panels, beside = [], transform } = analysis;
  return [
    ...beside.flatMap(({ name, values }) =>
      series(name, values, values.every((value) => !(value % 1)) ? 'count' : 'standard'),
    ),
    ...inOwn(analysis, modelOf(panels[0].kind).value ?? 'Mean', points.mean),
    ...(transform ? series(`As ${transformName(transform)}`, points.mean, 'standard') : []),
  ];
}

function panelSeries(analysis: Analysis, panel: Panel): ResultColumn[] {
  if ('value' in panel && plotsLevel(panel.kind)) {
    const { value, lcl, ucl } = panel;
    return [inOwn(analysis, 'Value', value), inOwn(analysis, 'LCL', lcl), inOwn(analysis, 'UCL', ucl)].flat();
  }
  const scale = panel.inDataUnits && !analysis.transform ? 'data' : 'standard';
  if ('mask' in panel) return series('Cumulative sum', panel.cusum, scale);
  if ('value' in panel) {
    return [
      series('Value', panel.value, scale),
      series('LCL', panel.lcl, scale),
      series('UCL', panel.ucl, scale),
    ].flat();
  }
  return [
    series('Upper sum', panel.upper, scale),
    series('Upper run', panel.upperRun, 'count'),
    series('Lower sum', panel.lower, scale),
    series('Lower run', panel.lowerRun, 'count'),
    series('Limit', panel.limit, scale),
  ].flat();
}

function panelColumns(analysis: Analysis, panel: Panel, place: number): ResultColumn[] {
  const signal: ResultColumn = {
    heading: 'Signal',
    at: (index) => SIGNAL_WORDS[panel.signal[index]],
    isSignal: true,
  };
  const columns = [...panelSeries(analysis, panel), signal];
  const name = panelName(analysis, panel.kind);
  return place === 0
    ? columns
    : columns.map((column) => ({ ...column, heading: `${name}: ${column.heading}`, companion: name }));
}

function runsColumn({ rules, failed }: RunsResult): ResultColumn {
  const at = (index: number): string =>
    rules
      .filter((_, rule) => failed[index] & (1 << rule))
      .map(({ label }) => label)
      .join(', ');
  return { heading: 'Runs tests', at };
}

export function resultColumns(analysis: Analysis): ResultColumn[] {
  const { points, stages, panels, runs } = analysis;
  const isExcluded = (index: number): boolean => (points.flags[index] & EXCLUDED) !== 0;
  const stage: ResultColumn = { heading: 'Stage', at: (index) => stageOf(analysis, index).name };
  const excluded: ResultColumn = { heading: 'Excluded', at: (index) => (isExcluded(index) ? 'yes' : null) };
  return [
    ...series('Subgroup', points.subgroup, 'count'),
    ...labelColumn(points),
    ...(stages.length > 1 ? [stage] : []),
    ...series('n', points.n, 'count'),
    ...valueColumns(analysis),
    ...series('z', points.z, 'standard'),
    ...panels.flatMap((panel, place) => panelColumns(analysis, panel, place)),
    ...(runs ? [runsColumn(runs)] : []),
    ...(points.flags.some((_, index) => isExcluded(index)) ? [excluded] : []),
  ];
}
