import { allows, KINDS } from '../../kinds/kinds';
import { SIGNAL_LOWER, SIGNAL_UPPER, type Analysis, type Panel } from '../../results/analysis';
import { transformName } from '../../results/own-units';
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
  const { plotted, ofIndividuals } = KINDS[kind];
  return panelName(analysis, kind) === ofIndividuals?.name ? ofIndividuals.plotted : plotted.name;
}

export function seriesOf(analysis: Analysis, panel: Panel, format: ChartFormat): Series[] {
  if (!('limit' in panel)) {
    const values = 'mask' in panel ? panel.cusum : panel.value;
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

function resultsUnit({ unit, transform }: Analysis): string | null {
  return transform ? [transformName(transform), unit].filter(Boolean).join(' of ') : unit;
}

/** Titles for a panel's value axis, from the fullest to the shortest. */
export function axisTitles(analysis: Analysis, panel: Panel): string[] {
  const { plotted } = KINDS[panel.kind];
  const isInResults = plotted.unit === 'results' || (allows(panel.kind, 'dataUnits') && panel.inDataUnits);
  const unit = isInResults ? resultsUnit(analysis) : plotted.unit;
  const name = valueName(analysis, panel);
  const names = plotted.short ? [name, plotted.short] : [name];
  if (!unit) return names;
  if (!isInResults) return [`${name} (${unit})`, ...names];
  // Where there is room for one word, the results' unit says more than "Result".
  return [...names.map((each) => `${each} (${unit})`), ...(plotted.isMean ? [unit] : []), ...names];
}
