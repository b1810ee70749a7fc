import type { Analysis } from '@shared/analysis';
import { Refusal } from '@shared/refusal';
import type { Chart, Project } from '@shared/schema/project';
import { byId } from '../project/create';
import { resultsCsv, resultsWorkbook } from './results-sheets';

/** The contents of a file for one chart. `extension` is svg, html, csv or xlsx, with or without its dot. */
export async function exportChart(
  extension: string,
  project: Project,
  chart: Chart,
  analysis: Analysis,
): Promise<string | Uint8Array> {
  switch (extension.replace(/^\./, '').toLowerCase()) {
    case 'csv':
      return resultsCsv(analysis, chart);
    case 'xlsx':
      return resultsWorkbook(analysis, chart, byId(project.datasets, chart.datasetId));
    default:
      throw new Refusal(`A chart cannot be exported as "${extension}". Use svg, html, csv or xlsx.`);
  }
}
