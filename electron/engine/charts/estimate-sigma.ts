import type { Points } from '@shared/results/analysis';
import { Refusal } from '@shared/refusal';
import type { Estimation } from '@shared/schema/chart-settings';
import type { SigmaMethod } from '@shared/schema/standards';
import { c4, d2 } from '../numerics/chart-constants';
import type { Baseline } from './baseline';
import type { Spreads } from '../panels/charted';

interface Data {
  points: Points;
  spreads: Spreads;
}

/** The method suits the data, but more results are needed. */
export class TooLittleForSigma extends Refusal {}

/** Why sigma cannot be estimated; the caller adds the stage. */
type Fail = (reason: string) => never;

function movingRange({ subgroup, mean }: Points, { indices }: Baseline): number {
  let sum = 0;
  let pairs = 0;
  for (let at = 1; at < indices.length; at++) {
    if (subgroup[indices[at]] !== subgroup[indices[at - 1]] + 1) continue;
    sum += Math.abs(mean[indices[at]] - mean[indices[at - 1]]);
    pairs++;
  }
  return sum / pairs / d2(2);
}

function meanUnbiased(spread: Float64Array, n: Int32Array, { indices }: Baseline, bias: typeof d2): number {
  let sum = 0;
  let count = 0;
  let size = 0;
  let factor = 1;
  for (let at = 0; at < indices.length; at++) {
    const index = indices[at];
    if (Number.isNaN(spread[index])) continue;
    if (n[index] !== size) factor = 1 / bias((size = n[index]));
    sum += spread[index] * factor;
    count++;
  }
  return sum / count;
}

function pooled(sd: Float64Array, n: Int32Array, { indices }: Baseline): number {
  let squares = 0;
  let freedom = 0;
  for (let at = 0; at < indices.length; at++) {
    const index = indices[at];
    if (Number.isNaN(sd[index])) continue;
    squares += (n[index] - 1) * sd[index] ** 2;
    freedom += n[index] - 1;
  }
  return Math.sqrt(squares / freedom);
}

/** The standard deviation of all results, from the squares within and between subgroups. NaN if it cannot be had. */
export function overallSd({ points: { n, mean }, spreads }: Data, baseline: Baseline): number {
  const sd = baseline.largestSize > 1 ? spreads.sd() : null;
  let squares = 0;
  for (let at = 0; at < baseline.indices.length; at++) {
    const index = baseline.indices[at];
    squares += n[index] * (mean[index] - baseline.mean) ** 2;
    if (n[index] > 1) squares += (n[index] - 1) * (sd?.[index] ?? NaN) ** 2;
  }
  return Math.sqrt(squares / (baseline.observations - 1));
}

function methodFor(
  asked: Estimation['sigmaMethod'],
  spreads: Spreads,
  baseline: Baseline,
  fail: Fail,
): SigmaMethod {
  if (asked === 'overall') return asked;
  if (baseline.largestSize === 1) {
    if (asked !== 'sd' && asked !== 'pooled') return 'moving-range';
    fail(
      `the ${asked} method needs subgroups of two or more, and these are individuals (size 1). Use the moving range`,
    );
  }
  if (asked === 'moving-range') {
    fail(
      'the moving-range method is for individuals, and these subgroups are of a larger size. Use range, sd or pooled',
    );
  }
  if (asked !== 'auto') return asked;
  if (baseline.smallestSize === baseline.largestSize) return spreads.range() ? 'range' : 'sd';
  return spreads.sd() ? 'pooled' : 'range';
}

function sigmaBy(method: SigmaMethod, data: Data, baseline: Baseline, fail: Fail): number {
  const { points, spreads } = data;
  if (method === 'moving-range') return movingRange(points, baseline);
  if (method === 'overall' && baseline.largestSize === 1) return overallSd(data, baseline);
  const spread = method === 'range' ? spreads.range() : spreads.sd();
  const needed = method === 'range' ? 'ranges' : 'standard deviations';
  if (!spread) fail(`the summarised data has no column of ${needed}. Choose one, or enter sigma`);
  if (method === 'overall') return overallSd(data, baseline);
  if (method === 'pooled') return pooled(spread, points.n, baseline);
  return meanUnbiased(spread, points.n, baseline, method === 'range' ? d2 : c4);
}

function tooFew(method: SigmaMethod, baseline: Baseline): string {
  if (baseline.observations < 2) return 'one result is too few, and at least two are needed';
  return method === 'moving-range'
    ? 'there are too few results, as the moving range needs at least two that are neighbours'
    : 'too few subgroups have their range or standard deviation filled in';
}

/** `where` is empty, or names the stage for a refusal: ` in stage "New lot"`. */
export function estimateSigma(
  data: Data,
  baseline: Baseline,
  asked: Estimation['sigmaMethod'],
  where: string,
): { sigma: number; method: SigmaMethod } {
  const fail: Fail = (reason) => {
    throw new Refusal(`Sigma cannot be estimated${where}: ${reason}.`);
  };
  const lack: Fail = (reason) => {
    throw new TooLittleForSigma(`Sigma cannot be estimated${where}: ${reason}.`);
  };
  const method = methodFor(asked, data.spreads, baseline, fail);
  const sigma = sigmaBy(method, data, baseline, fail);
  if (Number.isNaN(sigma)) lack(`${tooFew(method, baseline)}. Use more data, or enter sigma`);
  // Results that differ only in their last bit, as 0.1 + 0.2 and 0.3 do, do not vary.
  if (sigma <= Number.EPSILON * Math.abs(baseline.mean)) {
    const within = method !== 'overall' && method !== 'moving-range' ? ' within each subgroup' : '';
    lack(`the results${within} are identical, and with no variation it would be zero. Enter sigma instead`);
  }
  return { sigma, method };
}
