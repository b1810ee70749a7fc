import { execFile } from 'node:child_process';
import path from 'node:path';
import { promisify } from 'node:util';
import { schemeSchema } from '@shared/schema/scheme';
import { simulationSettingsSchema } from '@shared/schema/study';
import { zeroState } from '../../electron/engine/runlength/run-length';
import { BATCH_RUNS, runBatches } from '../../electron/engine/simulation/batches';
import { bestOf, record } from './measure';
import { plainLoop } from './plain-loop';

const RUNS = 50_000;
const LONG_RUNS = 1_000_000;
const scheme = schemeSchema.parse({});
const cell = {
  scheme,
  shift: 0,
  conditions: zeroState(1),
  simulation: simulationSettingsSchema.parse({ runs: RUNS }),
};

const [ours, plain] = await bestOf(
  5,
  () => runBatches({ cell, first: 0, end: Math.ceil(RUNS / BATCH_RUNS) }),
  () => plainLoop(scheme, 0, RUNS),
);
record('a plain loop / simulation on one core', plain, ours, { atLeast: 5 });

/** Runs the built command line, and answers with its peak memory in MB. */
async function simulate(runs, threads, shift = 0) {
  const reportPeak =
    'data:text/javascript,process.on("exit", () => console.error(process.resourceUsage().maxRSS))';
  const cli = path.resolve(import.meta.dirname, '../../dist/cli.js');
  const words = `arl --shift ${shift} --simulate ${runs} --threads ${threads}`.split(' ');
  const { stderr } = await promisify(execFile)(process.execPath, ['--import', reportPeak, cli, ...words]);
  return Math.max(...stderr.trim().split('\n').map(Number)) / 1024;
}

const [threads, processes] = await bestOf(
  5,
  () => simulate(2 * LONG_RUNS, 2),
  () => Promise.all([simulate(LONG_RUNS, 1), simulate(LONG_RUNS, 1)]),
);
record('two independent processes / two threads, on the same runs', processes, threads, { atLeast: 0.9 });
record(
  'peak memory at 100,000,000 runs / at 10,000,000',
  await simulate(1e8, 2, 1),
  await simulate(1e7, 2, 1),
  { atMost: 1.2, unit: 'MB' },
);
