import { parentPort } from 'node:worker_threads';
import { Refusal } from '@shared/refusal';
import { jobs, type JobName, type Reply } from './simulation-jobs';

function reply(name: JobName, input: unknown): Reply {
  try {
    return { value: (jobs[name] as (input: unknown) => unknown)(input) };
  } catch (error) {
    if (error instanceof Refusal) return { refusal: error.message };
    throw error;
  }
}

parentPort?.on('message', ({ name, input }: { name: JobName; input: unknown }) =>
  parentPort?.postMessage(reply(name, input)),
);
