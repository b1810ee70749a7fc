import { schemeSchema } from '@shared/schema/scheme';
import { conditionsSchema, simulationSettingsSchema } from '@shared/schema/study';
import { runLength } from '../../../electron/engine/runlength/run-length';
import { BATCH_RUNS, runBatches } from '../../../electron/engine/simulation/batches';
import { estimateOf } from '../../../electron/engine/simulation/tally';

export const scheme = (options = {}) => schemeSchema.parse(options);

export const exact = (options, shift, conditions = {}) =>
  runLength(scheme(options), shift, conditionsSchema.parse(conditions));

export function simulated(options, shift, conditions = {}, settings = {}) {
  const simulation = simulationSettingsSchema.parse({ runs: 20_000, ...settings });
  const cell = { scheme: scheme(options), shift, conditions: conditionsSchema.parse(conditions), simulation };
  return estimateOf(runBatches({ cell, first: 0, end: Math.ceil(simulation.runs / BATCH_RUNS) }).tally);
}
