import type { Handlers } from '@shared/ipc/channel';
import type { Request } from '@shared/ipc/contract';
import type { designChannels } from '@shared/ipc/design-channels';
import { Refusal } from '@shared/refusal';
import type { Project } from '@shared/schema/project';
import type { Study } from '@shared/schema/study';
import type { StartUpRequest } from '../../engine/runlength/start-up-comparison';
import { byId, replacing } from '../../project/create';
import { freeName } from '../../project/many-charts';
import { withSimulatedProcess } from '../../examples/simulated-process';
import { inWorker, SimulationThread } from '../../workers/simulation-thread';
import type { ShellContext } from '../context';
import { Simulating } from '../simulating';

const MOST_STUDIES = 100;
/** Enough for any usual scheme, in a few milliseconds. The rest are worked out on a thread. */
const AT_ONCE = 2e6;

function withStudy(project: Project, study: Study): Project {
  const { studies } = project;
  const before = studies.find(({ id }) => id === study.id);
  // Only a simulation writes its results, so an edit that crosses with its end cannot lose them.
  if (before) return { ...project, studies: replacing(studies, { ...study, simulated: before.simulated }) };
  if (studies.length >= MOST_STUDIES)
    throw new Refusal(`A project can have at most ${MOST_STUDIES} studies.`);
  return { ...project, studies: [...studies, { ...study, simulated: null }] };
}

export function designHandlers(context: ShellContext): Handlers<typeof designChannels> {
  const { session } = context;
  const simulating = new Simulating(context);
  // A thread for each kind of question, so that a new question stops only the one that it replaces.
  const [forSummary, forDesign, forStudy, forStartUp] = Array.from(
    { length: 4 },
    () => new SimulationThread(),
  );
  function startUpRequest({ chartId, arl0 }: Request<'design:start-up'>): StartUpRequest {
    const { datasetId, settings } = session.chart(chartId);
    const [{ scheme, size }] = session.analysis(chartId).stages.slice(-1);
    return { table: session.dataset(datasetId).table, settings, scheme, size, arl0 };
  }
  return {
    'design:summary': async (request) => {
      const { runLengthSummary } = await import('../../engine/runlength/summary');
      const summary = runLengthSummary(request.scheme, request.size, AT_ONCE);
      return summary.figures ? summary : forSummary.run('summary', request);
    },
    'design:solve': (wish) => forDesign.run('designFor', wish),
    'design:start-up': (request) => forStartUp.run('compareStartUp', startUpRequest(request)),
    'design:start-up-paper': async ({ to, ...request }) => {
      const comparison = await inWorker('compareStartUp', startUpRequest(request));
      await (
        await import('../design-export')
      ).exportStartUp(context, session.chart(request.chartId), comparison, to);
    },
    'design:simulate-process': (recipe) =>
      session.edit({ label: 'Simulate a process' }, (project) => withSimulatedProcess(project, recipe)),
    'study:results': ({ study }) => forStudy.run('studyResults', study),
    'study:save': ({ label, study }) => {
      const isNew = !session.project.studies.some(({ id }) => id === study.id);
      const name = isNew
        ? freeName(study.name, new Set(session.project.studies.map((other) => other.name)))
        : study.name;
      session.edit({ label, mergeKey: `${study.id} ${label}` }, (project) =>
        withStudy(project, { ...study, name }),
      );
      return session.view();
    },
    'study:delete': ({ studyId }) =>
      session.edit({ label: `Delete ${byId(session.project.studies, studyId).name}` }, (project) => ({
        ...project,
        studies: project.studies.filter(({ id }) => id !== studyId),
      })),
    'study:export': async ({ study, to }) =>
      (await import('../design-export')).exportStudy(context, study, to),
    'simulation:start': ({ studyId }) => simulating.start(studyId),
    'simulation:cancel': () => simulating.cancel(),
    'simulation:status': () => simulating.status,
  };
}
