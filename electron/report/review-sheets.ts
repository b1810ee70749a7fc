import { APP_VERSION } from '@shared/app-info';
import type { Review } from '@shared/results/review';
import { absenceText, findingsOf, reviewTable } from '@shared/wording/review-tables';
import { originText } from '@shared/wording/stage-summary';
import { csvText, xlsxBytes, type Cell } from '../files/sheet-files';

/** Every month has its row and every lot its total, whatever the period, so that a filter finds them all. */
function statisticsRows(review: Review): Cell[][] {
  const { columns } = reviewTable(review);
  const rows = review.charts.flatMap((chart): Cell[][] => {
    if (chart.lots.length === 0) {
      return [
        [chart.name, chart.unit, null, null, ...columns.map(() => null), null, null, absenceText(chart)],
      ];
    }
    return chart.lots.flatMap((lot) => {
      const tallies = [...lot.months, { ...lot.total, month: 'Total' }];
      return tallies.map((tally) => {
        const figures = columns.map(({ value }) => value({ lot, tally }));
        const origins = [originText(lot.targetOrigin), originText(lot.sigmaOrigin)];
        return [chart.name, chart.unit, lot.stage, tally.month, ...figures, ...origins, null];
      });
    });
  });
  const headings = columns.map(({ heading }) => heading);
  return [['Chart', 'Unit', 'Lot', 'Month', ...headings, 'Target from', 'Target SD from', 'Remark'], ...rows];
}

function signalRows({ charts }: Review): Cell[][] {
  const rows = charts.flatMap(({ name, signals }) =>
    signals.flatMap(({ subgroup, from, until, what, responses }) => {
      const answers = responses.map(({ cause, action, who, when }) => [cause, action, who, when]);
      const signal = [name, subgroup, from, until, what];
      return answers.length === 0 ? [signal] : answers.map((answer) => [...signal, ...answer]);
    }),
  );
  const headings = ['Chart', 'Subgroup', 'From', 'Until', 'Signal'];
  return [[...headings, 'Cause', 'Action', 'Acknowledged by', 'Acknowledged on'], ...rows];
}

/** The statistics at full precision. */
export function reviewCsv(review: Review): string {
  return csvText(statisticsRows(review));
}

export function reviewWorkbook(name: string, review: Review): Promise<Uint8Array> {
  const findings = findingsOf(review).map(({ chart, lot, text }) => [chart.name, lot.stage, text]);
  const voids = review.charts.flatMap((chart) =>
    chart.voids.map(({ at, value, reason }) => [chart.name, at, value, reason]),
  );
  const about = [
    ['Review of', name],
    ['Period', review.periodName],
    ['Figures', reviewTable(review).note],
    ['Made with', `Driftline ${APP_VERSION}`],
  ];
  return xlsxBytes([
    { name: 'Statistics', rows: statisticsRows(review) },
    { name: 'Standards', rows: [['Chart', 'Lot', 'To look at'], ...findings] },
    { name: 'Signals', rows: signalRows(review) },
    { name: 'Void results', rows: [['Chart', 'At', 'Result', 'Reason'], ...voids] },
    { name: 'About', rows: about },
  ]);
}
