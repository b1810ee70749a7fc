import type { SchemeOf } from '@shared/kinds/kinds';
import { Refusal } from '@shared/refusal';
import { ewmaRunLength, NORMAL_SCORES, sumsRunLength, widestEwma } from '../chains/memory-charts';
import { meanOutside, memoryless } from '../chains/shewhart-charts';
import { isBeyond } from '../numerics/tolerance';
import { ewmaSeries, limitsChart, meanSeries } from '../panels/limits-charts';
import { tabularCusum } from '../panels/tabular-cusum';
import { vMask } from '../panels/v-mask';
import { SHEWHART_SEARCH, type Detector, type KindNumerics } from './definition';
import { checkSums, PLAIN, sumsDetector, sumsMemory, sumsSearch, withSome, type Tabular } from './tabular';

export const cusum = {
  check: checkSums,
  panel: (charted, { kind, dataUnits }) => tabularCusum(charted, kind, charted.points.z, dataUnits),
  runLengths: {
    exact: (scheme, process, { steadyState }, effort) =>
      sumsRunLength(scheme, NORMAL_SCORES, process, steadyState, effort),
    designShift: ({ k, sides }, size) =>
      ((sides === 'lower' ? -1 : 1) * (k > 0 ? 2 * k : 1)) / Math.sqrt(size),
    toDetect(shift, size) {
      if (shift === 0) throw new Refusal('The shift to detect cannot be 0.');
      return { k: (Math.abs(shift) * Math.sqrt(size)) / 2 };
    },
    search: sumsSearch,
    simulated: {
      detector: (scheme, _size, settled) => sumsDetector(scheme, settled, ({ z }) => z),
      memory: sumsMemory,
      isPlainCusum: true,
    },
  },
} satisfies KindNumerics<Tabular>;

export const vmask: KindNumerics<SchemeOf<'vmask'>> = {
  panel: (charted, { kind, maskOrigin, dataUnits }) => vMask(charted, kind, maskOrigin, dataUnits),
  runLengths: withSome(cusum.runLengths, ({ k, h }) => ({ ...PLAIN, k, h })),
};

function ewmaDetector({ lambda, width, ewmaLimits }: SchemeOf<'ewma'>, settled: boolean): Detector {
  const now = { value: 0, variance: 0 };
  return {
    reset() {
      now.value = 0;
      now.variance = settled || ewmaLimits === 'asymptotic' ? lambda / (2 - lambda) : 0;
    },
    signals({ z }) {
      now.value = lambda * z + (1 - lambda) * now.value;
      now.variance = (1 - lambda) * (1 - lambda) * now.variance + lambda * lambda;
      return isBeyond(Math.abs(now.value), width * Math.sqrt(now.variance));
    },
  };
}

export const ewma: KindNumerics<SchemeOf<'ewma'>> = {
  panel: (charted, { kind }) => limitsChart(charted, kind, ewmaSeries(charted)),
  runLengths: {
    exact: (scheme, process, { steadyState }, effort) => ewmaRunLength(scheme, process, steadyState, effort),
    designShift: () => 1,
    search: ({ lambda }) => ({ ...SHEWHART_SEARCH, most: widestEwma(lambda) }),
    simulated: {
      detector: (scheme, _size, settled) => ewmaDetector(scheme, settled),
      memory: ({ lambda }) => 0.75 / lambda,
    },
  },
};

export function meanBeyond(limit: number): Detector {
  return { reset() {}, signals: ({ z }) => isBeyond(Math.abs(z), limit) };
}

export const xbar: KindNumerics<SchemeOf<'xbar'>> = {
  panel: (charted, { kind }) => limitsChart(charted, kind, meanSeries(charted)),
  runLengths: {
    exact: ({ width }, process) => memoryless(meanOutside(width, process)),
    designShift: () => 1,
    search: () => SHEWHART_SEARCH,
    simulated: { detector: ({ width }) => meanBeyond(width) },
  },
};
