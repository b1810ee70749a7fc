import type { Analysis } from '../../results/analysis';
import type { Chart } from '../../schema/project';
import { clamp, linesWithin, polygonsWithin, xAt, yAt } from '../geometry';
import type { Pen, LineElement, ShadedElement } from '../pen';
import type { AreaMark, Box, LineMark, PanelFrame, Plotted, Point, View } from '../scene';
import type { PanelContent } from './content';

/** What every part of a chart is drawn from. */
export interface Drawing {
  analysis: Analysis;
  chart: Chart;
  pen: Pen;
  view: View;
}

/** One panel in its place: turns places and values into marks that stay inside it. */
export class Sheet {
  readonly plot: Box;
  readonly view: View;
  /** Pixels from one point to the next. */
  readonly spacing: number;

  constructor(
    readonly drawing: Drawing,
    readonly content: PanelContent,
    readonly frame: PanelFrame,
  ) {
    this.plot = frame.box;
    this.view = drawing.view;
    this.spacing = xAt(this, 1) - xAt(this, 0);
  }

  get isMain(): boolean {
    return this.content.panel === this.drawing.analysis.panels[0];
  }

  pixel(point: Point): Point {
    // Not destructured: on thousands of points, that takes longer than the arithmetic.
    return [xAt(this, point[0]), yAt(this.frame, point[1])];
  }

  /** Where a point is drawn. One beyond the axis sits on the edge, so that no signal can be hidden. */
  pinned({ values, sign }: Plotted, index: number): Point {
    const [x, y] = this.pixel([index + 0.5, sign * values[index]]);
    return [x, clamp(y, this.plot.top, this.plot.bottom)];
  }

  line(element: LineElement, runs: Point[][], thinning?: number): LineMark[] {
    return this.drawing.pen.line(element, linesWithin(this.plot, this.pixels(runs)), thinning);
  }

  shade(element: ShadedElement, polygons: Point[][]): AreaMark[] {
    if (!this.drawing.chart.format[element].shaded) return [];
    return this.drawing.pen.shade(element, polygonsWithin(this.plot, this.pixels(polygons)));
  }

  /** Shades between each run and a level, by default the bottom of the panel. */
  shadeTo(element: ShadedElement, runs: Point[][], floor = this.frame.min): AreaMark[] {
    return this.shade(
      element,
      runs.map((run) => [[run[0][0], floor], ...run, [run[run.length - 1][0], floor]]),
    );
  }

  private pixels(runs: Point[][]): Point[][] {
    return runs.map((run) => run.map((point) => this.pixel(point)));
  }
}
