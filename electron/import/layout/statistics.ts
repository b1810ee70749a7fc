import { deviation, extent, median, sum } from 'd3-array';
import { isFarFrom } from '../cells/figures';

const SPREADS = ['sd', 'populationSd', 'standardError', 'cv'] as const;
const STATISTICS = ['mean', 'count', 'min', 'max', 'median', ...SPREADS, 'variance', 'range', 'sum'] as const;
export type Statistic = (typeof STATISTICS)[number];

/** What the short labels mean that may also be the names of samples and people. */
const MEANINGS: Record<string, readonly Statistic[]> = {
  std: SPREADS,
  sd: SPREADS,
  s: SPREADS,
  cv: SPREADS,
  min: ['min'],
  max: ['max'],
  n: ['count'],
  mw: ['mean'],
  total: ['sum', 'count'],
};

export function mayMean(label: string, statistic: Statistic): boolean {
  return !Object.hasOwn(MEANINGS, label) || MEANINGS[label].includes(statistic);
}

/** The figures of one column: those of a set of results, and that of a row which may sum them up. */
export interface Claim {
  set: number[];
  stated: number;
  /** One in the last place of the set's figures, and of the stated one. */
  setStep: number;
  statedStep: number;
}

/** The chance of a result that is unlike the others and equals their number. */
const EXACT_COUNT = 5e-4;
/** How many statistics a figure is tried against besides the mean. */
const OTHER_LEVELS = 3;
const OTHER_FIGURES = 4;
/** A normal density is 1 / (2.5 σ) at its peak. */
const PEAK_WIDTH = 2.5;

/** For each statistic, the chance that a mere result would equal it so closely; NaN if it does not. */
function chancesOf({ set, stated, setStep, statedStep }: Claim): Record<Statistic, number> {
  const { length } = set;
  const total = sum(set);
  const mean = total / length;
  const sd = deviation(set) ?? 0;
  const [least = NaN, most = NaN] = extent(set);
  const amongResults = (tolerance: number): number => (2 * tolerance) / (PEAK_WIDTH * sd);
  const isFar = isFarFrom(stated, set);

  const level = (value: number, slack: number, tries: number): number => {
    const tolerance = 0.51 * Math.min(statedStep, setStep) + slack;
    return Math.abs(stated - value) <= tolerance ? tries * amongResults(tolerance) : NaN;
  };
  const figure = (value: number, slack: number): number => {
    const tolerance = 0.51 * statedStep + slack;
    if (!(Math.abs(stated - value) <= tolerance)) return NaN;
    return (
      OTHER_FIGURES *
      (isFar ? tolerance / (10 * Math.max(Math.abs(value), tolerance)) : amongResults(tolerance))
    );
  };
  // Instruments work from more digits than they print.
  const slack = (0.75 * setStep) / Math.sqrt(length);
  const count = isFar ? EXACT_COUNT : amongResults(setStep / 2);
  return {
    mean: level(mean, slack, 1),
    count: stated === length ? count : NaN,
    min: level(least, 0, OTHER_LEVELS),
    max: level(most, 0, OTHER_LEVELS),
    median: level(median(set) ?? NaN, 0, OTHER_LEVELS),
    sd: figure(sd, 1.4 * slack),
    populationSd: figure(sd * Math.sqrt(1 - 1 / length), 1.4 * slack),
    standardError: figure(sd / Math.sqrt(length), 1.4 * slack),
    cv: figure((100 * sd) / Math.abs(mean), (140 * slack) / Math.abs(mean)),
    variance: figure(sd * sd, 3 * sd * slack),
    range: figure(most - least, setStep),
    sum: figure(total, 0),
  };
}

export interface Restatement {
  statistic: Statistic;
  /** That a row of results would restate it as closely. */
  chance: number;
}

/**
 * The statistics of the set that a row restates in most of its columns, the most telling first.
 * Null if nothing can be told, because the set's figures are too few or all the same.
 */
export function restatements(claims: Claim[]): Restatement[] | null {
  const telling = claims.filter(
    ({ set, stated }) => !Number.isNaN(stated) && set.some((each) => each !== set[0]),
  );
  if (telling.length === 0) return null;
  const byColumn = telling.map(chancesOf);
  const found = STATISTICS.flatMap((statistic) => {
    const matches = byColumn.map((column) => column[statistic]).filter((chance) => !Number.isNaN(chance));
    if (matches.length <= telling.length / 2) return [];
    return { statistic, chance: matches.reduce((product, chance) => product * Math.min(1, chance), 1) };
  });
  return found.sort((a, b) => a.chance - b.chance);
}
