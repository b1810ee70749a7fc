import type { Analysis } from '@shared/results/analysis';
import { inOwnUnits, stretchAt } from '@shared/results/own-units';
import type { Figures } from '@shared/results/review';
import type { ChartSettings } from '@shared/schema/chart-settings';
import type { LotValues } from '@shared/schema/targets';
import type { Table } from '@shared/table';
import { subgroupsOf } from '../charts/subgroups';

export interface Moments {
  n: number;
  mean: number;
  /** The sum of squared deviations from the mean; NaN where summarised data do not give it. */
  squares: number;
}

/** Each subgroup's standard deviation, for summarised data, which has no results to work it out from. */
export type SubgroupSds = Float64Array | null;

function squaresWithin({ points, observations }: Analysis, index: number, sds: SubgroupSds): number {
  if (points.n[index] === 1) return 0;
  if (observations.values.length === 0) return (points.n[index] - 1) * (sds?.[index] ?? NaN) ** 2;
  let squares = 0;
  for (let at = observations.start[index]; at < observations.start[index + 1]; at++) {
    squares += (observations.values[at] - points.mean[index]) ** 2;
  }
  return squares;
}

/** Of every result of these points, each of which has at least one. Two passes keep the digits of a small spread. */
export function momentsOf(analysis: Analysis, indices: number[], sds: SubgroupSds): Moments {
  const { points } = analysis;
  const origin = points.mean[indices[0]];
  let n = 0;
  let offsets = 0;
  for (const index of indices) {
    n += points.n[index];
    offsets += points.n[index] * (points.mean[index] - origin);
  }
  const mean = origin + offsets / n;
  let squares = 0;
  for (const index of indices) {
    squares += squaresWithin(analysis, index, sds) + points.n[index] * (points.mean[index] - mean) ** 2;
  }
  return { n, mean, squares };
}

/** Those of transformed results, as the mean and SD in the user's units that would be entered as their standard. */
export function ownMoments(analysis: Analysis, { n, mean, squares }: Moments): Moments {
  return { n, mean: inOwnUnits(analysis, mean), squares: squares * stretchAt(analysis, mean) ** 2 };
}

const orAbsent = (value: number): number | null => (Number.isFinite(value) ? value : null);

/** The root mean square deviation is RiliBÄK's, and the uncertainty Nordtest TR 537's for one reference material. */
export function figuresOf(
  { n, mean, squares }: Moments,
  target: number,
  { allowableError, uncertainty }: Pick<LotValues, 'allowableError' | 'uncertainty'>,
): Figures {
  const sd = Math.sqrt(squares / (n - 1));
  const cv = orAbsent((100 * sd) / mean) ?? NaN;
  const bias = (100 * (mean - target)) / target;
  const rmsd = (100 * Math.sqrt(squares / n + (mean - target) ** 2)) / target;
  const sigmaMetric = ((allowableError ?? NaN) - Math.abs(bias)) / cv;
  const expanded = 2 * Math.sqrt(cv ** 2 + bias ** 2 + cv ** 2 / n + (uncertainty ?? NaN) ** 2);
  return {
    n,
    mean,
    sd: orAbsent(sd),
    cv: orAbsent(cv),
    target,
    bias: orAbsent(bias),
    rmsd: orAbsent(rmsd),
    sigmaMetric: orAbsent(sigmaMetric),
    uncertainty: orAbsent(expanded),
  };
}

export function subgroupSds(table: Table, { data }: ChartSettings): SubgroupSds {
  return data.summary ? subgroupsOf(table, data).spreads.sd() : null;
}
