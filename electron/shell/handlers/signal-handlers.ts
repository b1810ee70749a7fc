import type { Handlers } from '@shared/ipc/channel';
import type { signalChannels } from '@shared/ipc/signal-channels';
import { Refusal } from '@shared/refusal';
import type { NamedSignal } from '@shared/results/answers';
import { sum } from 'd3-array';
import {
  openBefore,
  requireCause,
  withAcknowledged,
  withoutAcknowledgement,
} from '../../project/acknowledging';
import { resultsOfSubgroups, withVoid, withVoidSubgroups } from '../../project/voiding';
import type { ShellContext } from '../context';

export function signalHandlers({ session }: ShellContext): Handlers<typeof signalChannels> {
  function before(chartIds: string[], day: string): Map<string, NamedSignal[]> {
    const drawn = chartIds.map((id) => session.chart(id)).filter((chart) => !session.status(chart).problem);
    return new Map(
      drawn.map((chart) => [chart.id, openBefore(session.analysis(chart.id), chart, Date.parse(day))]),
    );
  }

  return {
    'chart:acknowledge': ({ chartId, signals, finding, replaces, restartAfterRows }) => {
      requireCause(finding);
      const chart = withoutAcknowledgement(session.chart(chartId), replaces);
      const settings = restartAfterRows ? { ...chart.settings, restartAfterRows } : chart.settings;
      session.updateChart(
        { label: 'Acknowledge' },
        withAcknowledged({ ...chart, settings }, signals, finding),
      );
    },
    'chart:withdraw': ({ chartId, acknowledgementId }) =>
      session.updateChart(
        { label: 'Withdraw an acknowledgement' },
        withoutAcknowledgement(session.chart(chartId), acknowledgementId),
      ),
    'project:open-before': ({ chartIds, day }) => sum(before(chartIds, day).values(), ({ length }) => length),
    'project:acknowledge-before': ({ chartIds, day, finding }) => {
      const open = before(chartIds, day);
      if ([...open.values()].flat().length === 0) throw new Refusal('No open signal ended before that day.');
      requireCause(finding);
      session.edit({ label: 'Acknowledge' }, (project) => ({
        ...project,
        charts: project.charts.map((chart) => withAcknowledged(chart, open.get(chart.id) ?? [], finding)),
      }));
    },
    'chart:subgroup-results': ({ chartId, subgroup }) => {
      const { datasetId, settings } = session.chart(chartId);
      return resultsOfSubgroups(session.dataset(datasetId).table, settings.data, [[subgroup, subgroup]]);
    },
    'chart:void': ({ chartId, subgroup, result, reason }) => {
      const chart = session.chart(chartId);
      const { table } = session.dataset(chart.datasetId);
      const settings = result
        ? withVoid(chart.settings, [result], reason)
        : withVoidSubgroups(table, chart.settings, [[subgroup, subgroup]], reason);
      session.updateChart({ label: `Void (${subgroup})` }, { ...chart, settings });
    },
    'chart:restore': ({ chartId, markIds }) => {
      const chart = session.chart(chartId);
      const restored = new Set(markIds);
      const voids = chart.settings.data.voids.filter(({ id }) => !restored.has(id));
      const settings = { ...chart.settings, data: { ...chart.settings.data, voids } };
      session.updateChart({ label: 'Restore a void result' }, { ...chart, settings });
    },
  };
}
