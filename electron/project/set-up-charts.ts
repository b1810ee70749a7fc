import { isDeepStrictEqual } from 'node:util';
import { withKind } from '@shared/kinds/with-kind';
import { counted, listed } from '@shared/phrases';
import { Refusal } from '@shared/refusal';
import type { ChartSettings } from '@shared/schema/chart-settings';
import type { ChartFormat } from '@shared/schema/format';
import { levelGroups } from '@shared/schema/levels';
import type { Chart, Project } from '@shared/schema/project';
import type { SharedSetup } from '@shared/schema/shared-setup';
import { analyse } from '../engine/charts/analyse';
import { byId } from './create';
import type { Session } from './session';

type Restyle = (format: ChartFormat) => ChartFormat;

function withSetup(settings: ChartSettings, { scheme, companions, runsTests }: SharedSetup): ChartSettings {
  const main = (scheme ?? settings.scheme).kind;
  const base = main === settings.scheme.kind ? settings : withKind(settings, main);
  const changed = {
    ...base,
    ...(scheme && { scheme, parametersInDataUnits: false, mask: { ...settings.mask, errorRates: null } }),
    companions: (companions ?? base.companions).filter((kind) => kind !== main),
    runsTests: runsTests ?? base.runsTests,
  };
  // The same object, so that the chart is not analysed again.
  return isDeepStrictEqual(changed, settings) ? settings : changed;
}

function otherLevels({ charts }: Project, chosen: Chart[]): Chart[] {
  const touched = levelGroups(charts).filter((group) => group.charts.some((chart) => chosen.includes(chart)));
  return touched.flatMap((group) => group.charts).filter((chart) => !chosen.includes(chart));
}

function problemOf(project: Project, { datasetId, settings }: Chart): string | null {
  try {
    analyse(byId(project.datasets, datasetId).table, settings);
    return null;
  } catch (error) {
    if (error instanceof Refusal) return error.message;
    throw error;
  }
}

function refuseIfAnyBreaks(session: Session, changed: Chart[]): void {
  const broken = changed.flatMap((chart) => {
    const before = session.chart(chart.id);
    if (chart.settings === before.settings || session.status(before).problem) return [];
    const problem = problemOf(session.project, chart);
    return problem ? [{ name: chart.name, problem }] : [];
  });
  if (broken.length === 0) return;
  const names = listed(broken.map(({ name }) => name));
  throw new Refusal(`Nothing was changed, because this does not suit ${names}. ${broken[0].problem}`);
}

/** Sets up all the chosen charts in one undoable step, or none of them. Answers with how many changed. */
export function setUpCharts(
  session: Session,
  setup: SharedSetup,
  restyle: Restyle = (format) => format,
): number {
  const chosen = [...new Set(setup.chartIds)].map((id) => session.chart(id));
  const { chartIds, runsTests } = setup;
  const changed = [
    ...chosen.map((chart) => ({
      ...chart,
      settings: withSetup(chart.settings, setup),
      format: restyle(chart.format),
    })),
    // One run has one verdict, so an analyte's levels share their rules.
    ...otherLevels(session.project, chosen).map((chart) => ({
      ...chart,
      settings: withSetup(chart.settings, { chartIds, runsTests }),
    })),
  ].filter((chart) => !isDeepStrictEqual(chart, session.chart(chart.id)));
  if (changed.length === 0) return 0;
  refuseIfAnyBreaks(session, changed);
  const replacements = new Map(changed.map((chart) => [chart.id, chart]));
  session.edit({ label: `Set up ${counted(changed.length, 'chart')}` }, (project) => ({
    ...project,
    charts: project.charts.map((chart) => replacements.get(chart.id) ?? chart),
  }));
  return changed.length;
}
