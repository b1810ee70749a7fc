import { SIGNAL_LOWER, SIGNAL_UPPER, type LimitsPanel } from '@shared/results/analysis';
import type { ChartKind } from '@shared/schema/scheme';
import { d2, d3, type SpreadConstants } from '../numerics/chart-constants';
import type { Charted, Drawn } from './charted';
import { TIE } from '../numerics/tolerance';

type Series = Pick<LimitsPanel, 'value' | 'centre' | 'spread'>;

/** A statistic, and the least and the most that it can be. */
export interface LimitSeries extends Series {
  floor: number;
  ceiling?: Float64Array;
}

export function gaps(count: number): Series {
  const series = (): Float64Array => new Float64Array(count).fill(NaN);
  return { value: series(), centre: series(), spread: series() };
}

export function meanSeries({ points: { count, n, mean }, stages }: Charted): LimitSeries {
  const { centre, spread } = gaps(count);
  for (const { start, end, target, sigma } of stages) {
    centre.fill(target, start, end);
    for (let index = start; index < end; index++)
      if (n[index] > 0) spread[index] = sigma / Math.sqrt(n[index]);
  }
  return { value: mean, centre, spread, floor: -Infinity };
}

export function ewmaSeries({ points: { count, n, mean }, stages, restartAfter }: Charted): LimitSeries {
  const { value, centre, spread } = gaps(count);
  for (const { start, end, target, sigma, scheme } of stages) {
    const { lambda } = scheme;
    centre.fill(target, start, end);
    // Kept as an offset from the target, and in units of σ², so that neither loses digits.
    let offset = 0;
    let variance = 0;
    for (let index = start; index < end; index++) {
      if (n[index] > 0) {
        offset = lambda * (mean[index] - target) + (1 - lambda) * offset;
        variance =
          scheme.ewmaLimits === 'exact'
            ? (1 - lambda) ** 2 * variance + lambda ** 2 / n[index]
            : lambda / (2 - lambda) / n[index];
      }
      value[index] = target + offset;
      spread[index] = sigma * Math.sqrt(variance);
      if (restartAfter[index]) offset = variance = 0;
    }
  }
  return { value, centre, spread, floor: -Infinity };
}

export function spreadSeries(
  { points: { count, n }, stages }: Charted,
  value: Float64Array,
  constants: SpreadConstants,
): LimitSeries {
  const { centre, spread } = gaps(count);
  for (const { start, end, sigma } of stages) {
    for (let index = start; index < end; index++) {
      const size = n[index];
      if (size < 2) continue;
      centre[index] = sigma * constants.centre(size);
      spread[index] = sigma * constants.spread(size);
    }
  }
  return { value, centre, spread, floor: 0 };
}

export function movingRangeSeries({ points: { count, mean, subgroup }, stages }: Charted): LimitSeries {
  const { value, centre, spread } = gaps(count);
  for (const { start, end, sigma } of stages) {
    centre.fill(d2(2) * sigma, start, end);
    spread.fill(d3(2) * sigma, start, end);
    for (let index = start + 1; index < end; index++) {
      if (subgroup[index] === subgroup[index - 1] + 1) value[index] = Math.abs(mean[index] - mean[index - 1]);
    }
  }
  return { value, centre, spread, floor: 0 };
}

/** A chart of one statistic between limits L of its standard deviations from the centre. */
export function limitsChart(charted: Charted, kind: ChartKind, series: LimitSeries): Drawn {
  const { count, n, mean } = charted.points;
  const { width } = charted.stages[0].scheme;
  const { value, centre, spread, floor, ceiling } = series;
  const lcl = new Float64Array(count);
  const ucl = new Float64Array(count);
  const signal = new Uint8Array(count);
  for (let index = 0; index < count; index++) {
    const reach = width * spread[index];
    lcl[index] = Math.max(floor, centre[index] - reach);
    ucl[index] = ceiling ? Math.min(ceiling[index], centre[index] + reach) : centre[index] + reach;
    if (n[index] === 0) continue;
    // A tie is judged against the distance to the limit, so that it does not widen with the level of
    // the data; the second term allows for the digits that a high level leaves to that distance.
    const tie = TIE * reach + 2 * Number.EPSILON * Math.abs(mean[index]);
    if (value[index] > ucl[index] + tie) signal[index] = SIGNAL_UPPER;
    else if (value[index] < lcl[index] - tie) signal[index] = SIGNAL_LOWER;
  }
  return { panel: { kind, inDataUnits: true, signal, value, centre, spread, lcl, ucl }, shifts: [] };
}
