import type { Handlers } from '@shared/ipc/channel';
import type { runsChannels } from '@shared/ipc/runs-channels';
import { analyteOf, loneGroup, type LevelGroup } from '@shared/schema/levels';
import { withLevelColumns } from '../../project/level-settings';
import { enteredRows, runForm } from '../../project/run-entry';
import { runsFromRow, runsPage } from '../../project/run-views';
import { TableEditor } from '../../project/table-editor';
import { SimulationThread } from '../../workers/simulation-thread';
import type { ShellContext } from '../context';

function localClock(): number {
  const now = new Date();
  return now.getTime() - now.getTimezoneOffset() * 60_000;
}

export function runsHandlers({ session }: ShellContext): Handlers<typeof runsChannels> {
  const forChances = new SimulationThread();
  const groupWith = (chartId: string): LevelGroup =>
    analyteOf(session.project.charts, chartId) ?? loneGroup(session.chart(chartId));
  return {
    'runs:page': ({ chartId, end, count }) => {
      const analyte = session.runsOf(groupWith(chartId));
      return analyte?.count ? runsPage(analyte, end, count) : null;
    },
    'runs:set-columns': ({ chartId, ...columns }) =>
      session.edit({ label: 'Change the control levels' }, (project) => ({
        ...project,
        charts: withLevelColumns(project.charts, session.chart(chartId), columns),
      })),
    'runs:form': ({ chartId }) => {
      const { table } = session.dataset(session.chart(chartId).datasetId);
      return runForm(table, groupWith(chartId), localClock());
    },
    'runs:add': ({ chartId, rows }) => {
      const { datasetId, settings } = session.chart(chartId);
      const editor = new TableEditor(session, datasetId);
      const firstRow = editor.table.rowCount;
      const remark = editor.write('Add a run', firstRow, 0, enteredRows(editor.table, settings.data, rows));
      const analyte = session.runsOf(groupWith(chartId));
      return {
        hasRules: analyte?.hasRules ?? false,
        runs: analyte ? runsFromRow(analyte, firstRow) : [],
        remark,
      };
    },
    'runs:chances': (question) => forChances.run('rejectionChances', question),
  };
}
