import path from 'node:path';
import type { Handlers } from '@shared/ipc/channel';
import type { schemeChannels } from '@shared/ipc/scheme-channels';
import { parseOrRefuse, Refusal } from '@shared/refusal';
import { dataRolesSchema } from '@shared/schema/chart-settings';
import { cellText, type Column, type Table } from '@shared/table';
import { analyse } from '../../engine/charts/analyse';
import { namedColumn } from '../../engine/charts/columns';
import { refitSettings } from '../../engine/charts/refit-settings';
import { checksOf } from '../../engine/checks/checks';
import { startingScheme } from '../../engine/runlength/starting-scheme';
import { readScheme, schemeFile } from '../../storage/scheme-file';
import { unitWarnings, withScheme } from '../../project/scheme-settings';
import { writeSafely } from '../../files/write-safely';
import type { ShellContext } from '../context';
import { chooseToOpen, chooseToSave, safeFileName } from '../dialogs';
import { verifyHandlers } from './verify-handlers';

const MOST_VALUES = 500;
const SAVE_FILTERS = [
  { name: 'Driftline scheme', extensions: ['json'] },
  { name: 'SAS LIMITS= table, as CSV', extensions: ['csv'] },
  { name: 'SAS LIMITS= table, as a workbook', extensions: ['xlsx'] },
];
const OPEN_FILTERS = [
  { name: 'Schemes and SAS LIMITS= tables', extensions: ['json', 'csv', 'txt', 'xlsx', 'xls', 'ods'] },
];

function distinctTexts(column: Column): string[] {
  const texts = new Set<string>();
  for (let row = 0; row < column.values.length && texts.size < MOST_VALUES; row++)
    texts.add(cellText(column, row));
  return [...texts];
}

export function schemeHandlers(context: ShellContext): Handlers<typeof schemeChannels> {
  const { session, window } = context;
  const tableOf = (chartId: string): Table => session.dataset(session.chart(chartId).datasetId).table;

  return {
    ...verifyHandlers(context),
    'chart:set-data': ({ chartId, label, changed }) => {
      const chart = session.chart(chartId);
      const data = parseOrRefuse(dataRolesSchema, { ...chart.settings.data, ...changed });
      const edit = { label, mergeKey: `${chartId} ${label}` };
      try {
        const { settings, notes } = refitSettings(tableOf(chartId), chart.settings, data);
        session.updateChart(edit, { ...chart, settings });
        return notes;
      } catch (error) {
        if (!(error instanceof Refusal) || !session.view().statuses[chartId].problem) throw error;
        // A chart that is already broken may need several changes before it works again.
        session.updateChart(edit, { ...chart, settings: { ...chart.settings, data } });
        return [];
      }
    },
    'chart:starting-scheme': ({ chartId, settings }) => startingScheme(tableOf(chartId), settings, {}),
    'chart:column-values': ({ chartId, column }) => distinctTexts(namedColumn(tableOf(chartId), column)),
    'chart:checks': ({ chartId }) =>
      checksOf(tableOf(chartId), session.chart(chartId).settings, session.analysis(chartId)),
    'scheme:save': async ({ chartId }) => {
      const { name, settings } = session.chart(chartId);
      const analysis = session.analysis(chartId);
      const file = await chooseToSave(
        window,
        'Save Scheme',
        `${safeFileName(name)} scheme.json`,
        SAVE_FILTERS,
      );
      if (!file) return null;
      const { contents, warnings } = await schemeFile(file, settings, analysis);
      await writeSafely(file, contents);
      return [`Saved the scheme as ${path.basename(file)}.`, ...warnings].join(' ');
    },
    'scheme:apply': async ({ chartId }) => {
      const file = await chooseToOpen(window, 'Apply Scheme', OPEN_FILTERS);
      if (!file) return null;
      const saved = await readScheme(file, session.chart(chartId).settings.data.values);
      const chart = session.chart(chartId);
      const settings = withScheme(chart.settings, saved);
      const warnings = unitWarnings(saved, analyse(tableOf(chartId), settings));
      session.updateChart({ label: 'Apply scheme' }, { ...chart, settings });
      const origin = saved.values.length > 0 ? `, made for ${saved.values.join(', ')}` : '';
      return [`Applied ${path.basename(file)}${origin}.`, ...warnings].join(' ');
    },
  };
}
