import { counted } from '@shared/phrases';
import { isEmptyPeriod } from '@shared/results/period';
import type { ChartReview, Review, ReviewedSignal } from '@shared/results/review';
import type { Chart } from '@shared/schema/project';
import type { ReportSetup } from '@shared/schema/report';
import { findingsOf, lotName } from '@shared/wording/review-tables';
import { originsOf } from '@shared/wording/review-origins';
import { drawnPanels } from '@shared/scene/drawn-panels';
import type { Reviewed } from '../project/review/review-project';
import { cutNotice, MOST_FIGURES } from './allowance';
import { chartSvg } from './chart-svg';
import { html, Html, htmlDocument, htmlTable, type Content, type TableColumn } from './html';
import { letterhead, signatureLines, type Issue } from './letterhead';
import { contentSize } from './pagination';
import { clipped, momentText } from './paper-wording';
import { statisticsTable } from './review-statistics';

export interface ReviewPages extends Reviewed {
  name: string;
  setup: ReportSetup;
  issue: Issue;
}

const MOST_SIGNALS = 1000;
/** In CSS pixels. Six charts with one companion fill an upright page. */
const COMPACT = { main: 190, companion: 95, gap: 12, enlargement: 1.3 };

function findingsSection(review: Review): Content {
  const findings = findingsOf(review);
  if (findings.length === 0) return null;
  const items = findings.map(
    ({ chart, lot, text }) => html`<li><strong>${clipped(lotName(chart, lot), 200)}.</strong> ${text}</li>`,
  );
  return html`<h2>Standards to look at</h2>
    <ul>
      ${items}
    </ul>`;
}

function originsSection(review: Review): Content {
  const items = originsOf(review).map(
    ({ origin, lots }) => html`<li><strong>${origin}:</strong> ${lots}.</li>`,
  );
  if (items.length === 0) return null;
  return html`<h2>Where the targets and SDs came from</h2>
    <ul>
      ${items}
    </ul>`;
}

function responsesTo({ responses }: ReviewedSignal): Content {
  if (responses.length === 0) return html`<span class="muted">Not acknowledged</span>`;
  return responses.map(
    ({ cause, action, who, when }) =>
      html`<p>
        ${cause}${action && ` · Action: ${action}`} <span class="muted">(${who}, ${momentText(when)})</span>
      </p>`,
  );
}

function signalsSection(charts: ChartReview[]): Content {
  const total = charts.reduce((sum, { signals }) => sum + signals.length, 0);
  const mostEach = total > MOST_SIGNALS ? Math.ceil(MOST_SIGNALS / charts.length) : total;
  const rows = charts.flatMap(({ name, signals }) =>
    signals.slice(-mostEach).map((signal, place) => {
      const { from, until, what } = signal;
      return [place === 0 && name, clipped(from, 60), clipped(until, 60), what, responsesTo(signal)];
    }),
  );
  const columns: TableColumn[] = [
    { heading: 'Chart', kind: 'prose' },
    { heading: 'From', kind: 'unbroken' },
    { heading: 'Until', kind: 'unbroken' },
    { heading: 'Signal', kind: 'phrase' },
    { heading: 'Cause and action', kind: 'phrase' },
  ];
  return html`<h2>Signals and their causes</h2>
    ${cutNotice(rows.length, total, 'signal', 'The workbook has them all.')}
    ${total === 0 ? html`<p>None.</p>` : htmlTable(columns, rows, { dense: true })}`;
}

function voidsSection(charts: ChartReview[]): Content {
  const rows = charts.flatMap(({ name, voids }) =>
    voids.map(({ at, value, reason }) => [name, clipped(at, 60), value, reason]),
  );
  if (rows.length === 0) return null;
  const columns: TableColumn[] = [
    { heading: 'Chart', kind: 'prose' },
    { heading: 'At', kind: 'unbroken' },
    { heading: 'Result', kind: 'number' },
    { heading: 'Reason', kind: 'prose' },
  ];
  const shown = rows.slice(-MOST_SIGNALS);
  return html`<h2>Void results</h2>
    ${cutNotice(shown.length, rows.length, 'void result', 'The workbook has them all.')}
    ${htmlTable(columns, shown, { dense: true })}`;
}

/** Without what a small chart has no room for. Its caption names it. */
function compact(chart: Chart): Chart {
  const { title, legend } = chart.format;
  const format = {
    ...chart.format,
    title: { ...title, visible: false },
    legend: { ...legend, visible: false },
  };
  return { ...chart, format };
}

function chartsSection({ charts, setup }: ReviewPages): Content {
  const drawn = charts.filter(({ analysis }) => !isEmptyPeriod(analysis));
  if (drawn.length === 0) return null;
  const page = contentSize(setup.stationery.page);
  // Drawn larger and scaled down, so that the lettering shrinks with the chart.
  const width = (COMPACT.enlargement * (page.width - COMPACT.gap)) / 2;
  const shown = drawn.slice(-MOST_FIGURES).map(({ chart, analysis }) => {
    const height =
      COMPACT.enlargement * (COMPACT.main + COMPACT.companion * (drawnPanels(analysis).length - 1));
    return html`<figure>
      <figcaption><strong>${clipped(chart.name, 60)}</strong></figcaption>
      ${new Html(chartSvg(analysis, compact(chart), { width, height }))}
    </figure>`;
  });
  return html`<h2 class="new-page">Charts</h2>
    ${cutNotice(shown.length, drawn.length, 'chart', '')}
    <div class="compact-charts">${shown}</div>`;
}

/** The review as one page of HTML, which is printed, made into a PDF or exported as it is. */
export function reviewDocument(input: ReviewPages): string {
  const { name, review, setup, issue } = input;
  const { stationery } = setup;
  return htmlDocument([stationery.labName, name, review.periodName].filter(Boolean).join(' · '), [
    letterhead(stationery, 'Quality control review', issue),
    html`<h1>${name}: ${review.periodName}</h1>
      <p class="muted">${counted(review.charts.length, 'chart')}</p>
      <h2>Statistics</h2>`,
    statisticsTable(review),
    findingsSection(review),
    originsSection(review),
    signalsSection(review.charts),
    voidsSection(review.charts),
    setup.reviewCharts && chartsSection(input),
    signatureLines(setup.signatureLines),
  ]);
}
