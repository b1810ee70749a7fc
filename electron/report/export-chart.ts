import type { Analysis } from '@shared/results/analysis';
import { Refusal } from '@shared/refusal';
import type { Chart, Project } from '@shared/schema/project';
import { pixels, stationerySchema, usualPictureSize, type PictureSize } from '@shared/schema/report';
import { drawnPanels } from '@shared/scene/drawn-panels';
import { studyResults } from '../engine/runlength/study-results';
import { byId } from '../project/create';
import { chartSvg } from './chart-svg';
import { fontFacesFor } from './paper-font';
import { reportDocument } from './report-document';
import { reportedStudies } from './reported-studies';
import { resultsCsv, resultsWorkbook } from './results-sheets';

/** The chart as an SVG file that carries its own font. */
export function chartPicture(analysis: Analysis, chart: Chart, { width, height }: PictureSize): string {
  const svg = chartSvg(analysis, chart, { width: pixels(width), height: pixels(height) });
  return svg.replace(/<\/svg>\s*$/, (end) => `<style>${fontFacesFor(svg)}</style>${end}`);
}

/** The contents of a file for one chart. `extension` is svg, html, csv or xlsx, with or without its dot. */
export async function exportChart(
  extension: string,
  project: Project,
  chart: Chart,
  analysis: Analysis,
): Promise<string | Uint8Array> {
  switch (extension.replace(/^\./, '').toLowerCase()) {
    case 'svg':
      return chartPicture(analysis, chart, usualPictureSize(drawnPanels(analysis).length));
    case 'html': {
      const setup = {
        ...project.report,
        stationery: project.report.stationery ?? stationerySchema.parse({}),
      };
      return reportDocument({
        project,
        projectName: null,
        charts: [{ chart, analysis }],
        studies: await reportedStudies(project, studyResults),
        setup,
        issue: null,
      });
    }
    case 'csv':
      return resultsCsv(analysis, chart);
    case 'xlsx':
      return resultsWorkbook(analysis, chart, byId(project.datasets, chart.datasetId));
    default:
      throw new Refusal(`A chart cannot be exported as "${extension}". Use svg, html, csv or xlsx.`);
  }
}
