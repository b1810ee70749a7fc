// Counts and relative ranges: each point is an amount out of a size, and its sigma follows from its target.
import { givenFields } from '@shared/kinds/schemes';
import { Refusal } from '@shared/refusal';
import { ratioOf, type Ratio } from '../panels/charted';
import { d2 } from '../numerics/chart-constants';
import type { Baseline } from './baseline';
import {
  baselineFor,
  borrowed,
  estimatedFrom,
  givenValue,
  isProvisional,
  refuseWithoutBaseline,
  type Sources,
  type StageValues,
  type Value,
} from './stage-values';
import type { Subgroups } from './subgroups';

export interface RatioLaw {
  /** Null where the totals are no use as an estimate. */
  estimate: (amount: number, size: number) => number | null;
  /** Of a point of size 1. It refuses a target that cannot be. */
  sigmaAt: (target: number, data: Subgroups) => number;
}

/** The data with each point's value the ratio. A point of no size is a gap. */
export function withRatio(data: Subgroups, ratio: Ratio): Subgroups {
  const n = data.points.n.map((results, index) => (ratio.size[index] > 0 ? results : 0));
  if (!n.some(Boolean))
    throw new Refusal(`There is nothing to chart in ${data.variable}: nothing was tested.`);
  for (const series of [ratio.amount, ratio.size])
    n.forEach((results, index) => results || (series[index] = NaN));
  const mean = ratio.amount.map((amount, index) => amount / ratio.size[index]);
  return { ...data, points: { ...data.points, n, mean }, ratio };
}

export function totalsOf({ amount, size }: Ratio, indices: Int32Array): [amount: number, size: number] {
  const totalOf = (series: Float64Array): number => indices.reduce((sum, index) => sum + series[index], 0);
  return [totalOf(amount), totalOf(size)];
}

/** Laney's σz, times the sigma that the target implies: from the moving ranges of the standardised points. */
export function sigmaFromNeighbours(data: Subgroups, indices: Int32Array, target: number): number {
  const { size } = ratioOf(data);
  const deviation = (index: number): number => (data.points.mean[index] - target) * Math.sqrt(size[index]);
  let ranges = 0;
  for (let at = 1; at < indices.length; at++)
    ranges += Math.abs(deviation(indices[at]) - deviation(indices[at - 1]));
  return ranges / (indices.length - 1) / d2(2);
}

function estimatedTarget(sources: Sources, baseline: Baseline, law: RatioLaw): Value | null {
  const value = law.estimate(...totalsOf(ratioOf(sources.data), baseline.indices));
  return value === null
    ? null
    : { value, origin: { from: 'estimated', ...estimatedFrom(baseline), method: 'mean' } };
}

/** Null until the points differ. */
function correctedSigma(sources: Sources, baseline: Baseline | null, target: number): Value | null {
  if (!baseline) return borrowed(sources, 'sigma');
  const value = sigmaFromNeighbours(sources.data, baseline.indices, target);
  return value > 0
    ? { value, origin: { from: 'estimated', ...estimatedFrom(baseline), method: 'moving-range' } }
    : null;
}

export function ratioValues(sources: Sources, law: RatioLaw): StageValues {
  const provisional = isProvisional(sources);
  const given = givenValue(sources, 'target');
  const baseline = baselineFor(sources, provisional && !given);
  const target =
    given ?? (baseline && estimatedTarget(sources, baseline, law)) ?? borrowed(sources, 'target');
  if (!target && baseline)
    throw new Refusal('The baseline does not vary, so it gives no limits. Enter the target.');
  if (!target) return refuseWithoutBaseline(sources, ['the target']);
  const implied: Value = { value: law.sigmaAt(target.value, sources.data), origin: { from: 'target' } };
  const corrects = givenFields(sources.settings).includes('sigma');
  const corrected = corrects
    ? (givenValue(sources, 'sigma') ?? correctedSigma(sources, baseline, target.value))
    : null;
  const sigma = corrected ?? implied;
  return {
    target: target.value,
    targetOrigin: target.origin,
    sigma: sigma.value,
    sigmaOrigin: sigma.origin,
    provisional,
  };
}

/** The middle one of the values above 0. */
export function usualOf(sizes: Float64Array | Int32Array): number {
  const sorted = sizes.filter((size) => size > 0).sort();
  return sorted[Math.floor((sorted.length - 1) / 2)];
}
