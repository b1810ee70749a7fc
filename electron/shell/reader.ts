import os from 'node:os';
import { Refusal } from '@shared/refusal';
import type { ImportOptions } from '@shared/schema/import-options';
import type { TargetTable } from '@shared/schema/targets';
import { utilityProcess, type UtilityProcess } from 'electron';
import { gently } from '../files/gently';
import type { RefreshRequest } from '../table/sources/refresh-from';
import type { Content } from '../table/sources/source-reader';
import type { JobAnswer, JobInput, JobName, ReaderMessage, ReadResult } from '../workers/reader-messages';
import { pack, unpack, type Packed } from '../workers/packing';
import { workerPath } from '../workers/worker-path';
import type { ShellContext } from './context';

const HEAP_MB = Math.round(Math.min(3500, os.totalmem() / 2 / 2 ** 20));

/**
 * Reads a table's sources in a process of its own. A worker thread would not do: one that runs out of memory
 * aborts the whole app, and one that waits on a dead network share cannot be stopped.
 */
export class Reader {
  private process: UtilityProcess | null = null;
  private queue: Promise<unknown> = Promise.resolve();
  private turn = 0;
  private isClosed = false;

  constructor(
    readonly from: Content,
    private readonly send: ShellContext['send'],
  ) {}

  /** A reading that a newer one overtakes while it waits is dropped. */
  read(options: ImportOptions): Promise<ReadResult> {
    const turn = ++this.turn;
    return this.inTurn('read', options, () => turn === this.turn);
  }

  refresh(request: RefreshRequest): Promise<JobAnswer<'refresh'>> {
    const turn = ++this.turn;
    return this.inTurn('refresh', request, () => turn === this.turn);
  }

  readTargets(options: ImportOptions): Promise<TargetTable> {
    return this.inTurn('targets', options, () => true);
  }

  private inTurn<Name extends JobName>(
    job: Name,
    input: JobInput<Name>,
    isWanted: () => boolean,
  ): Promise<JobAnswer<Name>> {
    const result = this.queue.then(async (): Promise<JobAnswer<Name>> => {
      const packed = await gently(pack(input));
      if (this.isClosed || !isWanted()) throw new Refusal('Reading was cancelled.');
      return gently(unpack(await this.ask(job, packed)));
    });
    this.queue = result.catch(() => undefined);
    return result;
  }

  close(): void {
    this.isClosed = true;
    const child = this.process;
    // A process cannot be killed before it has started.
    if (child && !child.kill()) child.once('spawn', () => child.kill());
  }

  private start(): UtilityProcess {
    const child = utilityProcess.fork(workerPath('import'), [], {
      serviceName: 'Driftline reader',
      execArgv: [`--js-flags=--max-old-space-size=${HEAP_MB}`],
    });
    child.once('exit', () => (this.process = null));
    return child;
  }

  private ask<Name extends JobName>(
    job: Name,
    input: Packed<JobInput<Name>>,
  ): Promise<Packed<JobAnswer<Name>>> {
    const child = (this.process ??= this.start());
    return new Promise((resolve, reject) => {
      const onExit = (): void =>
        reject(
          new Refusal(
            this.isClosed
              ? 'Reading was cancelled.'
              : 'The reader stopped: the file is damaged, or needs more memory than this PC can give. Your project is unchanged.',
          ),
        );
      const onMessage = (message: ReaderMessage): void => {
        if ('step' in message) return this.send('import:progress', message);
        child.off('message', onMessage).off('exit', onExit);
        if ('refusal' in message) reject(new Refusal(message.refusal));
        else resolve(message.answer as Packed<JobAnswer<Name>>);
      };
      child.on('message', onMessage).once('exit', onExit);
      child.postMessage({ from: this.from, job, input });
    });
  }
}
