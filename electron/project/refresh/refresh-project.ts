import type { ChartEffect, RefreshChoices, RefreshPreview } from '@shared/ipc/refresh-channels';
import { counted } from '@shared/phrases';
import { Refusal } from '@shared/refusal';
import { positionOf } from '@shared/row-ids';
import type { Change, Chart, DatasetInfo, Project, Source } from '@shared/schema/project';
import { textsForCharts } from '@shared/schema/reading-note';
import { difference } from 'd3-array';
import type { MergeRequest, RefreshedTable } from '../../table/merge/refresh-table';
import { mapInSteps, type Steps } from '../../files/gently';
import { Analyses } from '../analyses';
import { attachmentsOf } from '../attachments';
import { byId, withAdded } from '../create';
import { withTable } from '../follow/with-table';
import { chartEffect } from './chart-effects';
import { targetSentences, withFreshTargets, type FreshTargets } from './fresh-targets';
import { newSeries } from './new-series';

const MOST_TOLD = 100;
const URGENCY = { signal: 0, caution: 1, none: 2 };

export interface Refresh {
  project: Project;
  /** Of its charts. */
  analyses: Analyses;
  changes: Change[];
  preview: RefreshPreview;
}

/** What is new of a table besides its cells. */
export type Reread = Partial<DatasetInfo> & { source: Source };

interface Circumstances {
  /** It may know the project's charts already. */
  analyses?: Analyses;
  targets?: FreshTargets;
  addCharts?: RefreshChoices['addCharts'];
}

export function mergeRequest(
  project: Project,
  datasetId: string,
  choices: RefreshChoices,
): Omit<MergeRequest, 'unreadOrigins'> {
  const { table, asRead } = byId(project.datasets, datasetId);
  const filters = project.charts.flatMap((chart) =>
    chart.datasetId === datasetId ? chart.settings.data.filters : [],
  );
  return { ...choices, table, asRead, series: [...new Set(filters.map(({ column }) => column))] };
}

function onChangedRows(charts: Chart[], { table, changedRows }: RefreshedTable): string[] {
  const changed = new Set(changedRows);
  return charts.flatMap((chart) =>
    attachmentsOf(chart)
      .filter(({ row }) => changed.has(row))
      .map(
        ({ kind, row, text }) =>
          `Row ${positionOf(table, row) + 1} changes, and keeps its ${kind.toLowerCase()} on ${chart.name}: "${text}".`,
      ),
  );
}

function withSentences(name: string, effect: ChartEffect | null, more: string[]): ChartEffect[] {
  const sentences = [...(effect?.sentences ?? []), ...more];
  return sentences.length > 0 ? [{ name, tone: effect?.tone ?? 'none', sentences }] : [];
}

function firstOf(sentences: string[]): string[] {
  const more = sentences.length - MOST_TOLD;
  return more > 0
    ? [...sentences.slice(0, MOST_TOLD), `The change log will have ${counted(more, 'more')}.`]
    : sentences;
}

/** The project as it would be with a table refreshed, and what that would change. */
export function* refreshProject(
  project: Project,
  datasetId: string,
  refreshed: RefreshedTable,
  reread: Reread,
  { analyses = new Analyses(), targets, addCharts }: Circumstances = {},
): Steps<Refresh> {
  const old = byId(project.datasets, datasetId);
  const dataset = { ...old, ...reread, table: refreshed.table, asRead: refreshed.asRead };
  const { project: followed, consequences } = yield* withTable(project, dataset);
  const targeted = withFreshTargets(followed, old, targets);
  const arrived = yield* newSeries(targeted.project, datasetId, old.table);
  const addsCharts = addCharts ?? arrived.areLikelyWanted;
  const next = withAdded(targeted.project, [], addsCharts ? arrived.charts : []);
  const charts = next.charts.filter((chart) => chart.datasetId === datasetId);
  const later = analyses.copy();
  const outcomes = yield* mapInSteps(charts, (chart) => {
    const earlier = project.charts.find(({ id }) => id === chart.id);
    return {
      name: chart.name,
      was: earlier ? analyses.outcome(project, earlier).result : new Refusal('It is new.'),
      now: later.outcome(next, chart).result,
      listed: earlier ? targetSentences(byId(followed.charts, chart.id), chart) : [],
    };
  });
  const broken = outcomes.flatMap(({ name, was, now }) =>
    now instanceof Refusal && !(was instanceof Refusal)
      ? `${name} could no longer be drawn: ${now.message}`
      : [],
  );
  const effects = yield* mapInSteps(outcomes, ({ name, was, now, listed }) =>
    withSentences(name, chartEffect(name, was, now), listed),
  );
  const { preview } = refreshed;
  return {
    project: next,
    analyses: later,
    changes: refreshed.changes.map((change) => ({ subject: old.name, ...change })),
    preview: {
      ...preview,
      fileName: reread.source.fileName,
      effects: effects.flat().sort((a, b) => URGENCY[a.tone] - URGENCY[b.tone]),
      retargeted: outcomes.filter(({ listed }) => listed.length > 0).length,
      newCharts: arrived.charts.map(({ name }) => name),
      addsCharts,
      cautions: [...broken, ...targeted.cautions, ...firstOf(consequences), ...preview.cautions],
      remarks: [
        ...preview.remarks,
        ...firstOf(onChangedRows(charts, refreshed)),
        ...difference(textsForCharts(dataset.notes), textsForCharts(old.notes)),
      ],
    },
  };
}
