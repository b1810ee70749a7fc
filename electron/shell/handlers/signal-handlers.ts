import type { Handlers } from '@shared/ipc/channel';
import type { signalChannels } from '@shared/ipc/signal-channels';
import { resultsOfSubgroups, withVoid, withVoidSubgroups } from '../../project/voiding';
import type { ShellContext } from '../context';

export function signalHandlers({ session }: ShellContext): Handlers<typeof signalChannels> {
  return {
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
