import type { Scheme } from '@shared/schema/scheme';
import { designFor } from '../engine/runlength/designer';
import { SECONDS } from '../engine/chains/effort';
import { compareStartUp } from '../engine/runlength/start-up-comparison';
import { studyResults } from '../engine/runlength/study-results';
import { runLengthSummary } from '../engine/runlength/summary';
import { runBatches } from '../engine/simulation/batches';
import { prepareSimulation } from '../engine/simulation/preparation';
import { rejectionChances } from '../engine/simulation/rejection-chances';

/** All that a simulation worker can be asked: whatever may take too long for the main thread. */
export const jobs = {
  prepareSimulation,
  runBatches,
  studyResults,
  designFor,
  compareStartUp,
  rejectionChances,
  summary: ({ scheme, size }: { scheme: Scheme; size: number | null }) =>
    runLengthSummary(scheme, size, SECONDS),
};

export type JobName = keyof typeof jobs;
export type JobInput<Name extends JobName> = Parameters<(typeof jobs)[Name]>[0];
export type JobOutput<Name extends JobName> = ReturnType<(typeof jobs)[Name]>;
export type Reply = { value: unknown } | { refusal: string };
