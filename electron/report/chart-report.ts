import type { Analysis } from '@shared/analysis';
import { ownLabel } from '@shared/points';
import type { Chart, Dataset } from '@shared/schema/project';
import type { ReportSetup } from '@shared/schema/report';
import { panelName } from '@shared/signals';
import { verdictOf } from '@shared/verdict';
import { counted } from '@shared/wording';
import type { Allowance } from './allowance';
import { chartFigures } from './chart-figures';
import { checksSection } from './checks-section';
import { sourceSection, stagesSection, warningsSection } from './data-sections';
import { fullTable } from './full-table';
import { html, type Content } from './html';
import { contentSize } from './pagination';
import { clipped } from './paper-wording';
import { schemeSection } from './scheme-section';
import { notesSection, signalsSection } from './signal-sections';

/** "CUSUM of Weight (g) · 150 subgroups of 5 · 2025-01-06 to 2025-06-04" */
function description(analysis: Analysis): string {
  const { variable, unit, points, stages, panels } = analysis;
  const size = stages.every((stage) => stage.size === stages[0].size) ? stages[0].size : null;
  const amount =
    size === 1
      ? counted(points.count, 'result')
      : counted(points.count, 'subgroup') + (size ? ` of ${size}` : '');
  const ends = [0, points.count - 1].map((index) => ownLabel(points, index).replace('T', ' '));
  const period = points.labels?.type === 'date' && ends.every(Boolean) ? [ends.join(' to ')] : [];
  const subject = `${panelName(analysis, panels[0].kind)} chart of ${clipped(variable, 200)}${unit ? ` (${unit})` : ''}`;
  return [subject, amount, ...period].join(' · ');
}

function verdictBox(analysis: Analysis): Content {
  const { inControl, headline, details } = verdictOf(analysis);
  return html`<div class="verdict ${inControl ? '' : 'signalled'}">
    <strong>${headline}</strong>
    <p>${details.join(' ')}</p>
  </div>`;
}

/** One chart's part of a report. */
export function chartReport(
  analysis: Analysis,
  chart: Chart,
  dataset: Dataset,
  setup: ReportSetup,
  most: Allowance,
): Content {
  const { sections, stationery } = setup;
  return [
    html`<h1>${chart.name}</h1>
      <p class="muted">${description(analysis)}</p>`,
    sections.verdict && verdictBox(analysis),
    chartFigures(analysis, chart, setup),
    sections.stages && stagesSection(analysis, chart, most.stages),
    sections.scheme && schemeSection(analysis, chart),
    sections.signals && signalsSection(analysis, chart, most.signals, sections.notes),
    sections.notes && notesSection(analysis, chart, most.notes),
    sections.checks && checksSection(dataset.table, chart.settings, analysis, most.stages),
    sections.warnings && warningsSection(analysis, dataset, most.warnings),
    sections.source && sourceSection(dataset, chart),
    sections.table && fullTable(analysis, most.tableCells, contentSize(stationery.page).width),
  ];
}
