import { APP_VERSION } from '@shared/app-info';
import type { Analysis } from '@shared/results/analysis';
import { Refusal } from '@shared/refusal';
import type { Chart, Project } from '@shared/schema/project';
import type { ReportSetup } from '@shared/schema/report';
import { Answers } from '@shared/results/answers';
import { verdictOf } from '@shared/wording/verdict';
import { counted } from '@shared/phrases';
import { indicesInPeriod } from '@shared/results/period';
import { byId } from '../project/create';
import { allowanceFor, MOST_FIGURES } from './allowance';
import { figureCount } from './chart-figures';
import { chartReport } from './chart-report';
import { html, htmlDocument, htmlTable, type Content, type TableColumn } from './html';
import { letterhead, signatureLines, type Issue } from './letterhead';
import { logTable } from './log-section';
import { studyPages, type ReportedStudy } from './reported-studies';

export type ReportedChart =
  { chart: Chart; analysis: Analysis } | { chart: Chart; analysis: null; problem: string };

export interface ReportInput {
  project: Project;
  /** Null for the report of one chart. */
  projectName: string | null;
  charts: ReportedChart[];
  studies: ReportedStudy[];
  setup: ReportSetup;
  issue: Issue;
}

function checkSize({ charts, setup }: ReportInput): void {
  if (charts.length > MOST_FIGURES) {
    throw new Refusal(
      `A report can hold ${MOST_FIGURES} charts, and this project has ${charts.length}. Report on one at a time.`,
    );
  }
  const figures = charts.reduce(
    (sum, { analysis }) => sum + (analysis ? figureCount(analysis, setup) : 0),
    0,
  );
  if (figures <= MOST_FIGURES) return;
  throw new Refusal(
    `At ${counted(setup.subgroupsPerPage ?? 0, 'subgroup')} a page there would be ${counted(figures, 'page')} of ` +
      `charts, and a report can hold ${MOST_FIGURES}. Put more subgroups on a page.`,
  );
}

function overviewRow(reported: ReportedChart): Content[] {
  const { chart, analysis } = reported;
  if (!analysis) return [chart.name, `Not charted. ${reported.problem}`, '–', '–', '–'];
  const { tone, headline } = verdictOf(analysis, chart.acknowledgements);
  return [
    chart.name,
    html`<span class="${tone === 'signal' ? 'signal' : ''}">${headline}</span>`,
    indicesInPeriod(analysis).length,
    new Answers(analysis, []).openSignals().length,
    new Answers(analysis, chart.acknowledgements).openSignals().length,
  ];
}

function overview(name: string, charts: ReportedChart[]): Content {
  const counts = ['Subgroups', 'Signals', 'Not acknowledged'].map((heading): TableColumn => ({
    heading,
    kind: 'number',
  }));
  const columns: TableColumn[] = [
    { heading: 'Chart', kind: 'prose' },
    { heading: 'Verdict', kind: 'prose' },
    ...counts,
  ];
  return html`<h1>${name}</h1>
    <p class="muted">${counted(charts.length, 'chart')}</p>
    ${htmlTable(columns, charts.map(overviewRow))}`;
}

/** The report as one page of HTML, which is printed, made into a PDF or exported as it is. */
export function reportDocument(input: ReportInput): string {
  checkSize(input);
  const { project, projectName, charts, studies, setup, issue } = input;
  const { sections, stationery } = setup;
  const most = allowanceFor(charts.length);
  const hasOverview = projectName !== null && (charts.length !== 1 || !charts[0].analysis);
  const parts = charts.map(({ chart, analysis }) => {
    const part =
      analysis && chartReport(analysis, chart, byId(project.datasets, chart.datasetId), setup, most);
    return (
      part && html`<section class="${hasOverview && sections.chart ? 'new-page' : ''}">${part}</section>`
    );
  });
  return htmlDocument([stationery.labName, projectName ?? charts[0].chart.name].filter(Boolean).join(' · '), [
    letterhead(stationery, 'Control chart report', issue),
    hasOverview && overview(projectName, charts),
    parts,
    studies.map(studyPages),
    sections.log &&
      html`<h2>Change log of the project</h2>
        ${logTable(project.log)}`,
    sections.signatures && signatureLines(setup.signatureLines),
    html`<p class="muted screen-only">Made with Driftline ${APP_VERSION}</p>`,
  ]);
}
