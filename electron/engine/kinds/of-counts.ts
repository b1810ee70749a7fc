import type { SchemeOf } from '@shared/kinds/kinds';
import { effective } from '@shared/kinds/schemes';
import { figure } from '@shared/phrases';
import { Refusal } from '@shared/refusal';
import { countSumRunLength, steadyCountSumRunLength } from '../chains/count-sums';
import type { CountSum } from '../chains/excursions';
import { IN_CONTROL, type Process } from '../chains/process';
import { memoryless } from '../chains/shewhart-charts';
import { binomialTable, negated, poissonTable, type CountTable } from '../numerics/count-table';
import { isBeyond } from '../numerics/tolerance';
import { ratioOf, type Charted } from '../panels/charted';
import { gaps, limitsChart, type LimitSeries } from '../panels/limits-charts';
import { SHEWHART_SEARCH, type KindNumerics } from './definition';
import { checkOneSided, oneSidedDetector, oneSidedMemory, oneSidedPanel } from './one-sided';

type Stated = Pick<SchemeOf<'c'>, 'rate' | 'sampleSize'>;
type CusumScheme = SchemeOf<'poisson' | 'binomial'>;
type ShewhartScheme = SchemeOf<'c' | 'u' | 'p' | 'np'>;

/** The distribution of a count. */
interface Law {
  check: (scheme: Stated & { detect?: number | null }) => void;
  table: (scheme: Stated, process: Process) => CountTable;
  standardError: (scheme: Stated) => number;
  /** The highest rate there can be. */
  most: number;
}

const POISSON: Law = {
  check() {},
  table: ({ rate, sampleSize }, process) => poissonTable(rate * process.rate * sampleSize),
  standardError: ({ rate, sampleSize }) => Math.sqrt(rate * sampleSize),
  most: Infinity,
};

const BINOMIAL: Law = {
  check({ rate, sampleSize, detect }) {
    const tooHigh = [rate, detect ?? 0].find((proportion) => proportion >= 1);
    if (tooHigh) throw new Refusal(`A proportion must be less than 1, not ${tooHigh}: 0.05 is 5%.`);
    if (!Number.isInteger(sampleSize))
      throw new Refusal(`The number tested must be whole, not ${sampleSize}.`);
  },
  table({ rate, sampleSize }, process) {
    const proportion = rate * process.rate;
    if (isBeyond(proportion, 1))
      throw new Refusal(`A proportion can be at most 1, not ${figure(proportion)}.`);
    return binomialTable(sampleSize, proportion);
  },
  standardError: ({ rate, sampleSize }) => Math.sqrt(rate * (1 - rate) * sampleSize),
  most: 1,
};

/** The steps in which h and L are searched. A count is whole, so the ARL jumps. */
const STEP = 0.01;
const LARGEST_H = 1e5;

/** The shift of the rate to this mean count, or to the nearest that there can be. */
function shiftTo(count: number, { rate, sampleSize }: Stated, { most }: Law): number {
  return Number(figure(Math.max(0, Math.min(most, count / sampleSize)), 3)) / rate - 1;
}

/** Each count less its own k, which is in proportion to its size. */
function excesses(charted: Charted): Float64Array {
  const { amount, size } = ratioOf(charted);
  const excess = new Float64Array(amount.length);
  for (const { start, end, scheme } of charted.stages) {
    const known = new Map([[scheme.sampleSize, scheme.k]]);
    for (let index = start; index < end; index++) {
      const sampleSize = size[index];
      const scaled = (scheme.k * sampleSize) / scheme.sampleSize;
      const k = known.get(sampleSize) ?? effective({ ...scheme, k: scaled, sampleSize }).k;
      known.set(sampleSize, k);
      excess[index] = amount[index] - k;
    }
  }
  return excess;
}

function countCusum(law: Law): KindNumerics<CusumScheme> {
  function sumOf(scheme: CusumScheme, process: Process): CountSum {
    const { k, h, sides } = scheme;
    const table = law.table(scheme, process);
    return sides === 'lower' ? { table: negated(table), k: -k, h } : { table, k, h };
  }
  const meanOf = ({ rate, sampleSize }: Stated): number => rate * sampleSize;
  return {
    check(scheme) {
      law.check(scheme);
      checkOneSided(scheme);
    },
    panel: (charted, { kind }) => oneSidedPanel(charted, kind, excesses(charted)),
    runLengths: {
      exact: (scheme, process, { steadyState }, effort) =>
        steadyState
          ? steadyCountSumRunLength(sumOf(scheme, process), sumOf(scheme, IN_CONTROL), effort)
          : countSumRunLength(sumOf(scheme, process), scheme.headStart, effort),
      designShift: (scheme) =>
        scheme.detect === null
          ? shiftTo(2 * scheme.k - meanOf(scheme), scheme, law)
          : scheme.detect / scheme.rate - 1,
      toDetect: (shift, _size, { rate }) => ({ detect: Number(figure(rate * (1 + shift), 12)) }),
      search: (scheme) => ({
        guess: 2 * law.standardError(scheme),
        least: scheme.headStart + STEP,
        most: LARGEST_H,
        step: STEP,
      }),
      simulated: {
        counts: law.table,
        detector: (scheme, _size, settled) => oneSidedDetector(scheme, settled, ({ z: count }) => count),
        memory: (scheme) => oneSidedMemory(scheme, meanOf(scheme), law.standardError(scheme)),
      },
    },
  };
}

function countSeries(charted: Charted, { most }: Law, plotsCounts: boolean): LimitSeries {
  const { amount, size } = ratioOf(charted);
  const { count, n, mean } = charted.points;
  const { centre, spread } = gaps(count);
  const ceiling = new Float64Array(count).fill(most);
  for (const { start, end, target, sigma } of charted.stages) {
    for (let index = start; index < end; index++) {
      if (n[index] === 0) continue;
      const scale = plotsCounts ? size[index] : 1;
      centre[index] = target * scale;
      spread[index] = (sigma / Math.sqrt(size[index])) * scale;
      ceiling[index] *= scale;
    }
  }
  return { value: plotsCounts ? amount : mean, centre, spread, floor: 0, ceiling };
}

function countShewhart(law: Law, plots: 'counts' | 'rates'): KindNumerics<ShewhartScheme> {
  function signalsAt(scheme: ShewhartScheme): (count: number) => boolean {
    if (scheme.laney)
      throw new Refusal(
        'With Laney’s correction the counts follow no known distribution, so there is no run length.',
      );
    const reach = scheme.width * law.standardError(scheme);
    return (count) => isBeyond(Math.abs(count - scheme.rate * scheme.sampleSize), reach);
  }
  return {
    check: ({ rate, sampleSize }) => law.check({ rate, sampleSize }),
    panel: (charted, { kind }) => limitsChart(charted, kind, countSeries(charted, law, plots === 'counts')),
    runLengths: {
      exact(scheme, process) {
        const signals = signalsAt(scheme);
        const { lowest, chances } = law.table(scheme, process);
        return memoryless(
          chances.reduce((sum, chance, place) => (signals(lowest + place) ? sum + chance : sum), 0),
        );
      },
      designShift: (scheme) =>
        shiftTo(scheme.rate * scheme.sampleSize + 2 * law.standardError(scheme), scheme, law),
      search: () => ({ ...SHEWHART_SEARCH, least: STEP, step: STEP }),
      simulated: {
        counts: law.table,
        detector(scheme) {
          const signals = signalsAt(scheme);
          return { reset() {}, signals: ({ z: count }) => signals(count) };
        },
      },
    },
  };
}

export const poisson = countCusum(POISSON);
export const binomial = countCusum(BINOMIAL);
export const c = countShewhart(POISSON, 'counts');
export const u = countShewhart(POISSON, 'rates');
export const np = countShewhart(BINOMIAL, 'counts');
export const p = countShewhart(BINOMIAL, 'rates');
