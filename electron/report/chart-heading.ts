import type { Analysis } from '@shared/results/analysis';
import { readableLabel } from '@shared/wording/point-names';
import { wrapped } from '@shared/scene/text';
import type { Chart } from '@shared/schema/project';
import type { ReportSetup } from '@shared/schema/report';
import { panelName } from '@shared/results/signals';
import { verdictOf } from '@shared/wording/verdict';
import { counted } from '@shared/phrases';
import { spanOf } from '@shared/results/period';
import { shownPeriodName } from '@shared/wording/period-names';
import { html, type Content } from './html';
import { contentSize } from './pagination';
import { clipped } from './paper-wording';

/** In CSS pixels, as paper.css sets them. */
const NAME = { size: 20, line: 24, bold: true };
const BODY = { size: 11.4, line: 15.3, bold: false };
const VERDICT_FRAME = { width: 27, height: 49 };
const MOST_LINES = 8;

/** "CUSUM chart of Weight (g)", "150 subgroups of 5", "6 Jan 2025 to 4 Jun 2025" */
function description(analysis: Analysis): string[] {
  const { variable, unit, points, stages, panels } = analysis;
  const size = stages.every((stage) => stage.size === stages[0].size) ? stages[0].size : null;
  const { start, end } = spanOf(analysis);
  const amount =
    size === 1
      ? counted(end - start, 'result')
      : counted(end - start, 'subgroup') + (size ? ` of ${size}` : '');
  const ends = [start, end - 1].map((index) => readableLabel(points, index));
  const period = points.labels?.type === 'date' && ends.every(Boolean) ? [ends.join(' to ')] : [];
  const subject = `${panelName(analysis, panels[0].kind)} chart of ${clipped(variable, 200)}${unit ? ` (${unit})` : ''}`;
  const shown = shownPeriodName(analysis);
  return [subject, ...(shown ? [`Period: ${shown}`] : []), amount, ...period];
}

function verdictBox(analysis: Analysis, chart: Chart): Content {
  const { tone, headline, details } = verdictOf(analysis, chart.acknowledgements);
  return html`<div class="verdict tone-${tone}">
    <strong>${headline}</strong>
    <p>${details.join(' ')}</p>
  </div>`;
}

/** What stands above a chart: its name, what it is of, and the verdict. */
export function chartHeading(analysis: Analysis, chart: Chart, { sections }: ReportSetup): Content {
  const [subject, ...facts] = description(analysis);
  return [
    html`<h1>${chart.name}</h1>
      <p class="muted">${subject}${facts.map((fact) => html` · <span class="unbroken">${fact}</span>`)}</p>`,
    sections.verdict && verdictBox(analysis, chart),
  ];
}

function textHeight(text: string, { size, line, bold }: typeof BODY, room: number): number {
  return (
    line * wrapped(text, { font: 'inter', size, bold, italic: false, colour: '' }, room, MOST_LINES).length
  );
}

/** An estimate, since the chart is drawn to fit the rest of the page before the page is laid out. */
export function headingHeight(
  analysis: Analysis,
  { name, acknowledgements }: Chart,
  { sections, stationery }: ReportSetup,
): number {
  const { width } = contentSize(stationery.page);
  const details = verdictOf(analysis, acknowledgements).details.join(' ');
  const verdict = VERDICT_FRAME.height + textHeight(details, BODY, width - VERDICT_FRAME.width);
  return (
    textHeight(name, NAME, width) +
    textHeight(description(analysis).join(' · '), BODY, width) +
    (sections.verdict ? verdict : 0)
  );
}
