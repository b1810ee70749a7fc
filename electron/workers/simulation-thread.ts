import { Worker } from 'node:worker_threads';
import { messageOf, Refusal } from '@shared/refusal';
import type { JobInput, JobName, JobOutput, Reply } from './simulation-jobs';
import { workerPath } from './worker-path';

const IDLE_MS = 30_000;

export class Stopped extends Refusal {
  constructor() {
    super('The calculation was stopped.');
  }
}

export type StartWorker = () => Worker;

/** One worker, started when it is wanted. It does one job at a time: a new job stops the one before. */
export class SimulationThread {
  private worker?: Worker;
  private pending?: { resolve: (reply: Reply) => void; reject: (error: unknown) => void };
  private idle?: NodeJS.Timeout;

  constructor(private readonly start: StartWorker = () => new Worker(workerPath('simulation'))) {}

  /** A job has no side effects, so if its worker dies it is simply given to a new one, once. */
  async run<Name extends JobName>(name: Name, input: JobInput<Name>): Promise<JobOutput<Name>> {
    for (let attempt = 1; ; attempt++) {
      try {
        const reply = await this.send({ name, input });
        if ('refusal' in reply) throw new Refusal(reply.refusal);
        return reply.value as JobOutput<Name>;
      } catch (error) {
        if (error instanceof Refusal) throw error;
        if (attempt === 2)
          throw new Error(`The calculation broke down twice (${messageOf(error)}). Your work is intact.`, {
            cause: error,
          });
      }
    }
  }

  stop(reason: unknown = new Stopped()): void {
    clearTimeout(this.idle);
    void this.worker?.terminate();
    this.pending?.reject(reason);
    this.worker = this.pending = undefined;
  }

  private send(job: { name: JobName; input: unknown }): Promise<Reply> {
    if (this.pending) this.stop();
    clearTimeout(this.idle);
    return new Promise((resolve, reject) => {
      (this.worker ??= this.started()).postMessage(job);
      this.pending = { resolve, reject };
    });
  }

  private started(): Worker {
    const worker = this.start();
    const isCurrent = (): boolean => this.worker === worker;
    return worker
      .on('message', (reply: Reply) => isCurrent() && this.finish(reply))
      .on('error', (error) => isCurrent() && this.stop(error))
      .on('exit', (code) => isCurrent() && this.stop(new Error(`its thread ended with code ${code}`)));
  }

  private finish(reply: Reply): void {
    this.pending?.resolve(reply);
    this.pending = undefined;
    this.idle = setTimeout(() => this.stop(), IDLE_MS).unref();
  }
}

/** Does one job on a thread of its own. */
export async function inWorker<Name extends JobName>(
  name: Name,
  input: JobInput<Name>,
): Promise<JobOutput<Name>> {
  const thread = new SimulationThread();
  try {
    return await thread.run(name, input);
  } finally {
    thread.stop();
  }
}
