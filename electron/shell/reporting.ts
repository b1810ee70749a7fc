import { signature } from '../project/signature';
import { logDocument } from '../report/log-document';
import { logRows } from '../report/log-section';
import { csvText } from '../report/sheet-files';
import type { ShellContext } from './context';
import { exportFile } from './exporting';
import { documentPdf, printDocument } from './printing';
import { usualStationery } from './stationery';

export async function outputLog(context: ShellContext, action: 'print' | 'pdf' | 'csv'): Promise<void> {
  const { name, project } = context.session;
  const stationery = project.report.stationery ?? usualStationery();
  const pages = (): string => logDocument(name, project.log, stationery, signature());
  if (action === 'print') return printDocument(context, pages(), stationery.page);
  await exportFile(context, `${name} change log`, action, () =>
    action === 'csv' ? csvText(logRows(project.log)) : documentPdf(pages(), stationery.page),
  );
}
