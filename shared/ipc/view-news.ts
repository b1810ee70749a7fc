import type { Chart } from '../schema/project';
import type { ProjectView } from './project-view';

/** A view without the charts that the window has already. Hundreds of them are slow to copy at every edit. */
export interface ViewNews extends Omit<ProjectView, 'charts'> {
  chartIds: string[];
  changedCharts: Chart[];
}

export function newsOf({ charts, ...view }: ProjectView, known: ProjectView['versions']): ViewNews {
  return {
    ...view,
    chartIds: charts.map(({ id }) => id),
    changedCharts: charts.filter(({ id }) => known[id] !== view.versions[id]),
  };
}

/** Null if the news leaves out a chart that is not held, as after a restart of the page. */
export function withNews(
  held: ProjectView | undefined,
  { chartIds, changedCharts, ...view }: ViewNews,
): ProjectView | null {
  const current = held?.charts.filter(({ id }) => held.versions[id] === view.versions[id]) ?? [];
  const byId = new Map([...changedCharts, ...current].map((chart) => [chart.id, chart]));
  const charts = chartIds.flatMap((id) => byId.get(id) ?? []);
  if (charts.length < chartIds.length) return null;
  const isSame =
    charts.length === held?.charts.length && charts.every((chart, place) => chart === held.charts[place]);
  return { ...view, charts: isSame ? held.charts : charts };
}
