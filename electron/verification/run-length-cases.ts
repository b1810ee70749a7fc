import { schemeSchema, type Scheme } from '@shared/schema/scheme';
import { simulationSettingsSchema } from '@shared/schema/study';
import { tuned } from '../engine/runlength/design';
import { runLength, zeroState } from '../engine/runlength/run-length';
import { BATCH_RUNS, runBatches } from '../engine/simulation/batches';
import { estimateOf } from '../engine/simulation/tally';
import { fromR, R_SPC, type CaseGroup } from './case';

const RUNS = 200_000;
/** Four standard errors of that many runs. */
const SIMULATION_TOLERANCE = 0.005;

function arl(scheme: Partial<Scheme>, shift: number, steadyState = false): number {
  return runLength(schemeSchema.parse(scheme), shift, { ...zeroState(1), steadyState }).arl;
}

function simulatedArl(shift: number): number {
  const simulation = simulationSettingsSchema.parse({ runs: RUNS });
  const cell = { scheme: schemeSchema.parse({}), shift, conditions: zeroState(1), simulation };
  return estimateOf(runBatches({ cell, first: 0, end: Math.ceil(RUNS / BATCH_RUNS) }).tally)?.arl ?? NaN;
}

export const runLengthCases: CaseGroup = {
  title: 'Run lengths and design, at k = 0.5',
  source: R_SPC,
  cases: [
    fromR('arlInControl', 'ARL in control, h = 5', () => arl({}, 0)),
    fromR('arlAtOne', 'ARL at a shift of 1, h = 5', () => arl({}, 1)),
    fromR('arlAtOne', 'The same from 200,000 simulated runs', () => simulatedArl(1), SIMULATION_TOLERANCE),
    fromR('arlOneSided', 'One side, in control, h = 4', () => arl({ h: 4, sides: 'upper' }, 0)),
    fromR('arlHeadStart', 'One side, shift 1, h = 4, head start 2', () =>
      arl({ h: 4, headStart: 2, sides: 'upper' }, 1),
    ),
    fromR('arlSteady', 'One side, shift 1, h = 5, steady state', () => arl({ sides: 'upper' }, 1, true)),
    fromR('arlEwma', 'EWMA in control, λ = 0.1, L = 2.814', () =>
      arl({ kind: 'ewma', lambda: 0.1, width: 2.814, ewmaLimits: 'asymptotic' }, 0),
    ),
    fromR('arlXbar', 'X-bar chart in control', () => arl({ kind: 'xbar' }, 0)),
    fromR('hFor370', 'h for an in-control ARL of 370', () => tuned(schemeSchema.parse({}), 370, 1).h),
  ],
};
