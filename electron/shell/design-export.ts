import type { Request } from '@shared/ipc/contract';
import type { StartUpComparison } from '@shared/results/start-up';
import type { SchemeResults } from '@shared/results/run-lengths';
import type { Chart } from '@shared/schema/project';
import type { Study } from '@shared/schema/study';
import { signature } from '../project/signature';
import { htmlDocument } from '../report/html';
import { letterhead } from '../report/letterhead';
import { csvText, xlsxBytes } from '../files/sheet-files';
import { startUpDocument } from '../report/start-up-document';
import { studySection } from '../report/study-section';
import { studySheets } from '../report/study-sheets';
import { inWorker } from '../workers/simulation-thread';
import type { ShellContext } from './context';
import { exportFile } from './exporting';
import { documentPdf, printDocument } from './printing';
import { reportSetup } from './stationery';

export async function exportStudy(
  context: ShellContext,
  study: Study,
  to: Request<'study:export'>['to'],
): Promise<void> {
  const { stationery } = reportSetup(context.session);
  const results = (): Promise<SchemeResults[]> => inWorker('studyResults', study);
  const page = async (): Promise<string> =>
    htmlDocument(study.name, [
      letterhead(stationery, 'Run-length study', signature()),
      studySection(study, await results()),
    ]);
  if (to === 'printer') return printDocument(context, await page(), stationery.page);
  await exportFile(context, study.name, to, async () => {
    if (to === 'html') return page();
    if (to === 'pdf') return documentPdf(await page(), stationery.page);
    const sheets = studySheets(study, await results());
    return to === 'xlsx'
      ? xlsxBytes(sheets)
      : csvText(sheets.flatMap(({ rows }, place) => (place === 0 ? rows : [[], ...rows])));
  });
}

export async function exportStartUp(
  context: ShellContext,
  chart: Chart,
  comparison: StartUpComparison,
  to: 'printer' | 'pdf',
): Promise<void> {
  const { stationery } = reportSetup(context.session);
  const page = startUpDocument(chart, comparison, stationery, signature());
  if (to === 'printer') return printDocument(context, page, stationery.page);
  await exportFile(context, `${chart.name} start-up limits`, to, () => documentPdf(page, stationery.page));
}
