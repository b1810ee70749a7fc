import type { Analysis } from '@shared/results/analysis';
import type { Chart, Dataset } from '@shared/schema/project';
import type { ReportSetup } from '@shared/schema/report';
import type { Allowance } from './allowance';
import { changesSection } from './changes-section';
import { chartFigures } from './chart-figures';
import { chartHeading } from './chart-heading';
import { checksSection } from './checks-section';
import { sourceSection, stagesSection, warningsSection } from './data-sections';
import { fullTable } from './full-table';
import type { Content } from './html';
import { contentSize } from './pagination';
import { schemeSection } from './scheme-section';
import { notesSection, signalsSection, voidSection } from './signal-sections';

/** One chart's part of a report. */
export function chartReport(
  analysis: Analysis,
  chart: Chart,
  dataset: Dataset,
  setup: ReportSetup,
  most: Allowance,
): Content {
  const { sections, stationery } = setup;
  const { figures, hasOwnPage } = chartFigures(analysis, chart, setup);
  return [
    chartHeading(analysis, chart, setup),
    !hasOwnPage && figures,
    sections.stages && stagesSection(analysis, most.stages),
    sections.scheme && schemeSection(analysis, chart),
    // The tables above fill the page that a chart with its own would leave empty.
    hasOwnPage && figures,
    sections.signals && signalsSection(analysis, chart, most.signals, sections.notes),
    voidSection(analysis, chart, most.notes),
    changesSection(analysis, most.signals),
    sections.notes && notesSection(analysis, chart, most.notes),
    sections.checks && checksSection(dataset.table, chart.settings, analysis, most.stages),
    sections.warnings && warningsSection(analysis, dataset, most.warnings),
    sections.source && sourceSection(dataset, chart),
    sections.table && fullTable(analysis, most.tableCells, contentSize(stationery.page).width),
  ];
}
