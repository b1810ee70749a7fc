import { SIGNAL_LOWER, SIGNAL_UPPER, type Shift, type Side, type Stage } from '@shared/results/analysis';
import type { ChartKind, Scheme } from '@shared/schema/scheme';
import type { Charted, Drawn } from './charted';
import { standardError } from './standard-error';
import { hasConstantLimits, limitFactor } from './start-up-limits';
import { isBeyond, TIE } from '../numerics/tolerance';

/** What both sides read and write, in standard errors. */
interface Shared {
  charted: Charted;
  scores: Float64Array;
  limit: Float64Array;
  signal: Uint8Array;
  shifts: Shift[];
}

interface SideSeries {
  sum: Float64Array;
  run: Int32Array;
}

/** What a side's sum returns to after it signals at time t, under a scheme that restarts. */
function restartValue(scheme: Scheme, t: number): number {
  if (scheme.restart === 'zero') return 0;
  return scheme.headStart > 0 ? scheme.headStart : (scheme.h * limitFactor(scheme)(t + 1)) / 2;
}

/** Hawkins's transform: nearly standard normal in control, and rising with the spread. */
export function scaleScore(z: number): number {
  return (Math.sqrt(Math.abs(z)) - 0.822) / 0.349;
}

function limitsOf({ points, stages }: Charted): Float64Array {
  const limit = new Float64Array(points.count);
  for (const { start, end, scheme } of stages) {
    limit.fill(scheme.h, start, end);
    if (hasConstantLimits(scheme)) continue;
    const factor = limitFactor(scheme);
    for (let index = start, t = 0; index < end; index++) {
      if (points.n[index] > 0) t++;
      limit[index] *= factor(Math.max(t, 1));
    }
  }
  return limit;
}

/** The shift of the `length` points with results that end at a signal. */
function shiftAt({ points, ratio }: Charted, side: Side, signalIndex: number, length: number): Shift {
  const { n, mean, subgroup } = points;
  const weights = ratio?.size ?? n;
  let index = signalIndex + 1;
  let results = 0;
  let offsets = 0;
  for (let left = length; left > 0;) {
    if (n[--index] === 0) continue;
    results += weights[index];
    offsets += weights[index] * (mean[index] - mean[signalIndex]);
    left--;
  }
  const newMean = mean[signalIndex] + offsets / results;
  return { side, signalAt: subgroup[signalIndex], startedAt: subgroup[index], newMean };
}

function accumulate(shared: Shared, { start, end, scheme }: Stage, side: Side, series: SideSeries): void {
  const { charted, scores, limit, signal } = shared;
  const { restartAfter } = charted;
  const { n } = charted.points;
  const { k, headStart } = scheme;
  const sign = side === 'upper' ? 1 : -1;
  const bit = side === 'upper' ? SIGNAL_UPPER : SIGNAL_LOWER;
  const { sum: sums, run: runs } = series;
  const restarts = scheme.restart !== 'none';
  // The unary plus keeps V8 from holding the sum as a boxed number.
  let sum = +headStart;
  let run = 0;
  let hasSignalled = 0;
  for (let index = start, t = 0; index < end; index++) {
    let signals = false;
    if (n[index] > 0) {
      t++;
      const next = sum + (sign * scores[index] - k);
      // max(0, next) by arithmetic: in control, a branch on its sign is a coin toss that the processor mispredicts.
      sum = Math.abs(next) < TIE ? 0 : 0.5 * (next + Math.abs(next));
      const isAway = +(sum > 0);
      run = (run + 1) & -isAway;
      hasSignalled &= isAway;
      signals = isBeyond(sum, limit[index]);
    }
    // Adding 0 turns −0 into 0.
    sums[index] = sign * sum + 0;
    runs[index] = run;
    if (signals) {
      signal[index] |= bit;
      if (!hasSignalled) shared.shifts.push(shiftAt(charted, side, index, run));
      hasSignalled = 1;
    }
    if (restartAfter[index] || (signals && restarts)) {
      sum = +(restartAfter[index] ? headStart : restartValue(scheme, t));
      run = 0;
      hasSignalled = 0;
    }
  }
}

function sideSeries(shared: Shared, side: Side): SideSeries | null {
  const { points, stages } = shared.charted;
  const { sides } = stages[0].scheme;
  if (sides !== 'both' && sides !== side) return null;
  const series = { sum: new Float64Array(points.count), run: new Int32Array(points.count) };
  for (const stage of stages) accumulate(shared, stage, side, series);
  return series;
}

/** Multiplies a series in standard errors by each stage's σ/√n. */
export function toDataUnits(series: Float64Array, stages: Stage[]): void {
  for (const stage of stages) {
    const unit = standardError(stage);
    for (let index = stage.start; index < stage.end; index++) series[index] *= unit;
  }
}

export function tabularCusum(
  charted: Charted,
  kind: ChartKind,
  scores: Float64Array,
  inDataUnits: boolean,
): Drawn {
  const { points, stages } = charted;
  const limit = limitsOf(charted);
  const shared: Shared = { charted, scores, limit, signal: new Uint8Array(points.count), shifts: [] };
  const upper = sideSeries(shared, 'upper');
  const lower = sideSeries(shared, 'lower');
  if (inDataUnits)
    for (const series of [limit, upper?.sum, lower?.sum]) if (series) toDataUnits(series, stages);
  return {
    panel: {
      kind,
      inDataUnits,
      signal: shared.signal,
      limit,
      upper: upper?.sum ?? null,
      lower: lower?.sum ?? null,
      upperRun: upper?.run ?? null,
      lowerRun: lower?.run ?? null,
    },
    shifts: shared.shifts.sort((a, b) => a.signalAt - b.signalAt),
  };
}
