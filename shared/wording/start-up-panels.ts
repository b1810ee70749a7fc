import type { StartUpPanel } from '../results/start-up';
import { arlText } from './run-length-wording';
import { formatSchema } from '../schema/format';
import type { Chart } from '../schema/project';
import { figure } from '../phrases';

/** A panel is too small for titles and a legend, and its heading names it. */
export function bareChart(chart: Chart): Chart {
  return { ...chart, format: formatSchema.parse({ title: { visible: false } }) };
}

/** The number of the first subgroup that signals. */
export function firstSignal(panel: StartUpPanel): number | null {
  return 'analysis' in panel ? (panel.analysis.shifts.at(0)?.signalAt ?? null) : null;
}

export function startUpText(panel: StartUpPanel): string {
  if ('problem' in panel) return panel.problem;
  const { figures } = panel.summary;
  const first = firstSignal(panel);
  return [
    `h = ${figure(panel.scheme.h)}.`,
    first === null ? 'No signal.' : `First signal at subgroup ${first}.`,
    ...(figures ? [`ARL ${arlText(figures)} if shifted from the start.`] : []),
  ].join(' ');
}
