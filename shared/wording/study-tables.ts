import { hasUnstableMean } from './run-length-caveats';
import { arlText, chanceText, lengthText, rateScale, samplesText, schemeName } from './run-length-wording';
import { MEDIAN, type RunLengthFigures, type SchemeResults } from '../results/run-lengths';
import { PERCENTILES, type SimulationRecord } from '../schema/study';
import { figure, grouped } from '../phrases';

/** A table in words, the same on screen and on paper. The first `textColumns` are not numbers. */
export interface WordedTable {
  headings: string[];
  rows: string[][];
  textColumns: number;
}

export const MEASURES = {
  arl: { name: 'ARL', meaning: 'average run length', of: ({ arl }: RunLengthFigures) => arl },
  mdrl: {
    name: 'MDRL',
    meaning: 'median run length',
    of: ({ percentiles }: RunLengthFigures) => percentiles[MEDIAN],
  },
  sdrl: {
    name: 'SDRL',
    meaning: 'standard deviation of the run length',
    of: ({ sdrl }: RunLengthFigures) => sdrl,
  },
};
export type Measure = keyof typeof MEASURES;

/** Schemes are lettered, so that tables and curves can name them briefly. */
export const letterOf = (place: number): string => String.fromCharCode('A'.charCodeAt(0) + place);

function measureText(measure: Measure, figures: RunLengthFigures | null): string {
  if (!figures) return '–';
  if (measure === 'arl') return arlText(figures);
  return (measure === 'mdrl' ? samplesText : lengthText)(MEASURES[measure].of(figures));
}

export function measureTable(
  measure: Measure,
  shifts: number[],
  results: SchemeResults[],
  names = results.map((_, place) => letterOf(place)),
): WordedTable {
  const rates = rateScale(results.map(({ scheme }) => scheme));
  return {
    headings: [rates?.name ?? 'Shift', ...names],
    rows: shifts.map((shift, row) => [
      rates ? figure(rates.at(shift), 4) : figure(shift),
      ...results.map(({ table }) => measureText(measure, table[row])),
    ]),
    textColumns: 0,
  };
}

/** The percentiles of each scheme at the shift whose distribution is shown. */
export function percentileTable(results: SchemeResults[]): WordedTable {
  return {
    headings: ['Signalled', ...results.map((_, place) => letterOf(place))],
    rows: PERCENTILES.map((percent, row) => [
      `${percent}%`,
      ...results.map(({ percentiles }) => samplesText(percentiles.at(row) ?? null)),
    ]),
    textColumns: 0,
  };
}

export const earlyAlarmHeading = (firstSamples: number): string => `False alarm in the first ${firstSamples}`;

export function earlyAlarmText({ earlyAlarm, curve }: SchemeResults): string {
  return (curve.at(0)?.method === 'approximate' ? '≈ ' : '') + chanceText(earlyAlarm);
}

/** What a reader must know before trusting the figures. */
export function cautions(results: SchemeResults[]): string[] {
  return results.flatMap(({ problem, table }, place) => {
    const approximate = table.some((figures) => figures?.method === 'approximate');
    const caution =
      problem ??
      (approximate && 'The formulas are only approximate for this scheme. A simulation can check them.');
    return caution ? [`${letterOf(place)}: ${caution}`] : [];
  });
}

/** The median comes first where the mean is unstable. */
export function simulationTable({
  plan: { schemes, shifts, simulation },
  cells,
}: SimulationRecord): WordedTable {
  const percentile = (percentiles: number[] | undefined, percent: 5 | 50 | 95): string =>
    samplesText(percentiles?.[PERCENTILES.indexOf(percent)] ?? null);
  const isUnstable = hasUnstableMean(simulation);
  const ordered = (ofMean: string[], ofMedian: string[]): string[] =>
    isUnstable ? [...ofMedian, ...ofMean] : [...ofMean, ...ofMedian];
  const meanHeadings = [isUnstable ? 'ARL (unstable)' : 'ARL', 'Standard error', 'Exact ARL', 'SDRL'];
  return {
    headings: ['Scheme', 'Shift', ...ordered(meanHeadings, ['MDRL', '5%', '95%']), 'Runs'],
    rows: cells.slice(0, schemes.length * shifts.length).map(({ estimate, formula }, place) => [
      schemeName(schemes[Math.floor(place / shifts.length)]),
      figure(shifts[place % shifts.length]),
      ...ordered(
        [
          lengthText(estimate?.arl ?? null),
          figure(estimate?.standardError ?? NaN, 2),
          formula ? arlText(formula) : '–',
          lengthText(estimate?.sdrl ?? null),
        ],
        ([50, 5, 95] as const).map((percent) => percentile(estimate?.percentiles, percent)),
      ),
      grouped(estimate?.runs ?? 0),
    ]),
    textColumns: 1,
  };
}
