import type { Analysis, Panel, Span } from '@shared/results/analysis';
import type { Sparkline } from '@shared/ipc/project-channels';
import { spanOf } from '@shared/results/period';
import { rejectingBits } from '@shared/results/runs-rules';
import { extent, range } from 'd3-array';

const SPARKLINE_POINTS = 60;

function scaledSeries(panel: Panel, { start, end }: Span): Float64Array[] {
  const scaled = (values: Float64Array, scale: (value: number, index: number) => number): Float64Array =>
    values.slice(start, end).map((value, offset) => scale(value, start + offset));
  if ('limit' in panel) {
    const sums = [panel.upper, panel.lower].filter((sum) => sum !== null);
    return sums.map((sum) => scaled(sum, (value, index) => value / panel.limit[index]));
  }
  if ('ucl' in panel) {
    const { centre, ucl } = panel;
    return [scaled(panel.value, (value, index) => (value - centre[index]) / (ucl[index] - centre[index]))];
  }
  // A V-mask's sum has no fixed limits, so it is fitted between them.
  const [least = 0, most = 0] = extent(panel.cusum.subarray(start, end));
  return [scaled(panel.cusum, (value) => (2 * value - least - most) / (most - least || 1))];
}

export function sparkline(analysis: Analysis): Sparkline {
  const { panels, runs } = analysis;
  const { start: first, end } = spanOf(analysis);
  const start = Math.max(first, end - SPARKLINE_POINTS);
  const rejecting = rejectingBits(runs?.rules ?? []);
  const signals = (index: number): boolean =>
    panels.some(({ signal }) => signal[index]) || Boolean((runs?.failed[index] ?? 0) & rejecting);
  return {
    series: scaledSeries(panels[0], { start, end }),
    signal: Uint8Array.from(range(start, end), (index) => Number(signals(index))),
  };
}
