import { figure, measured } from '../phrases';
import type { ChartReview, LotReview, Review, Tally } from '../results/review';
import { monthName } from './period-names';

/** One line of the statistics: a lot's month, or its total. */
export interface ReviewLine {
  chart: ChartReview;
  lot: LotReview;
  tally: Tally;
  /** "2026-03"; null for a total, and where the period lies in one month. */
  month: string | null;
  /** A total under the months that it adds up. */
  sumsUp: boolean;
  isFirstOfChart: boolean;
  isFirstOfLot: boolean;
}

export interface FigureColumn {
  heading: string;
  value: (line: Pick<ReviewLine, 'lot' | 'tally'>) => number | null;
  text: (value: number, line: ReviewLine) => string;
  /** The part of a misfit that marks it. */
  marks?: 'mean' | 'sd';
  /** Left out where no line has it. */
  optional?: boolean;
}

const inDataUnits = (value: number, { lot }: ReviewLine): string => measured(value, lot.sigma);
const spread = (value: number): string => figure(value, 3);
const givenSpread = (value: number): string => figure(value, 4);
const tenths = (value: number): string => value.toFixed(1).replace(/^-(?=0\.0$)/, '');
/** A balance's CV of 0.003% must not read as none. */
const percent = (value: number, { tally: { cv } }: ReviewLine): string =>
  cv !== null && Math.abs(cv) < 0.5 ? figure(value, 2) : tenths(value);

const FIGURE_COLUMNS: FigureColumn[] = [
  { heading: 'Target', value: ({ tally }) => tally.target, text: inDataUnits },
  { heading: 'Target SD', value: ({ lot }) => lot.sigma, text: givenSpread },
  { heading: 'n', value: ({ tally }) => tally.n, text: String },
  { heading: 'Mean', value: ({ tally }) => tally.mean, text: inDataUnits, marks: 'mean' },
  { heading: 'SD', value: ({ tally }) => tally.sd, text: spread, marks: 'sd' },
  { heading: 'CV %', value: ({ tally }) => tally.cv, text: percent },
  { heading: 'Bias %', value: ({ tally }) => tally.bias, text: percent },
  { heading: 'RMSD %', value: ({ tally }) => tally.rmsd, text: percent },
  { heading: 'Rejected runs', value: ({ tally }) => tally.rejectedRuns, text: String, optional: true },
  { heading: 'Sigma metric', value: ({ tally }) => tally.sigmaMetric, text: tenths, optional: true },
  { heading: 'U %', value: ({ tally }) => tally.uncertainty, text: percent, optional: true },
];

export const FIGURES_NOTE =
  'Of all results that are not void. RMSD is the root mean square deviation from the target.';
export const UNCERTAINTY_NOTE = 'U is the expanded uncertainty (k = 2).';

export function spansMonths({ charts }: Review): boolean {
  const months = charts.flatMap(({ lots }) => lots.flatMap((lot) => lot.months.map(({ month }) => month)));
  return new Set(months).size > 1;
}

export function linesOf(chart: ChartReview, byMonth: boolean): ReviewLine[] {
  return chart.lots.flatMap((lot, lotPlace) => {
    const months = byMonth ? lot.months.map((tally) => ({ tally, month: tally.month, sumsUp: false })) : [];
    const total = { tally: lot.total, month: null, sumsUp: months.length > 0 };
    const parts = months.length === 1 ? months : [...months, total];
    return parts.map((part, place) => ({
      ...part,
      chart,
      lot,
      isFirstOfChart: lotPlace === 0 && place === 0,
      isFirstOfLot: place === 0,
    }));
  });
}

/** The statistics as they are laid out on screen, on paper and on the command line. */
export interface ReviewTable {
  byMonth: boolean;
  hasLots: boolean;
  columns: FigureColumn[];
  /** A chart with no result in the period has no lines. */
  groups: { chart: ChartReview; lines: ReviewLine[] }[];
  note: string;
}

export function reviewTable(review: Review): ReviewTable {
  const byMonth = spansMonths(review);
  const groups = review.charts.map((chart) => ({ chart, lines: linesOf(chart, byMonth) }));
  const lines = groups.flatMap((group) => group.lines);
  const hasUncertainty = lines.some(({ tally }) => tally.uncertainty !== null);
  return {
    byMonth,
    hasLots: lines.some(({ lot }) => lot.stage !== ''),
    columns: FIGURE_COLUMNS.filter(
      ({ optional, value }) => !optional || lines.some((line) => value(line) !== null),
    ),
    groups,
    note: hasUncertainty ? `${FIGURES_NOTE} ${UNCERTAINTY_NOTE}` : FIGURES_NOTE,
  };
}

export function figureText(column: FigureColumn, line: ReviewLine): string {
  const value = column.value(line);
  return value === null ? '–' : column.text(value, line);
}

/** A misfit is of the lot's whole period, so it marks only the line that stands for that. */
export function isMisfit({ marks }: FigureColumn, { lot, tally }: ReviewLine): boolean {
  return marks !== undefined && tally.n === lot.total.n && lot.misfit?.[marks] === true;
}

export function monthText({ month, sumsUp }: ReviewLine): string {
  if (sumsUp) return 'Total';
  return month === null ? '' : monthName(month);
}

export function absenceText({ problem }: ChartReview): string {
  return problem ?? 'No results in this period.';
}

export function lotName({ name }: ChartReview, { stage }: LotReview): string {
  return stage === '' ? name : `${name} (${stage})`;
}

/** Something for the reviewer to decide. */
export interface Finding {
  chart: ChartReview;
  lot: LotReview;
  text: string;
}

function misfitText({ total, sigma, misfit, isReplaced, hasEnded }: LotReview): string {
  const distance = (total.mean - total.target) / sigma;
  const side = distance > 0 ? 'above' : 'below';
  const sd = total.sd ?? NaN;
  const ofMean =
    `The mean of ${measured(total.mean, sigma)} no longer fits the target of ${measured(total.target, sigma)}: ` +
    `it is ${tenths(Math.abs(distance))} SD ${side}.`;
  const ofSd = `The SD of ${spread(sd)} no longer fits the target SD of ${givenSpread(sigma)}: it is ${figure(sd / sigma, 2)} times that.`;
  const since = isReplaced && 'The lot has been given a new standard since.';
  return [misfit?.mean && ofMean, misfit?.sd && ofSd, since, hasEnded && 'The lot has ended.']
    .filter(Boolean)
    .join(' ');
}

export function findingsOf({ charts }: Review): Finding[] {
  return charts.flatMap((chart) =>
    chart.lots.flatMap((lot) => {
      if (lot.provisional) return { chart, lot, text: 'It has no target, so its bias is from its own mean.' };
      return lot.misfit ? { chart, lot, text: misfitText(lot) } : [];
    }),
  );
}
