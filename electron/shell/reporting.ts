import { messageOf, Refusal } from '@shared/refusal';
import type { Analysis } from '@shared/results/analysis';
import { hasResultsInPeriod, inPeriod } from '@shared/results/period';
import type { Period } from '@shared/schema/period';
import type { Chart } from '@shared/schema/project';
import type { PageSetup, PictureSize } from '@shared/schema/report';
import { emptyPeriodText } from '@shared/wording/period-names';
import type { Session } from '../project/session';
import { signature } from '../project/signature';
import { chartPicture, exportChart } from '../report/export-chart';
import { logDocument } from '../report/log-document';
import { logRows } from '../report/log-section';
import { withResolution } from '../report/png-resolution';
import { reportDocument, type ReportedChart } from '../report/report-document';
import { reportedStudies } from '../report/reported-studies';
import { csvText } from '../files/sheet-files';
import { inWorker } from '../workers/simulation-thread';
import type { ShellContext } from './context';
import { exportFile } from './exporting';
import { documentPdf, printDocument } from './printing';
import { reportSetup } from './stationery';

/** What the window shows. With no chart, that is the whole project. */
interface InView<Id = string | null> {
  chartId: Id;
  period: Period;
}

function reportedAnalysis(session: Session, { chartId, period }: InView<string>): Analysis {
  const analysis = inPeriod(session.analysis(chartId), period);
  if (!hasResultsInPeriod(analysis)) throw new Refusal(emptyPeriodText(analysis));
  return analysis;
}

/** The one chart that is reported, or null for the whole project. */
function soleChart(session: Session, chartId: string | null): Chart | null {
  return chartId !== null && session.project.report.scope === 'chart' ? session.chart(chartId) : null;
}

/** In a project's report, a chart that cannot be drawn is listed with the reason. */
function withOutcome(session: Session, chart: Chart, period: Period): ReportedChart {
  try {
    return { chart, analysis: reportedAnalysis(session, { chartId: chart.id, period }) };
  } catch (error) {
    if (error instanceof Refusal) return { chart, analysis: null, problem: messageOf(error) };
    throw error;
  }
}

/** All is read from the session at once, since the project may change while its studies are worked out. */
async function reportOf(
  session: Session,
  { chartId, period }: InView,
): Promise<{ html: string; page: PageSetup }> {
  const { project, name } = session;
  const setup = reportSetup(session);
  const sole = soleChart(session, chartId);
  const charts = sole
    ? [{ chart: sole, analysis: reportedAnalysis(session, { chartId: sole.id, period }) }]
    : project.charts.map((chart) => withOutcome(session, chart, period));
  const projectName = sole ? null : name;
  const studies = await reportedStudies(project, (study) => inWorker('studyResults', study));
  const html = reportDocument({ project, projectName, charts, studies, setup, issue: signature() });
  return { html, page: setup.stationery.page };
}

export async function reportPdf(session: Session, view: InView): Promise<Uint8Array> {
  const { html, page } = await reportOf(session, view);
  return documentPdf(html, page);
}

export async function printReport(context: ShellContext, view: InView): Promise<void> {
  const { html, page } = await reportOf(context.session, view);
  return printDocument(context, html, page);
}

export async function exportReport(
  context: ShellContext,
  view: InView,
  format: 'pdf' | 'html',
): Promise<boolean> {
  const { session } = context;
  const { name } = soleChart(session, view.chartId) ?? session;
  const { html, page } = await reportOf(session, view);
  return exportFile(context, `${name} report`, format, () =>
    format === 'pdf' ? documentPdf(html, page) : html,
  );
}

export function exportResults(
  context: ShellContext,
  view: InView<string>,
  format: 'xlsx' | 'csv',
): Promise<boolean> {
  const { session } = context;
  const [chart, analysis] = [session.chart(view.chartId), reportedAnalysis(session, view)];
  return exportFile(context, `${chart.name} results`, format, () =>
    exportChart(format, session.project, chart, analysis),
  );
}

export function picture(session: Session, view: InView<string>, size: PictureSize): string {
  return chartPicture(reportedAnalysis(session, view), session.chart(view.chartId), size);
}

export function exportSvg(context: ShellContext, view: InView<string>, size: PictureSize): Promise<boolean> {
  const svg = picture(context.session, view, size);
  return exportFile(context, context.session.chart(view.chartId).name, 'svg', () => svg);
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
