import type { Analysis } from '@shared/results/analysis';
import { spanOf } from '@shared/results/period';
import { buildScene } from '@shared/scene/build-scene';
import type { Chart } from '@shared/schema/project';
import type { ReportSetup } from '@shared/schema/report';
import { drawnPanels } from '@shared/scene/drawn-panels';
import { sum } from 'd3-array';
import { headingHeight } from './chart-heading';
import { chartSvg } from './chart-svg';
import { html, Html } from './html';
import { contentSize } from './pagination';

/** In CSS pixels: the letterhead and a caption, with a line to spare. */
const AROUND_CHART = 106;
const CAPTION = 24;
const MAIN_PANEL = 250;
const COMPANION_PANEL = 165;
const LEAST_MAIN_PANEL = 130;
const LEAST_COMPANION_PANEL = 95;
/** A part of a split chart has its page to itself. */
const PART_ENLARGED = 1.6;

interface FigureSize {
  width: number;
  height: number;
  /** It does not fit under the heading. */
  hasOwnPage: boolean;
}

export function figureCount(analysis: Analysis, { subgroupsPerPage, sections }: ReportSetup): number {
  const { start, end } = spanOf(analysis);
  return sections.chart ? Math.ceil((end - start) / (subgroupsPerPage ?? end - start)) : 0;
}

/**
 * An upright page leaves room for the tables below; one on its side is given over to the chart. Stacked panels
 * are given the page: the whole of the next, if the heading leaves them too little of this one.
 */
function figureSize(analysis: Analysis, chart: Chart, setup: ReportSetup): FigureSize {
  const { page } = setup.stationery;
  const { width, height } = contentSize(page);
  const wholePage = height - CAPTION;
  const room = height - AROUND_CHART - headingHeight(analysis, chart, setup);
  const scene = buildScene(analysis, underHeading(chart), { width, height: wholePage, theme: 'light' });
  // Titles, legend and axis, which grow with the format's type sizes.
  const surround = wholePage - sum(scene.panels, ({ box }) => box.bottom - box.top);
  const companions = drawnPanels(analysis).length - 1;
  const upright = surround + MAIN_PANEL + COMPANION_PANEL * companions;
  const wanted = figureCount(analysis, setup) > 1 ? upright * PART_ENLARGED : upright;
  const least = surround + LEAST_MAIN_PANEL + LEAST_COMPANION_PANEL * companions;
  const hasOwnPage = room < least;
  const most = hasOwnPage ? wholePage : room;
  return { width, height: page.orientation === 'portrait' ? Math.min(wanted, most) : most, hasOwnPage };
}

/** The report's heading already says what an automatic title would. */
function underHeading(chart: Chart): Chart {
  const { title } = chart.format;
  return title.text ? chart : { ...chart, format: { ...chart.format, title: { ...title, visible: false } } };
}

/** The chart whole, or in parts that each have a page. */
export function chartFigures(
  analysis: Analysis,
  chart: Chart,
  setup: ReportSetup,
): { figures: Html[]; hasOwnPage: boolean } {
  const { subgroup } = analysis.points;
  const { start, end } = spanOf(analysis);
  const parts = figureCount(analysis, setup);
  if (parts === 0) return { figures: [], hasOwnPage: false };
  const { hasOwnPage, ...size } = figureSize(analysis, chart, setup);
  const first = hasOwnPage ? chart : underHeading(chart);
  if (parts === 1)
    return { figures: [html`<figure>${new Html(chartSvg(analysis, first, size))}</figure>`], hasOwnPage };
  const each = setup.subgroupsPerPage ?? end - start;
  const figures = Array.from({ length: parts }, (_, part) => {
    const range = { start: start + part * each, end: start + (part + 1) * each };
    const caption = `Part ${part + 1} of ${parts}: subgroups ${subgroup[range.start]}–${subgroup[Math.min(end, range.end) - 1]}`;
    return html`<figure class="${part > 0 ? 'new-page' : ''}">
      ${new Html(chartSvg(analysis, part > 0 ? chart : first, { ...size, range }))}
      <figcaption class="muted">${caption}</figcaption>
    </figure>`;
  });
  return { figures, hasOwnPage };
}
