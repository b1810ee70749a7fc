import { KINDS, type SchemeOf } from '@shared/kinds/kinds';
import { OutOfReach } from '../chains/effort';
import { SCALE_SCORES, sumsRunLength } from '../chains/memory-charts';
import { memoryless, movingRangeRunLength, rangeOutside, sdOutside } from '../chains/shewhart-charts';
import { withinSubgroups, type Charted, type Spreads } from '../panels/charted';
import { limitsChart, movingRangeSeries, spreadSeries } from '../panels/limits-charts';
import { scaleScore, tabularCusum } from '../panels/tabular-cusum';
import { isBeyond } from '../numerics/tolerance';
import { OF_RANGE, OF_SD, type SpreadConstants } from '../numerics/chart-constants';
import { SHEWHART_SEARCH, type Detector, type KindNumerics, type Sample } from './definition';
import { scaleWarnings } from './scale-warnings';
import { checkSums, sumsDetector, sumsMemory, sumsSearch, type Tabular } from './tabular';

type Limits = [lower: number, upper: number];

const SIGMA_DOUBLES = 1;
const SIGMA_HALVES = -0.5;
const SHEWHART = { designShift: () => SIGMA_DOUBLES, search: () => SHEWHART_SEARCH };

/** In σ of one result, when that is `sd` times the chart's. */
function limitsOf({ centre, spread }: SpreadConstants, size: number, width: number, sd = 1): Limits {
  const reach = width * spread(size);
  return [Math.max(0, centre(size) - reach) / sd, (centre(size) + reach) / sd];
}

function outside([lower, upper]: Limits, valueOf: (sample: Sample) => number): Detector['signals'] {
  return (sample) => {
    const value = valueOf(sample);
    return isBeyond(value, upper) || isBeyond(lower, value);
  };
}

function ofSubgroups(
  measure: keyof Spreads,
  constants: SpreadConstants,
  chanceOutside: (size: number, ...limits: Limits) => number,
  valueOf: (sample: Sample) => number,
): KindNumerics<SchemeOf<'range' | 'sd'>> {
  return {
    panel: (charted, { kind }) =>
      limitsChart(charted, kind, spreadSeries(charted, withinSubgroups(charted, measure), constants)),
    runLengths: {
      ...SHEWHART,
      exact: ({ width }, { sd }, { size }) =>
        memoryless(chanceOutside(size, ...limitsOf(constants, size, width, sd))),
      simulated: {
        detector: ({ width }, size) => ({
          reset() {},
          signals: outside(limitsOf(constants, size, width), valueOf),
        }),
        needsResults: true,
      },
    },
  };
}

export const range = ofSubgroups('range', OF_RANGE, rangeOutside, ({ lowest, highest }) => highest - lowest);
export const sd = ofSubgroups('sd', OF_SD, sdOutside, (sample) => sample.sd);

function movingRangeDetector({ width }: SchemeOf<'moving-range'>): Detector {
  let previous = NaN;
  return {
    reset: () => void (previous = NaN),
    signals: outside(limitsOf(OF_RANGE, 2, width), ({ z }) => {
      const jump = Math.abs(z - previous);
      previous = z;
      return jump;
    }),
  };
}

export const movingRange: KindNumerics<SchemeOf<'moving-range'>> = {
  panel: (charted, { kind }) => limitsChart(charted, kind, movingRangeSeries(charted)),
  runLengths: {
    ...SHEWHART,
    exact({ width }, process, { steadyState }, effort) {
      if (steadyState)
        throw new OutOfReach(
          'The steady state of a moving-range chart has no formula here. Simulate it instead.',
        );
      return movingRangeRunLength(...limitsOf(OF_RANGE, 2, width, process.sd), effort);
    },
    simulated: { detector: movingRangeDetector },
  },
};

/** A chart of the mean that watches only for a fall does not mean that more spread is welcome. */
function watchingMoreSpread(charted: Charted): Charted {
  const stages = charted.stages.map((stage) =>
    stage.scheme.sides === 'lower'
      ? { ...stage, scheme: { ...stage.scheme, sides: 'upper' as const } }
      : stage,
  );
  return { ...charted, stages };
}

export const scale: KindNumerics<Tabular> = {
  check: checkSums,
  panel(charted, { kind, main }) {
    const watched = KINDS[main].watches === 'sigma' ? charted : watchingMoreSpread(charted);
    return tabularCusum(watched, kind, charted.points.z.map(scaleScore), false);
  },
  warnings: scaleWarnings,
  runLengths: {
    exact: (scheme, process, { steadyState }, effort) =>
      sumsRunLength(scheme, SCALE_SCORES, process, steadyState, effort),
    designShift: ({ sides }) => (sides === 'lower' ? SIGMA_HALVES : SIGMA_DOUBLES),
    search: sumsSearch,
    simulated: {
      detector: (scheme, _size, settled) => sumsDetector(scheme, settled, ({ z }) => scaleScore(z)),
      memory: sumsMemory,
    },
  },
};
