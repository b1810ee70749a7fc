import type { Handlers } from '@shared/ipc/channel';
import type { reportChannels } from '@shared/ipc/report-channels';
import type { ShellContext } from '../context';
import { reportSetup, updateReportSetup } from '../stationery';

/** Loaded when first wanted, since it carries the fonts. */
const reporting = (): Promise<typeof import('../reporting')> => import('../reporting');

export function reportHandlers(context: ShellContext): Handlers<typeof reportChannels> {
  const { session, window } = context;
  return {
    'report:setup': () => reportSetup(session),
    'report:update': ({ label, setup }) => updateReportSetup(session, label, setup),
    'report:choose-logo': async () => (await import('../logo')).chooseLogo(window),
    'report:preview': async ({ chartId }) => (await reporting()).reportPdf(session, chartId),
    'report:print': async ({ chartId }) => (await reporting()).printReport(context, chartId),
    'report:export': async ({ chartId, format }) =>
      (await reporting()).exportReport(context, chartId, format),
    'report:export-results': async ({ chartId, format }) =>
      (await reporting()).exportResults(context, chartId, format),
    'report:export-svg': async ({ chartId, size }) => (await reporting()).exportSvg(context, chartId, size),
    'report:picture': async ({ chartId, size }) => (await reporting()).picture(session, chartId, size),
    'report:export-png': async ({ chartId, size, png }) =>
      (await reporting()).exportPng(context, chartId, png, size.dpi),
    'report:log': async ({ action }) => (await reporting()).outputLog(context, action),
  };
}
