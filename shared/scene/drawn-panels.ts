import { KINDS } from '../kinds/kinds';
import type { Analysis, LimitsPanel, Panel } from '../results/analysis';

const resultsPanels = new WeakMap<Analysis, LimitsPanel>();

/** The results with no limits, so that asking for change points adds no signal. */
function resultsPanel(analysis: Analysis): LimitsPanel {
  const known = resultsPanels.get(analysis);
  if (known) return known;
  const { count, mean } = analysis.points;
  const none = new Float64Array(count).fill(NaN);
  const limits = { centre: none, lcl: none, ucl: none, spread: none, signal: new Uint8Array(count) };
  const panel: LimitsPanel = { kind: 'xbar', inDataUnits: true, value: mean, ...limits };
  resultsPanels.set(analysis, panel);
  return panel;
}

/** The chart's panels, and under them the results, if there are segment means and no panel to draw them on. */
export function drawnPanels(analysis: Analysis): Panel[] {
  const { panels, changePoints } = analysis;
  const showsResults = panels.some(({ kind }) => KINDS[kind].plotted.isMean);
  return changePoints && !showsResults ? [...panels, resultsPanel(analysis)] : panels;
}
