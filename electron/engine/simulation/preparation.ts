import { Refusal } from '@shared/refusal';
import { lengthText } from '@shared/wording/run-length-wording';
import type { SimulationPlan, SimulationRecord } from '@shared/schema/study';
import { counted, figure } from '@shared/phrases';
import { sum } from 'd3-array';
import { schemeToRun } from '../runlength/study-results';
import { Effort, ifInReach, SECONDS } from '../chains/effort';
import { checkSize } from '../chains/process';
import { boundedArl, runLength } from '../runlength/run-length';
import { workPerRun } from './batches';
import type { Cell } from './runners';

/** In steps of a plain CUSUM: some minutes of one core. */
export const MOST_WORK = 1e11;
const MOST_BASELINE_RESULTS = 1_000_000;

export interface Prepared {
  /** With its schemes tuned. */
  plan: SimulationPlan;
  cells: { cell: Cell; workPerRun: number; formula: SimulationRecord['cells'][number]['formula'] }[];
}

function formulaFor({ scheme, shift, conditions }: Cell): Prepared['cells'][number]['formula'] {
  const distribution = ifInReach(() => runLength(scheme, shift, conditions, new Effort(SECONDS / 2)));
  return distribution && { arl: boundedArl(distribution), method: distribution.method };
}

/** Sizes a simulation up before it starts, and refuses one that would not end in reasonable time. */
export function prepareSimulation(request: SimulationPlan & { tunedTo: number | null }): Prepared {
  const { size, shiftOf, steadyState, shifts, simulation } = request;
  const conditions = { size, shiftOf, steadyState };
  if ((simulation.estimatedFrom ?? 0) * size > MOST_BASELINE_RESULTS)
    throw new Refusal(`A simulated baseline can have at most ${counted(MOST_BASELINE_RESULTS, 'result')}.`);
  const schemes = request.schemes.map((scheme) => schemeToRun(scheme, request));
  for (const scheme of schemes) checkSize(scheme, size);
  const tried = schemes.flatMap((scheme) =>
    shifts.map((shift) => {
      const cell = { scheme, shift, conditions, simulation };
      return { cell, workPerRun: workPerRun(cell) };
    }),
  );
  const perRun = sum(tried, (each) => each.workPerRun);
  if (perRun * simulation.runs > MOST_WORK) {
    const mostRuns = Number((MOST_WORK / perRun / 1.06).toPrecision(2));
    throw new Refusal(
      `That simulation would take too long: about ${lengthText(perRun * simulation.runs)} steps, and the limit is ` +
        `${lengthText(MOST_WORK)}. Use at most ${figure(mostRuns)} runs, or fewer schemes and shifts.`,
    );
  }
  const cells = tried.map((each) => ({ ...each, formula: formulaFor(each.cell) }));
  return { plan: { ...conditions, schemes, shifts, simulation }, cells };
}
