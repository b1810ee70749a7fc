import type { Analysis } from '../results/analysis';
import { stageOf } from '../results/points';
import { panelName, signalsOf, type Signal } from '../results/signals';
import { counted, figure, measured } from '../phrases';

export interface Verdict {
  inControl: boolean;
  headline: string;
  /** Further sentences. */
  details: string[];
}

function shiftDetail(analysis: Analysis, { shift, index }: Signal): string[] {
  if (!shift) return [];
  const { target, sigma } = stageOf(analysis, index);
  const unit = analysis.unit ? ` ${analysis.unit}` : '';
  const distance = figure(Math.abs(shift.newMean - target) / sigma, 2);
  return [
    `It probably began at ${shift.startedAt}; the mean from there to the signal is ` +
      `${measured(shift.newMean, sigma)}${unit}, ${distance} σ ${shift.newMean < target ? 'below' : 'above'} ` +
      `the target of ${measured(target, sigma)}.`,
  ];
}

/** Which of the stacked charts signalled first; nothing if there is only one, or no signal. */
function firstToSignal(analysis: Analysis): string[] {
  const firsts = analysis.panels
    .map(({ kind, signal }) => ({ name: panelName(analysis, kind), index: signal.findIndex(Boolean) }))
    .filter(({ index }) => index >= 0);
  if (analysis.panels.length < 2 || firsts.length === 0) return [];
  const earliest = Math.min(...firsts.map(({ index }) => index));
  const names = firsts.filter(({ index }) => index === earliest).map(({ name }) => name);
  return [
    `First chart to signal: ${names.join(' and ')}, at subgroup ${analysis.points.subgroup[earliest]}.`,
  ];
}

/** The chart in words. It leads with the main chart's latest signal, which is the one that needs action. */
export function verdictOf(analysis: Analysis): Verdict {
  const { points, panels } = analysis;
  const all = signalsOf(analysis);
  const signals = all.filter((signal) => !signal.warningOnly);
  const mainName = panelName(analysis, panels[0].kind);
  const latest = signals.findLast((signal) => signal.source === mainName) ?? signals.at(-1);
  if (!latest) {
    const empty = points.n.filter((n) => n === 0).length;
    return {
      inControl: true,
      headline: `No signal in ${counted(points.count, 'subgroup')}.`,
      details: [
        ...(empty > 0 ? [`${counted(empty, 'of them has', 'of them have')} no result.`] : []),
        ...(all.length > 0 ? [`The runs tests give ${counted(all.length, 'warning')}.`] : []),
      ],
    };
  }
  const at = `at subgroup ${points.subgroup[latest.index]}`;
  const total = `${counted(signals.length, 'signal')} in all, the first at ${points.subgroup[signals[0].index]}.`;
  return {
    inControl: false,
    headline: latest.shift ? `${latest.what} signalled ${at}.` : `${latest.source} signalled ${at}.`,
    details: [
      ...(latest.shift ? shiftDetail(analysis, latest) : [`${latest.what}.`]),
      ...(signals.length > 1 ? [total] : []),
      ...firstToSignal(analysis),
    ],
  };
}
