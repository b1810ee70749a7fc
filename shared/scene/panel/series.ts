import { SIGNAL_LOWER, SIGNAL_UPPER, type Analysis, type Panel } from '../../results/analysis';
import type { ChartFormat } from '../../schema/format';
import { panelName } from '../../results/signals';
import type { Plotted } from '../scene';

export interface Series extends Plotted {
  name: string;
  line: 'upperSumLine' | 'lowerSumLine' | 'seriesLine';
  symbol: 'upperSumSymbol' | 'lowerSumSymbol' | 'seriesSymbol';
  /** Which of the panel's signals are shown on it. */
  signalBits: number;
}

function valueName(analysis: Analysis, { kind }: Panel): string {
  const name = panelName(analysis, kind);
  if (kind === 'xbar') return name === 'Individuals' ? 'Result' : 'Mean';
  return kind === 'vmask' ? 'Cumulative sum' : name;
}

export function seriesOf(analysis: Analysis, panel: Panel, format: ChartFormat): Series[] {
  if (!('limit' in panel)) {
    const values = panel.kind === 'vmask' ? panel.cusum : panel.value;
    const [name, signalBits] = [valueName(analysis, panel), SIGNAL_UPPER | SIGNAL_LOWER];
    return [{ name, values, sign: 1, line: 'seriesLine', symbol: 'seriesSymbol', signalBits }];
  }
  const sums: (Series | null)[] = [
    panel.upper && {
      name: 'Upper sum',
      values: panel.upper,
      sign: 1,
      line: 'upperSumLine',
      symbol: 'upperSumSymbol',
      signalBits: SIGNAL_UPPER,
    },
    panel.lower && {
      name: 'Lower sum',
      values: panel.lower,
      sign: format.general.lowerSum === 'up' ? -1 : 1,
      line: 'lowerSumLine',
      symbol: 'lowerSumSymbol',
      signalBits: SIGNAL_LOWER,
    },
  ];
  return sums.filter((series) => series !== null);
}

/** Titles for a panel's value axis, from the fullest to the shortest. */
export function axisTitles(analysis: Analysis, panel: Panel): string[] {
  const unit = panel.inDataUnits ? analysis.unit : 'standard errors';
  const named = (name: string): string[] => (unit ? [`${name} (${unit})`, name] : [name]);
  if (panel.kind === 'scale') return ['Scale CUSUM', 'Scale'];
  if (panel.kind === 'cusum' || panel.kind === 'vmask') return [...named('Cumulative sum'), 'CUSUM'];
  const short = { sd: ['SD'], 'moving-range': ['MR'], range: ['R'], xbar: [], ewma: [] }[panel.kind];
  return [...named(valueName(analysis, panel)), ...short];
}
