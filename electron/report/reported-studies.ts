import { messageOf, Refusal } from '@shared/refusal';
import type { SchemeResults } from '@shared/results/run-lengths';
import type { Project } from '@shared/schema/project';
import type { Study } from '@shared/schema/study';
import { html, type Content } from './html';
import { studySection } from './study-section';

export type ReportedStudy =
  { study: Study; results: SchemeResults[] } | { study: Study; results: null; problem: string };

type Calculate = (study: Study) => SchemeResults[] | Promise<SchemeResults[]>;

/** A study is never changed in place, and the preview asks for it again after every edit to the project. */
const calculated = new WeakMap<Study, SchemeResults[]>();

async function withOutcome(study: Study, calculate: Calculate): Promise<ReportedStudy> {
  try {
    const results = calculated.get(study) ?? (await calculate(study));
    calculated.set(study, results);
    return { study, results };
  } catch (error) {
    if (error instanceof Refusal) return { study, results: null, problem: messageOf(error) };
    throw error;
  }
}

/** The studies that the project's report holds, worked out one at a time. */
export async function reportedStudies(
  { report, studies }: Project,
  calculate: Calculate,
): Promise<ReportedStudy[]> {
  const reported: ReportedStudy[] = [];
  for (const study of report.sections.studies ? studies : [])
    reported.push(await withOutcome(study, calculate));
  return reported;
}

export function studyPages(reported: ReportedStudy): Content {
  return reported.results
    ? html`<section class="new-page">${studySection(reported.study, reported.results)}</section>`
    : html`<section>
        <h1>${reported.study.name}</h1>
        <p>Not calculated. ${reported.problem}</p>
      </section>`;
}
