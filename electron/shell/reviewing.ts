import type { Period } from '@shared/schema/period';
import { reviewProject } from '../project/review/review-project';
import { signature } from '../project/signature';
import { reviewDocument } from '../report/review-document';
import { reviewWorkbook } from '../report/review-sheets';
import type { ShellContext } from './context';
import { exportFile } from './exporting';
import { documentPdf, printDocument } from './printing';
import { reportSetup } from './stationery';

export async function outputReview(
  context: ShellContext,
  period: Period,
  action: 'print' | 'pdf' | 'xlsx',
): Promise<void> {
  const { session } = context;
  const name = session.hasName ? session.name : (session.project.datasets.at(0)?.name ?? session.name);
  const reviewed = reviewProject(session, period);
  const setup = reportSetup(session);
  const { page } = setup.stationery;
  const pages = (): string => reviewDocument({ name, ...reviewed, setup, issue: signature() });
  if (action === 'print') return printDocument(context, pages(), page);
  await exportFile(context, `${name} review ${reviewed.review.periodName}`, action, () =>
    action === 'pdf' ? documentPdf(pages(), page) : reviewWorkbook(name, reviewed.review),
  );
}
