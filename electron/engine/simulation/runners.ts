import { Refusal } from '@shared/refusal';
import { departures } from '@shared/wording/run-length-wording';
import type { Scheme } from '@shared/schema/scheme';
import type { Conditions, SimulationSettings } from '@shared/schema/study';
import { IN_CONTROL, shifted, type Process } from '../chains/process';
import { runLengthsOf } from '../kinds/kinds';
import { startUpLimits } from '../kinds/tabular';
import { CountSampler } from './count-sampler';
import { addedDetectors } from './detectors';
import type { Random } from './random';
import { Sampler } from './sampler';

/** One scheme at one shift. */
export interface Cell {
  scheme: Scheme;
  shift: number;
  conditions: Conditions;
  simulation: SimulationSettings;
}

export interface Runner {
  /** Done so far, in the time that one step of a plain CUSUM takes. */
  readonly work: number;
  /** The length of one more run, or Infinity if `work` passes `until` first. */
  run(until: number): number;
}

/** A CUSUM on ideal normal data: the common case, and so the one written for speed. */
class PlainCusum implements Runner {
  work = 0;
  private readonly early: Float64Array;
  private readonly numbers: Float64Array;

  constructor(
    scheme: Scheme,
    { mean, sd }: Process,
    private readonly random: Random,
  ) {
    const { k, h, headStart, sides } = scheme;
    // A side that is not watched drifts down so hard that it never leaves 0.
    const never = -1e300;
    this.early = startUpLimits(scheme);
    this.numbers = Float64Array.of(
      sides === 'lower' ? never : mean - k,
      sides === 'upper' ? never : -mean - k,
      sd,
      h,
      headStart,
    );
  }

  run(until: number): number {
    const { random, early, numbers } = this;
    const { normals } = random;
    const up = numbers[0];
    const down = numbers[1];
    const sd = numbers[2];
    const h = numbers[3];
    let upper = numbers[4];
    let lower = upper;
    for (let t = 0; this.work + t < until;) {
      if (random.used === normals.length) random.refill();
      const from = random.used;
      const starting = t < early.length;
      const limit = starting ? early[t] : h;
      const end = starting ? from + 1 : normals.length;
      for (let at = from; at < end; at++) {
        const noise = sd * normals[at];
        upper += up + noise;
        lower += down - noise;
        if (upper > limit || lower > limit) {
          random.used = at + 1;
          this.work += t + at - from + 1;
          return t + at - from + 1;
        }
        // max(0, x) without a branch, which the processor would guess wrong half the time.
        upper = (upper + Math.abs(upper)) * 0.5;
        lower = (lower + Math.abs(lower)) * 0.5;
      }
      random.used = end;
      t += end - from;
    }
    this.work = until;
    return Infinity;
  }
}

const DRAW_WORK = { normal: 4, 'twelve-uniform': 16, skewed: 20, 'heavy-tailed': 20 };
const DETECTOR_WORK = 8;

/** Samples in control before a steady-state shift: six times as long as the chart, or the data, takes to forget. */
function warmUp(scheme: Scheme, size: number, { autocorrelation, runsTests }: SimulationSettings): number {
  const ofChart = runLengthsOf(scheme.kind).simulated.memory?.(scheme, size) ?? 0.5;
  const ofData = Math.abs(autocorrelation) / (1 - Math.abs(autocorrelation));
  return Math.ceil(6 * Math.max(ofChart, ofData, runsTests.set === 'none' ? 0 : 4));
}

/** Any chart on any data. */
function generalRunner({ scheme, conditions, simulation }: Cell, process: Process, random: Random): Runner {
  const { size, steadyState } = conditions;
  const { simulated } = runLengthsOf(scheme.kind);
  const needsResults = Boolean(simulated.needsResults) || simulation.runsTests.set === 'westgard';
  const { counts, learnsFrom = 0, work: sampleWork = DETECTOR_WORK } = simulated;
  const sampler = counts
    ? new CountSampler((under) => counts(scheme, under), random)
    : new Sampler(simulation, size, needsResults, random);
  const detectors = [
    simulated.detector(scheme, size, steadyState),
    ...addedDetectors(scheme.kind, simulation),
  ];
  const before = learnsFrom + (steadyState ? warmUp(scheme, size, simulation) : 0);
  const drawWork = DRAW_WORK[simulation.data];
  let samples = 0;
  const work = (): number => sampler.draws * drawWork + samples * detectors.length * sampleWork;

  function firstSignal(under: Process, most: number, until: number): number {
    for (let t = 1; t <= most && work() < until; t++) {
      sampler.next(under);
      samples++;
      for (const detector of detectors) if (detector.signals(sampler)) return t;
    }
    return Infinity;
  }

  return {
    get work() {
      return work();
    },
    run(until) {
      // The steady state is conditional on no false alarm, so a warm-up that has one is begun again.
      do {
        sampler.begin();
        for (const detector of detectors) detector.reset();
      } while (firstSignal(IN_CONTROL, before, until) < Infinity);
      return firstSignal(process, Infinity, until);
    },
  };
}

export function runnerFor(cell: Cell, random: Random): Runner {
  const { scheme, shift, conditions, simulation } = cell;
  const process = shifted(scheme, shift, conditions);
  const [departure] = departures(simulation);
  if (departure && runLengthsOf(scheme.kind).simulated.counts)
    throw new Refusal(`Counts are simulated only as their chart assumes them, not with ${departure}.`);
  const isPlain =
    runLengthsOf(scheme.kind).simulated.isPlainCusum &&
    !conditions.steadyState &&
    departures(simulation).length === 0;
  return isPlain ? new PlainCusum(scheme, process, random) : generalRunner(cell, process, random);
}
