import { max } from 'd3-array';
import { WARNING_SIGMAS } from '../kinds/definition';
import { allows } from '../kinds/kinds';
import type { Analysis } from '../results/analysis';
import type { Chart } from '../schema/project';
import { drawnPanels } from './drawn-panels';
import { grown, yAt } from './geometry';
import { LabelSpace } from './label-space';
import type { Theme } from './palette';
import { contentOf, valuesOf, type PanelContent } from './panel/content';
import { panelMarks } from './panel/draw-panel';
import { captionsOf, MARGIN_GAP, marginLabels } from './panel/guide-labels';
import { Sheet, type Drawing } from './panel/sheet';
import { Pen } from './pen';
import type { Box, Mark, Scene, View } from './scene';
import { groupAxis, groupAxisMarks, groupTicks } from './surround/group-axis';
import { headingMarks, headingText } from './surround/headings';
import { legendMarks } from './surround/legend';
import { stageNameMarks, stageNamesHeight } from './surround/stage-names';
import { AUTOMATIC_SCALE, valueAxisMarks, valueAxisWidth, valueScale } from './surround/value-axis';
import { textWidth } from './text';
import { wholeView } from './view';

export interface SceneOptions {
  width: number;
  height: number;
  theme: Theme;
  /** The whole chart if absent. */
  view?: View | null;
  /** The value axes suit the whole series, not just the view, so that pages can be compared. */
  wholeScale?: boolean;
  /** Pixels kept free at the right of the title, for the window's tools. */
  toolsWidth?: number;
}

const PADDING = { across: 12, down: 8 };
const PANEL_GAP = 14;
const LEAST_PANEL = 16;
/** How many times as tall as a companion the main panel is. */
const MAIN_WEIGHT = 1.5;

/** The top and bottom of each panel. Edges lie in the middle of a pixel, where a hairline is sharp. */
function stacked(count: number, top: number, bottom: number): Pick<Box, 'top' | 'bottom'>[] {
  const unit = Math.max(LEAST_PANEL, (bottom - top - PANEL_GAP * (count - 1)) / (count - 1 + MAIN_WEIGHT));
  return Array.from({ length: count }, (_, place) => {
    const end = top + (MAIN_WEIGHT + place) * unit + place * PANEL_GAP;
    return { top: Math.floor(place === 0 ? top : end - unit) + 0.5, bottom: Math.floor(end) + 0.5 };
  });
}

function marginWidth(drawing: Drawing, contents: PanelContent[], room: Box): number {
  const style = drawing.pen.style('lineLabels');
  const captions = contents.flatMap((content) => captionsOf(drawing, content));
  const widest = max(captions, ({ text }) => textWidth(text, style)) ?? 0;
  return Math.min(Math.ceil(widest), (room.right - room.left) / 3);
}

/** The panels and their axes, filling the room. `scaled` is what their value axes must reach. */
function plotted(
  drawing: Drawing,
  contents: PanelContent[],
  scaled: PanelContent[],
  room: Box,
  { width, height }: SceneOptions,
): Pick<Scene, 'plot' | 'panels' | 'marks'> {
  const { pen } = drawing;
  const { valueAxis } = pen.format;
  const axis = groupAxis(drawing, room.bottom - room.top);
  const rows = stacked(
    contents.length,
    room.top + PADDING.down + stageNamesHeight(drawing),
    room.bottom - axis.height,
  );
  const scales = rows.map(({ top, bottom }, place) =>
    valueScale(
      valuesOf(scaled[place]),
      place === 0 ? valueAxis : AUTOMATIC_SCALE,
      bottom - top,
      valueAxis.size,
    ),
  );
  const margin = marginWidth(drawing, contents, room);
  const left = Math.ceil(room.left + valueAxisWidth(scales, valueAxis.titled, pen.style('valueAxis'))) + 0.5;
  const right = Math.max(left + LEAST_PANEL, Math.floor(room.right - margin - MARGIN_GAP) - 0.5);
  const plot = { left, right, top: rows[0].top, bottom: rows[rows.length - 1].bottom };
  const ticks = groupTicks(drawing, axis, plot);
  const space = new LabelSpace(width, height);
  const marks: Mark[][] = [
    groupAxisMarks(drawing, axis, ticks, plot, room.right + PADDING.across),
    stageNameMarks(drawing, plot),
  ];
  let lowestNumber = -Infinity;
  const panels = contents.map((content, place) => {
    const scale = scales[place];
    const frame = {
      box: { left, right, ...rows[place] },
      min: scale.min,
      max: scale.max,
      series: content.traces,
    };
    const sheet = new Sheet(drawing, content, frame);
    marks.push(
      panelMarks(
        sheet,
        space,
        scale.ticks.map(({ value }) => value),
        ticks,
      ),
      valueAxisMarks(sheet, scale, room.left, lowestNumber),
      marginLabels(sheet, margin),
    );
    lowestNumber = yAt(frame, scale.ticks.at(0)?.value ?? scale.max);
    return frame;
  });
  return { plot, panels, marks: marks.flat() };
}

function withOwnWarningLimits({ panels }: Analysis, chart: Chart): Chart {
  if (!allows(panels[0].kind, 'warningLimits')) return chart;
  const warningLimits = { ...chart.format.warningLimits, visible: true, sigmas: WARNING_SIGMAS };
  return { ...chart, format: { ...chart.format, warningLimits } };
}

/** The one description of a chart that both screen and paper are painted from. */
export function buildScene(analysis: Analysis, formatted: Chart, options: SceneOptions): Scene {
  const chart = withOwnWarningLimits(analysis, formatted);
  const { width, height, theme, wholeScale, toolsWidth = 0 } = options;
  const view = options.view ?? wholeView(analysis);
  const pen = new Pen(chart.format, theme);
  const drawing = { analysis, chart, pen, view };
  const contentsOf = (shown: View): PanelContent[] =>
    drawnPanels(analysis).map((panel) => contentOf(analysis, panel, chart, shown, width));
  const contents = contentsOf(view);

  // Each of these takes its strip from the room, and the plot gets what is left.
  const page = { left: 0, top: 0, right: width, bottom: height };
  const room = grown(page, -PADDING.across, -PADDING.down);
  room.right -= toolsWidth;
  const headings = [...headingMarks(drawing, 'title', room), ...headingMarks(drawing, 'subtitle', room)];
  room.right += toolsWidth;
  const footnote = headingMarks(drawing, 'footnote', room);
  const legend = legendMarks(drawing, contents, room);
  const scaled = wholeScale && options.view ? contentsOf(wholeView(analysis)) : contents;
  const { plot, panels, marks } = plotted(drawing, contents, scaled, room, options);

  const all = [pen.background('page', page), ...headings, ...marks, ...legend, ...footnote];
  const shown = all.filter((mark) => mark.type !== 'text' || mark.text !== '');
  return { width, height, view, plot, panels, title: headingText(drawing, 'title'), marks: shown };
}
