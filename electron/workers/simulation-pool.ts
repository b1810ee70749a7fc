import { availableParallelism } from 'node:os';
import { Refusal } from '@shared/refusal';
import type { SimulationRecord } from '@shared/schema/study';
import { least, sum } from 'd3-array';
import { BATCH_RUNS } from '../engine/simulation/batches';
import { MOST_WORK, type Prepared } from '../engine/simulation/preparation';
import { addTally, emptyTally, estimateOf, type Tally } from '../engine/simulation/tally';
import type { JobInput } from './simulation-jobs';
import { SimulationThread, Stopped, type StartWorker } from './simulation-thread';

/** A job is a few hundredths of a second: long beside its message, short beside the progress bar. */
const JOB_WORK = 8e6;

type Part = Prepared['cells'][number] & { tally: Tally; handedOut: number };

/** One simulation, shared out among threads in jobs of whole batches. */
export class SimulationPool {
  private readonly threads: SimulationThread[];
  private prepared?: Prepared;
  private parts: Part[] = [];
  private work = 0;
  private stopped = false;

  constructor(threads = availableParallelism(), start?: StartWorker) {
    this.threads = Array.from({ length: threads }, () => new SimulationThread(start));
  }

  /** Throws `Stopped` if it is cancelled. */
  async run(request: JobInput<'prepareSimulation'>): Promise<SimulationRecord> {
    try {
      const prepared = (this.prepared = await this.threads[0].run('prepareSimulation', request));
      this.parts = prepared.cells.map((cell) => ({ ...cell, tally: emptyTally(), handedOut: 0 }));
      await Promise.all(this.threads.map((thread) => this.keepBusy(thread, request.simulation.runs)));
      return this.record(prepared);
    } finally {
      this.cancel();
    }
  }

  cancel(): void {
    this.stopped = true;
    for (const thread of this.threads) thread.stop();
  }

  /** The share of the work that is done, and the estimates so far. */
  progress(): { done: number; record: SimulationRecord | null } {
    if (!this.prepared) return { done: 0, record: null };
    const all = this.prepared.plan.simulation.runs * sum(this.parts, (part) => part.workPerRun);
    const done = sum(this.parts, (part) => part.tally.runs * part.workPerRun) / all;
    return { done, record: this.record(this.prepared) };
  }

  private record({ plan }: Prepared): SimulationRecord {
    return {
      plan,
      cells: this.parts.map(({ tally, formula }) => ({ estimate: estimateOf(tally), formula })),
    };
  }

  private async keepBusy(thread: SimulationThread, runs: number): Promise<void> {
    const batches = Math.ceil(runs / BATCH_RUNS);
    for (;;) {
      if (this.stopped) throw new Stopped();
      // The cell that is furthest behind, so that all the estimates sharpen together.
      const part = least(this.parts, (each) => each.handedOut);
      if (!part || part.handedOut === batches) return;
      const first = part.handedOut;
      part.handedOut = Math.min(batches, first + Math.ceil(JOB_WORK / (part.workPerRun * BATCH_RUNS)));
      const { tally, work } = await thread.run('runBatches', { cell: part.cell, first, end: part.handedOut });
      addTally(part.tally, tally);
      this.work += work;
      if (this.work > 4 * MOST_WORK)
        throw new Refusal(
          'The runs are proving far longer than a trial suggested, past the limit of 4e11 steps. Use fewer runs.',
        );
    }
  }
}
