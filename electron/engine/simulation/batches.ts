import { Refusal } from '@shared/refusal';
import { schemeName } from '@shared/wording/run-length-wording';
import { Random } from './random';
import { runnerFor, type Cell } from './runners';
import { addRuns, emptyTally, EXACT_BELOW, type Tally } from './tally';

/** Each batch has its own stream of the seed, so it does not matter which thread runs it, or when. */
export const BATCH_RUNS = 128;
const MOST_WORK_IN_A_RUN = 5e9;
const TRIAL_WORK = 1e8;
const TRIAL_RUNS = 32;
const LEAST_TRIAL_RUNS = 8;

const nameOf = ({ scheme, shift }: Cell): string => `${schemeName(scheme)} at a shift of ${shift}`;

/** The work of one run, from a short trial. Refuses runs so long that the trial can hardly finish any. */
export function workPerRun(cell: Cell): number {
  const runner = runnerFor(cell, new Random(0));
  let finished = 0;
  while (finished < TRIAL_RUNS && runner.run(TRIAL_WORK) < Infinity) finished++;
  if (finished >= LEAST_TRIAL_RUNS) return runner.work / finished + 4;
  throw new Refusal(
    `The runs of ${nameOf(cell)} are too long to simulate. The limit is an ARL of about 10 million for a ` +
      'plain CUSUM, and less for other charts and data. Leave out that shift, or narrow the limits.',
  );
}

/** The runs of the batches from `first` up to `end`. None is ever cut short: one that will not end is refused. */
export function runBatches({ cell, first, end }: { cell: Cell; first: number; end: number }): {
  tally: Tally;
  work: number;
} {
  const { seed, runs } = cell.simulation;
  const random = new Random(seed);
  const runner = runnerFor(cell, random);
  const tally = emptyTally();
  const short = new Int32Array(EXACT_BELOW);
  for (let batch = first; batch < end; batch++) {
    random.reseed(seed, batch);
    for (let left = Math.min(BATCH_RUNS, runs - batch * BATCH_RUNS); left > 0; left--) {
      const length = runner.run(runner.work + MOST_WORK_IN_A_RUN);
      if (length < EXACT_BELOW) short[length]++;
      else if (length < Infinity) addRuns(tally, length, 1);
      else {
        throw new Refusal(
          `A run of ${nameOf(cell)} passed the limit of 5e9 steps without a signal, so the simulation was ` +
            'stopped. Its ARL may have no finite value, as when sigma is estimated from very few subgroups.',
        );
      }
    }
  }
  for (let length = 1; length < EXACT_BELOW; length++)
    if (short[length] > 0) addRuns(tally, length, short[length]);
  return { tally, work: runner.work };
}
