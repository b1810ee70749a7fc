import { messageOf, Refusal } from '@shared/refusal';
import type { Chart } from '@shared/schema/project';
import type { PictureSize } from '@shared/schema/report';
import type { Session } from '../project/session';
import { signature } from '../project/signature';
import { chartPicture, exportChart } from '../report/export-chart';
import { logDocument } from '../report/log-document';
import { logRows } from '../report/log-section';
import { withResolution } from '../report/png-resolution';
import { reportDocument, type ReportedChart } from '../report/report-document';
import { csvText } from '../report/sheet-files';
import type { ShellContext } from './context';
import { exportFile } from './exporting';
import { documentPdf, printDocument } from './printing';
import { reportSetup } from './stationery';

/** The one chart that is reported, or null for the whole project. */
function soleChart(session: Session, chartId: string | null): Chart | null {
  return chartId !== null && session.project.report.scope === 'chart' ? session.chart(chartId) : null;
}

/** In a project's report, a chart that cannot be drawn is listed with the reason. */
function withOutcome(session: Session, chart: Chart): ReportedChart {
  try {
    return { chart, analysis: session.analysis(chart.id) };
  } catch (error) {
    if (error instanceof Refusal) return { chart, analysis: null, problem: messageOf(error) };
    throw error;
  }
}

function reportHtml(session: Session, chartId: string | null): string {
  const { project, name } = session;
  const sole = soleChart(session, chartId);
  const charts = sole
    ? [{ chart: sole, analysis: session.analysis(sole.id) }]
    : project.charts.map((chart) => withOutcome(session, chart));
  const projectName = sole ? null : name;
  return reportDocument({ project, projectName, charts, setup: reportSetup(session), issue: signature() });
}

export function reportPdf(session: Session, chartId: string | null): Promise<Uint8Array> {
  return documentPdf(reportHtml(session, chartId), reportSetup(session).stationery.page);
}

export function printReport(context: ShellContext, chartId: string | null): Promise<void> {
  const { session } = context;
  return printDocument(context, reportHtml(session, chartId), reportSetup(session).stationery.page);
}

export function exportReport(
  context: ShellContext,
  chartId: string | null,
  format: 'pdf' | 'html',
): Promise<boolean> {
  const { session } = context;
  const { name } = soleChart(session, chartId) ?? session;
  const html = reportHtml(session, chartId);
  const { page } = reportSetup(session).stationery;
  return exportFile(context, `${name} report`, format, () =>
    format === 'pdf' ? documentPdf(html, page) : html,
  );
}

export function exportResults(
  context: ShellContext,
  chartId: string,
  format: 'xlsx' | 'csv',
): Promise<boolean> {
  const { session } = context;
  const [chart, analysis] = [session.chart(chartId), session.analysis(chartId)];
  return exportFile(context, `${chart.name} results`, format, () =>
    exportChart(format, session.project, chart, analysis),
  );
}

export function picture(session: Session, chartId: string, size: PictureSize): string {
  return chartPicture(session.analysis(chartId), session.chart(chartId), size);
}

export function exportSvg(context: ShellContext, chartId: string, size: PictureSize): Promise<boolean> {
  const svg = picture(context.session, chartId, size);
  return exportFile(context, context.session.chart(chartId).name, 'svg', () => svg);
}

export function exportPng(
  context: ShellContext,
  chartId: string,
  png: Uint8Array,
  dpi: number,
): Promise<boolean> {
  return exportFile(context, context.session.chart(chartId).name, 'png', () => withResolution(png, dpi));
}

export async function outputLog(context: ShellContext, action: 'print' | 'pdf' | 'csv'): Promise<void> {
  const { name, project } = context.session;
  const { stationery } = reportSetup(context.session);
  const pages = (): string => logDocument(name, project.log, stationery, signature());
  if (action === 'print') return printDocument(context, pages(), stationery.page);
  await exportFile(context, `${name} change log`, action, () =>
    action === 'csv' ? csvText(logRows(project.log)) : documentPdf(pages(), stationery.page),
  );
}
