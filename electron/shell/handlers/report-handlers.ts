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
    'report:preview': async (view) => (await reporting()).reportPdf(session, view),
    'report:print': async (view) => (await reporting()).printReport(context, view),
    'report:export': async ({ format, ...view }) => (await reporting()).exportReport(context, view, format),
    'report:export-results': async ({ format, ...view }) =>
      (await reporting()).exportResults(context, view, format),
    'report:export-svg': async ({ size, ...view }) => (await reporting()).exportSvg(context, view, size),
    'report:picture': async ({ size, ...view }) => (await reporting()).picture(session, view, size),
    'report:export-png': async ({ chartId, size, png }) =>
      (await reporting()).exportPng(context, chartId, png, size.dpi),
    'report:log': async ({ action }) => (await reporting()).outputLog(context, action),
  };
}
