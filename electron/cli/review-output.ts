import path from 'node:path';
import { stationerySchema } from '@shared/schema/report';
import type { Project } from '@shared/schema/project';
import { writeSafely } from '../files/write-safely';
import { History } from '../project/history';
import type { Reviewed } from '../project/review/review-project';
import { saveProject } from '../storage/project-file';
import type { ReviewInput, ReviewOptions } from './review-input';

export const REVIEW_EXTENSIONS = ['.html', '.xlsx', '.csv', '.driftline'];

/** Options that change a project's charts go into its change log, as they would in the window. */
function logged({ stored, project }: ReviewInput): Project {
  if (!stored) return project;
  const history = new History(stored);
  history.apply({ label: 'Command line' }, project);
  return history.project;
}

async function reviewPage(
  name: string,
  { report }: Project,
  reviewed: Reviewed,
  options: ReviewOptions,
): Promise<string> {
  const { reviewDocument } = await import('../report/review-document');
  const setup = {
    ...report,
    stationery: report.stationery ?? stationerySchema.parse({}),
    reviewCharts: options.charts ?? report.reviewCharts,
  };
  return reviewDocument({ name, ...reviewed, setup, issue: null });
}

export async function writeReview(
  name: string,
  input: ReviewInput,
  reviewed: Reviewed,
  options: ReviewOptions,
): Promise<void> {
  for (const file of options.out ?? []) {
    const extension = path.extname(file).toLowerCase();
    if (extension === '.driftline') {
      await saveProject(file, logged(input));
    } else if (extension === '.html') {
      await writeSafely(file, await reviewPage(name, input.project, reviewed, options));
    } else {
      const { reviewCsv, reviewWorkbook } = await import('../report/review-sheets');
      const { review } = reviewed;
      await writeSafely(file, extension === '.csv' ? reviewCsv(review) : await reviewWorkbook(name, review));
    }
  }
}
