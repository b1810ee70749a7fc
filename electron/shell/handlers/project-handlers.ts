import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import type { Analysis } from '@shared/results/analysis';
import type { Handlers } from '@shared/ipc/channel';
import { patchOf } from '@shared/ipc/patch';
import type { projectChannels } from '@shared/ipc/project-channels';
import { newsOf } from '@shared/ipc/view-news';
import { byId, newChart, withAdded } from '../../project/create';
import { freeName, manyCharts } from '../../project/many-charts';
import { overviewOf } from '../../project/overview';
import { signature } from '../../project/signature';
import type { ShellContext } from '../context';

/** The list with an item added, or put in place of the one named, or with that one removed. */
function withItem<Item extends { id: string }>(
  items: Item[],
  id: string | undefined,
  item: Item | null,
): Item[] {
  const replacement = item ? [item] : [];
  if (id === undefined) return [...items, ...replacement];
  return items.toSpliced(items.indexOf(byId(items, id)), 1, ...replacement);
}

export function projectHandlers({ session }: ShellContext): Handlers<typeof projectChannels> {
  let sent: { analysis: Analysis; revision: number } | undefined;
  return {
    'project:view': () => session.view(),
    'project:undo': () => session.undo(),
    'project:redo': () => session.redo(),
    'project:overview': (period) => overviewOf(session, period),
    'project:log': ({ start, count }) => session.project.log.toReversed().slice(start, start + count),
    'chart:analysis': ({ chartId, known }) => {
      const held = sent && sent.revision === known ? sent.analysis : null;
      sent = {
        analysis: session.analysis(chartId),
        revision: session.status(session.chart(chartId)).revision,
      };
      return patchOf(sent.analysis, held, isDeepStrictEqual);
    },
    'chart:update': ({ label, chart, from }) => {
      session.requireVersion(chart.id, from);
      // Remarks are signed here, so the window cannot rewrite them.
      const { notes, acknowledgements } = session.chart(chart.id);
      const { versions } = session.view();
      session.updateChart({ label, mergeKey: `${chart.id} ${label}` }, { ...chart, notes, acknowledgements });
      return newsOf(session.view(), versions);
    },
    'chart:duplicate': ({ chartId }) => {
      const chart = session.chart(chartId);
      const name = freeName(chart.name, new Set(session.project.charts.map((other) => other.name)));
      session.edit({ label: 'Duplicate chart' }, (project) =>
        withAdded(project, [], [newChart({ ...chart, name })]),
      );
    },
    'chart:delete': ({ chartId }) =>
      session.edit({ label: `Delete ${session.chart(chartId).name}` }, (project) => ({
        ...project,
        charts: project.charts.filter(({ id }) => id !== chartId),
      })),
    'chart:plan': (request) => manyCharts(session.project, request).map(({ name }) => name),
    'chart:add': (request) =>
      session.edit({ label: 'Add charts' }, (project) =>
        withAdded(project, [], manyCharts(project, request)),
      ),
    'chart:note': ({ chartId, noteId, row, text }) => {
      const chart = session.chart(chartId);
      const note = text.trim()
        ? { id: noteId ?? randomUUID(), row, text: text.trim(), ...signature() }
        : null;
      session.updateChart({ label: 'Note' }, { ...chart, notes: withItem(chart.notes, noteId, note) });
    },
  };
}
