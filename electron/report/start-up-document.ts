import type { StartUpComparison } from '@shared/results/start-up';
import { LIMIT_NAMES } from '@shared/wording/run-length-wording';
import type { Chart } from '@shared/schema/project';
import type { Stationery } from '@shared/schema/report';
import { bareChart, startUpText } from '@shared/wording/start-up-panels';
import { figure } from '@shared/phrases';
import { chartSvg } from './chart-svg';
import { html, Html, htmlDocument } from './html';
import { letterhead, type Issue } from './letterhead';
import { contentSize } from './pagination';

/** In CSS pixels: the letterhead and title, and the heading of each panel. */
const ABOVE_PANELS = 130;
const ABOVE_EACH = 28;

/** The four panels, one under another on an upright page and two to a page on its side. */
export function startUpDocument(
  chart: Chart,
  { arl0, panels }: StartUpComparison,
  stationery: Stationery,
  issue: Issue,
): string {
  const page = contentSize(stationery.page);
  const onPage = stationery.page.orientation === 'portrait' ? 4 : 2;
  const size = { width: page.width, height: Math.floor((page.height - ABOVE_PANELS) / onPage) - ABOVE_EACH };
  const title = `Start-up limits on ${chart.name}`;
  return htmlDocument(title, [
    letterhead(stationery, 'Comparison of start-up limits', issue),
    html`<h1>${title}</h1>
      <p class="muted">Each h is set for an in-control ARL of ${figure(arl0, 4)}.</p>`,
    panels.map(
      (panel) =>
        html`<div class="together">
          <p><strong>${LIMIT_NAMES[panel.limits]}.</strong> ${startUpText(panel)}</p>
          ${'analysis' in panel && html`<figure>${new Html(chartSvg(panel.analysis, bareChart(chart), size))}</figure>`}
        </div>`,
    ),
  ]);
}
