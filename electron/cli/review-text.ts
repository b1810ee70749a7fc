import type { Review } from '@shared/results/review';
import { originsOf } from '@shared/wording/review-origins';
import {
  absenceText,
  figureText,
  findingsOf,
  lotName,
  monthText,
  reviewTable,
} from '@shared/wording/review-tables';
import { printable, textTable } from './text-table';

function statisticsLines(review: Review): string[] {
  const { hasLots, byMonth, columns, groups, note } = reviewTable(review);
  const leading = (chart: string, lot: string, month: string): string[] => [
    chart,
    ...(hasLots ? [lot] : []),
    ...(byMonth ? [month] : []),
  ];
  const rows = groups.flatMap(({ chart, lines }) =>
    lines.map((line) => [
      ...leading(
        line.isFirstOfChart ? chart.name : '',
        line.isFirstOfLot ? line.lot.stage : '',
        monthText(line),
      ),
      ...columns.map((column) => figureText(column, line)),
    ]),
  );
  const headings = [...leading('Chart', 'Lot', 'Month'), ...columns.map(({ heading }) => heading)];
  const absences = groups.flatMap(({ chart, lines }) =>
    lines.length > 0 ? [] : `${chart.name}: ${absenceText(chart)}`,
  );
  return [...(rows.length > 0 ? [...textTable([headings, ...rows]), note] : []), ...absences];
}

function signalLines({ charts }: Review): string[] {
  const rows = charts.flatMap(({ name, signals }) =>
    signals.map(({ from, until, what, responses }) => {
      const causes = responses.map(({ cause }) => cause).join('; ');
      return [name, from, until, what, causes || 'Not acknowledged'];
    }),
  );
  return rows.length > 0
    ? textTable([['Chart', 'From', 'Until', 'Signal', 'Cause'], ...rows])
    : ['No signals.'];
}

export function reviewText(name: string, review: Review, advice: string[], warnings: string[]): string {
  const voids = review.charts.flatMap((chart) =>
    chart.voids.map(({ at, value, reason }) => `Void: ${chart.name}, ${at}, ${value}. ${reason}`),
  );
  const blocks = [
    [`Review of ${name}: ${review.periodName}`],
    statisticsLines(review),
    findingsOf(review).map(({ chart, lot, text }) => `${lotName(chart, lot)}: ${text}`),
    originsOf(review).map(({ origin, lots }) => `${origin}: ${lots}.`),
    signalLines(review),
    voids,
    advice.map((text) => `Advice: ${text}`),
    warnings.map((warning) => `Warning: ${warning}`),
  ];
  const paragraphs = blocks
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.map(printable).join('\n'));
  return `${paragraphs.join('\n\n')}\n`;
}
