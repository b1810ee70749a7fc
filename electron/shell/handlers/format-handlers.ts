import path from 'node:path';
import type { Handlers } from '@shared/ipc/channel';
import type { formatChannels } from '@shared/ipc/format-channels';
import { Refusal } from '@shared/refusal';
import { PRESETS, withFormatOf, withPreset } from '@shared/scene/looks';
import type { ChartFormat } from '@shared/schema/format';
import type { FormatSource } from '@shared/schema/shared-setup';
import { app } from 'electron';
import { setUpCharts } from '../../project/set-up-charts';
import { readTemplateFile, TEMPLATE_EXTENSION, writeTemplateFile } from '../../storage/template-file';
import { Templates } from '../../storage/templates';
import type { ShellContext } from '../context';
import { ask, chooseToOpen, chooseToSave, safeFileName } from '../dialogs';

const FILTERS = [{ name: 'Driftline format template', extensions: [TEMPLATE_EXTENSION] }];

export function formatHandlers(context: ShellContext): Handlers<typeof formatChannels> {
  const { session } = context;
  let opened: Templates | undefined;
  const templates = (): Templates =>
    (opened ??= new Templates(path.join(app.getPath('userData'), 'templates.json')));

  function reformat(label: string, chartIds: string[], format: ChartFormat): void {
    const chosen = new Set(chartIds);
    session.edit({ label }, (project) => ({
      ...project,
      charts: project.charts.map((chart) =>
        chosen.has(chart.id) ? { ...chart, format: withFormatOf(chart.format, format) } : chart,
      ),
    }));
  }

  function restyleFrom(source: FormatSource): (format: ChartFormat) => ChartFormat {
    if ('preset' in source) {
      const preset = PRESETS.find(({ name }) => name === source.preset);
      if (!preset) throw new Refusal(`There is no preset named ${source.preset}.`);
      return (format) => withPreset(format, preset);
    }
    const other =
      'template' in source
        ? templates().named(source.template).chartFormat
        : session.chart(source.chartId).format;
    return (format) => withFormatOf(format, other);
  }

  return {
    'chart:set-up': (setup) => setUpCharts(session, setup, setup.format && restyleFrom(setup.format)),
    'format:copy': ({ chartId, toChartIds }) =>
      reformat('Copy format', toChartIds, session.chart(chartId).format),
    'template:names': () => templates().names(),
    'template:save': ({ name, chartId }) =>
      templates().save({ name, chartFormat: session.chart(chartId).format }),
    'template:apply': ({ name, chartId }) =>
      reformat('Apply template', [chartId], templates().named(name).chartFormat),
    async 'template:delete'({ name }) {
      const detail = 'Charts that use it keep their format. This cannot be undone.';
      const answer = await ask(context.window, `Delete the template "${name}"?`, detail, [
        'Delete',
        'Cancel',
      ]);
      if (answer === 'Delete') await templates().delete(name);
    },
    async 'template:export'({ name }) {
      const template = templates().named(name);
      const suggested = `${safeFileName(name)}.${TEMPLATE_EXTENSION}`;
      const file = await chooseToSave(context.window, 'Export template', suggested, FILTERS);
      if (file) await writeTemplateFile(file, template);
      return file && path.basename(file);
    },
    async 'template:import'() {
      const file = await chooseToOpen(context.window, 'Import template', FILTERS);
      return file && templates().adopt(await readTemplateFile(file));
    },
  };
}
