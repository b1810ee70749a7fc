import { SIGNAL_LOWER, SIGNAL_UPPER, type LimitsPanel } from '@shared/results/analysis';
import { Refusal } from '@shared/refusal';
import { c4, d2, d3 } from '../numerics/chart-constants';
import type { Charted } from './charted';
import { TIE } from './tolerance';

type Series = Pick<LimitsPanel, 'value' | 'centre' | 'spread'>;

function gaps(count: number): Series {
  const series = (): Float64Array => new Float64Array(count).fill(NaN);
  return { value: series(), centre: series(), spread: series() };
}

function xbar({ points: { count, n, mean }, stages }: Charted): Series {
  const { centre, spread } = gaps(count);
  for (const { start, end, target, sigma } of stages) {
    centre.fill(target, start, end);
    for (let index = start; index < end; index++)
      if (n[index] > 0) spread[index] = sigma / Math.sqrt(n[index]);
  }
  return { value: mean, centre, spread };
}

function ewma({ points: { count, n, mean }, stages, restartAfter }: Charted): Series {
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
  return { value, centre, spread };
}

function withinSubgroups({ points: { count, n }, stages, spreads }: Charted, kind: 'range' | 'sd'): Series {
  const name = kind === 'range' ? 'range' : 'standard deviation';
  if (!n.some((size) => size > 1)) {
    throw new Refusal(
      `A ${name} chart needs subgroups of size 2 or more. For individuals, use the moving range chart.`,
    );
  }
  const value = spreads[kind]();
  if (!value) throw new Refusal(`A ${name} chart of summarised data needs a column of ${name}s.`);
  const { centre, spread } = gaps(count);
  for (const { start, end, sigma } of stages) {
    for (let index = start; index < end; index++) {
      const size = n[index];
      if (size < 2) continue;
      centre[index] = sigma * (kind === 'range' ? d2(size) : c4(size));
      spread[index] = sigma * (kind === 'range' ? d3(size) : Math.sqrt(1 - c4(size) ** 2));
    }
  }
  return { value, centre, spread };
}

function movingRange({ points: { count, n, mean, subgroup }, stages }: Charted): Series {
  if (n.some((size) => size > 1)) {
    throw new Refusal(
      'A moving range chart is for individuals. For subgroups of a larger size, use the range chart.',
    );
  }
  const { value, centre, spread } = gaps(count);
  for (const { start, end, sigma } of stages) {
    centre.fill(d2(2) * sigma, start, end);
    spread.fill(d3(2) * sigma, start, end);
    for (let index = start + 1; index < end; index++) {
      if (subgroup[index] === subgroup[index - 1] + 1) value[index] = Math.abs(mean[index] - mean[index - 1]);
    }
  }
  return { value, centre, spread };
}

const SERIES: Record<LimitsPanel['kind'], (charted: Charted) => Series> = {
  xbar,
  ewma,
  range: (charted) => withinSubgroups(charted, 'range'),
  sd: (charted) => withinSubgroups(charted, 'sd'),
  'moving-range': movingRange,
};

/** A chart of one statistic between limits L of its standard deviations from the centre. */
export function limitsChart(charted: Charted, kind: LimitsPanel['kind']): LimitsPanel {
  const { count, n, mean } = charted.points;
  const { width } = charted.stages[0].scheme;
  const { value, centre, spread } = SERIES[kind](charted);
  const floor = kind === 'xbar' || kind === 'ewma' ? -Infinity : 0;
  const lcl = new Float64Array(count);
  const ucl = new Float64Array(count);
  const signal = new Uint8Array(count);
  for (let index = 0; index < count; index++) {
    const reach = width * spread[index];
    lcl[index] = Math.max(floor, centre[index] - reach);
    ucl[index] = centre[index] + reach;
    if (n[index] === 0) continue;
    // A tie is judged against the distance to the limit, so that it does not widen with the level of
    // the data; the second term allows for the digits that a high level leaves to that distance.
    const tie = TIE * reach + 2 * Number.EPSILON * Math.abs(mean[index]);
    if (value[index] > ucl[index] + tie) signal[index] = SIGNAL_UPPER;
    else if (value[index] < lcl[index] - tie) signal[index] = SIGNAL_LOWER;
  }
  return { kind, inDataUnits: true, signal, value, centre, spread, lcl, ucl };
}
