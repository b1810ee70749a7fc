import { Refusal } from '@shared/refusal';
import { reportSettingsSchema } from '@shared/schema/report';
import { studySchema } from '@shared/schema/study';
import { expect, it, vi } from 'vitest';
import { studyResults } from '../../../electron/engine/runlength/study-results';
import { exportChart } from '../../../electron/report/export-chart';
import { reportedStudies, studyPages } from '../../../electron/report/reported-studies';
import { charted } from './projects';

function withStudy(isReported) {
  const made = charted();
  const studies = [studySchema.parse({ id: 'study', name: 'Usual scheme', shifts: [0.5] })];
  const report = reportSettingsSchema.parse({ sections: { studies: isReported } });
  return { ...made, project: { ...made.project, studies, report } };
}

it.each([true, false])('a report with Studies set to %s follows it', async (isReported) => {
  const { project, chart, analysis } = withStudy(isReported);
  const page = await exportChart('html', project, chart, analysis);
  expect(page.includes('<h1>Usual scheme</h1>')).toBe(isReported);
});

it('works an unchanged study out once', async () => {
  const { project } = withStudy(true);
  const calculate = vi.fn(studyResults);
  await reportedStudies(project, calculate);
  await reportedStudies({ ...project }, calculate);
  expect(calculate).toHaveBeenCalledOnce();
});

it('says why a study cannot be worked out', async () => {
  const [refused] = await reportedStudies(withStudy(true).project, () => {
    throw new Refusal('No h gives that ARL.');
  });
  expect(studyPages(refused).markup).toContain('Not calculated. No h gives that ARL.');
});
