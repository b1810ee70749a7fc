import type { ChartReview, Review } from '@shared/results/review';
import { absenceText, figureText, isMisfit, monthText, reviewTable } from '@shared/wording/review-tables';
import type { ReviewLine, ReviewTable } from '@shared/wording/review-tables';
import { html, type Content } from './html';
import { clipped } from './paper-wording';

function chartCell({ name, unit }: ChartReview): Content {
  return [clipped(name, 200), unit && html` <span class="muted unbroken">(${clipped(unit, 24)})</span>`];
}

function lineRow({ hasLots, byMonth, columns }: ReviewTable, line: ReviewLine, lineCount: number): Content {
  const figures = columns.map(
    (column) =>
      html`<td class="number ${isMisfit(column, line) ? 'misfit' : ''}">${figureText(column, line)}</td>`,
  );
  return html`<tr class="${line.sumsUp ? 'total' : ''}">
    ${line.isFirstOfChart && html`<td class="prose" rowspan="${lineCount}">${chartCell(line.chart)}</td>`}
    ${hasLots && html`<td class="inner">${line.isFirstOfLot && clipped(line.lot.stage, 40)}</td>`}
    ${byMonth && html`<td class="inner unbroken">${monthText(line)}</td>`} ${figures}
  </tr>`;
}

/** A line for each chart and lot, and for each month where the period has several. */
export function statisticsTable(review: Review): Content {
  const table = reviewTable(review);
  const { hasLots, byMonth, columns, groups, note } = table;
  const width = Number(hasLots) + Number(byMonth) + columns.length;
  const bodies = groups.map(({ chart, lines }) => {
    const absence = html`<tr>
      <td class="prose">${chartCell(chart)}</td>
      <td class="muted prose" colspan="${width}">${absenceText(chart)}</td>
    </tr>`;
    const rows = lines.map((line) => lineRow(table, line, lines.length));
    return html`<tbody>
      ${rows.length > 0 ? rows : absence}
    </tbody>`;
  });
  return html`<table class="dense statistics">
      <thead>
        <tr>
          <th>Chart</th>
          ${hasLots && html`<th>Lot</th>`} ${byMonth && html`<th>Month</th>`}
          ${columns.map(({ heading }) => html`<th class="number">${heading}</th>`)}
        </tr>
      </thead>
      ${bodies}
    </table>
    <p class="muted">${note}</p>`;
}
