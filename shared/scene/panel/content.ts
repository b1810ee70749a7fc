import { extent } from 'd3-array';
import { allows, plotsLevel } from '../../kinds/kinds';
import type { Analysis, Panel } from '../../results/analysis';
import type { Chart } from '../../schema/project';
import type { Point, View } from '../scene';
import { columnsOf, stagesIn, thinLine, type Columns } from '../thinning';
import { guidesOf, type Guide } from './guides';
import { seriesOf, type Series } from './series';

export interface Trace extends Series {
  /** The indices of the points that draw its line. */
  runs: number[][];
}

/** What a panel shows of a view, thinned to the pixels there are, before it has a place or a scale. */
export interface PanelContent {
  panel: Panel;
  columns: Columns;
  traces: Trace[];
  guides: Guide[];
  /** Places on the group axis, and values. */
  observations: Point[];
}

const MOST_OBSERVATIONS = 6000;

/** Single results in the panel's own units. Where there are too many, each column keeps its extremes. */
function observationsOf(analysis: Analysis, panel: Panel, columns: Columns): Point[] {
  const ofSums = allows(panel.kind, 'dataUnits');
  if (!ofSums && !plotsLevel(panel.kind)) return [];
  const { values, start } = analysis.observations;
  const crowded = start[columns.end] - start[columns.start] > MOST_OBSERVATIONS;
  const kept: Point[] = [];
  let column = -1;
  for (const stage of stagesIn(analysis, columns)) {
    for (
      let index = Math.max(stage.start, columns.start);
      index < Math.min(stage.end, columns.end);
      index++
    ) {
      const unit = panel.inDataUnits ? 1 : stage.sigma / Math.sqrt(analysis.points.n[index]);
      for (let item = start[index]; item < start[index + 1]; item++) {
        const value = ofSums ? (values[item] - stage.target) / unit : values[item];
        if (!crowded) kept.push([index + 0.5, value]);
        else if (column !== Math.floor(index / columns.size)) {
          column = Math.floor(index / columns.size);
          kept.push([index + 0.5, value], [index + 0.5, value]);
        } else if (value < kept[kept.length - 2][1]) kept[kept.length - 2] = [index + 0.5, value];
        else if (value > kept[kept.length - 1][1]) kept[kept.length - 1] = [index + 0.5, value];
      }
    }
  }
  return kept;
}

export function contentOf(
  analysis: Analysis,
  panel: Panel,
  chart: Chart,
  view: View,
  pixels: number,
): PanelContent {
  const columns = columnsOf(analysis, view, pixels);
  return {
    panel,
    columns,
    traces: seriesOf(analysis, panel, chart.format).map((series) => ({
      ...series,
      runs: thinLine(series.values, columns, analysis.points.n),
    })),
    guides: guidesOf(analysis, panel, chart, view, columns),
    observations: chart.format.observationSymbol.visible ? observationsOf(analysis, panel, columns) : [],
  };
}

/** Every value that the panel's axis must reach. */
export function valuesOf({ panel, traces, guides, observations }: PanelContent): number[] {
  const values = [
    traces.map(({ runs, values, sign }) => runs.flat().map((index) => sign * values[index])),
    guides.map(({ lines }) => lines.flatMap(({ runs }) => runs.flat().map(([, value]) => value))),
    observations.map(([, value]) => value),
  ].flat(2);
  if (!('mask' in panel)) return values;
  // Room for the mask wherever it is put, so that the axis holds still while it is dragged.
  const [low = 0, high = 0] = extent(traces[0].runs.flat(), (index) => panel.cusum[index]);
  return [...values, low - panel.mask.h, high + panel.mask.h];
}
