import type { Handlers } from '@shared/ipc/channel';
import type { standardChannels } from '@shared/ipc/standard-channels';
import type { ChartSettings } from '@shared/schema/chart-settings';
import type { Table } from '@shared/table';
import { numberedChoices } from '../../engine/charts/row-choices';
import { subgroupRows } from '../../engine/charts/subgroup-rows';
import { withTyped } from '../../engine/charts/typed-settings';
import { estimatedFrom } from '../../project/estimate-from';
import { withFrozen } from '../../project/freeze';
import type { Edit } from '../../project/history';
import type { ShellContext } from '../context';

export function standardHandlers({ session }: ShellContext): Handlers<typeof standardChannels> {
  const tableOf = (chartId: string): Table => session.dataset(session.chart(chartId).datasetId).table;

  function change(chartId: string, edit: Edit, changed: (settings: ChartSettings) => ChartSettings): void {
    const chart = session.chart(chartId);
    session.updateChart(edit, { ...chart, settings: changed(chart.settings) });
  }

  return {
    'chart:set-typed': ({ chartId, label, typed }) =>
      change(chartId, { label, mergeKey: `${chartId} ${label}` }, (settings) =>
        withTyped(tableOf(chartId), settings, typed),
      ),
    'chart:numbered': ({ chartId }) => {
      const { data, estimation } = session.chart(chartId).settings;
      return numberedChoices(tableOf(chartId), subgroupRows(tableOf(chartId), data), estimation);
    },
    'chart:estimate-from': ({ chartId, first, last }) =>
      change(chartId, { label: `Estimate from subgroups ${first}–${last}` }, (settings) =>
        estimatedFrom(tableOf(chartId), settings, session.analysis(chartId), [first, last]),
      ),
    'chart:freeze': ({ chartId }) => {
      const analysis = session.analysis(chartId);
      change(chartId, { label: 'Fix the estimates' }, (settings) =>
        withFrozen(analysis, settings, new Set(analysis.stages)),
      );
    },
  };
}
