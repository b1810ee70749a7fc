import { effective } from '@shared/kinds/schemes';
import { Refusal } from '@shared/refusal';
import { LONGEST_ARL, type RunLengthFigures, type SchemeResults } from '@shared/results/run-lengths';
import type { Scheme } from '@shared/schema/scheme';
import type { Study } from '@shared/schema/study';
import { range } from 'd3-array';
import { checkScheme } from '../charts/check-scheme';
import { tuned } from './design';
import type { Distribution } from '../chains/distribution';
import { A_MOMENT, Effort, ifInReach, SECONDS } from '../chains/effort';
import { boundedArl, figuresOf, runLength } from './run-length';

const CURVE_STEPS = 32;
const EVERY_SAMPLE_UP_TO = 50;
const SAMPLE_GROWTH = 1.04;

/** A scheme of a study as it is to be run. */
export function schemeToRun(entered: Scheme, { tunedTo, size }: Pick<Study, 'tunedTo' | 'size'>): Scheme {
  if (tunedTo !== null) return tuned(entered, tunedTo, size);
  checkScheme(effective(entered));
  return effective(entered);
}

/** Even steps across the shifts, where they are not already there. */
function shiftsBetween(shifts: number[]): number[] {
  const least = Math.min(...shifts);
  const step = (Math.max(...shifts) - least) / CURVE_STEPS;
  const even = range(1, step > 0 ? CURVE_STEPS : 0).map((place) => least + place * step);
  return even.filter((between) => shifts.every((shift) => Math.abs(shift - between) > step / 4));
}

/** Up to the 99.9th percentile, on a ladder that all schemes share. */
function pointsOf(distribution: Distribution): SchemeResults['distribution'] {
  const points: SchemeResults['distribution'] = [];
  ifInReach(() => {
    if (boundedArl(distribution) === LONGEST_ARL) return;
    for (let sample = 1, by = 0; by < 0.999 && sample < LONGEST_ARL;) {
      by = distribution.by(sample);
      points.push({ sample, at: distribution.at(sample), by });
      sample = sample < EVERY_SAMPLE_UP_TO ? sample + 1 : Math.round(sample * SAMPLE_GROWTH);
    }
  });
  return points;
}

function schemeResults(entered: Scheme, study: Study): SchemeResults {
  let problem: string | null = null;
  function noting<Value>(work: () => Value): Value | null {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      problem ??= error.message;
      return null;
    }
  }
  const scheme = noting(() => schemeToRun(entered, study));
  if (!scheme) {
    const table = study.shifts.map(() => null);
    return {
      scheme: entered,
      problem,
      table,
      curve: [],
      earlyAlarm: null,
      distribution: [],
      percentiles: [],
    };
  }
  const figuresAt = (shift: number, effort: Effort): RunLengthFigures =>
    figuresOf(runLength(scheme, shift, study, effort), shift);
  const forTable = new Effort(4 * SECONDS);
  const table = study.shifts.map((shift) => noting(() => figuresAt(shift, forTable)));
  const between = shiftsBetween(study.shifts).map((shift) =>
    problem ? null : ifInReach(() => figuresAt(shift, new Effort(A_MOMENT))),
  );
  const curve = [...table, ...between]
    .filter((figures) => figures !== null)
    .sort((a, b) => a.shift - b.shift);
  const earlyAlarm = noting(() =>
    runLength(scheme, 0, { ...study, steadyState: false }).by(study.firstSamples),
  );
  const whole = noting(() => runLength(scheme, study.distributionShift, study));
  const percentiles = whole ? figuresOf(whole, study.distributionShift).percentiles : [];
  return {
    scheme,
    problem,
    table,
    curve,
    earlyAlarm,
    distribution: whole ? pointsOf(whole) : [],
    percentiles,
  };
}

/** A scheme that cannot be worked out says why, and leaves the others standing. */
export function studyResults(study: Study): SchemeResults[] {
  return study.schemes.map((scheme) => schemeResults(scheme, study));
}
