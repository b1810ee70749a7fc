import type { Scene, View } from '@shared/scene/scene';
import uPlot from 'uplot';
import { paintScene } from './paint';

/** A shorter drag is a click. */
const LEAST_DRAG = 5;

/**
 * Shows scenes in uPlot, which keeps the canvas at the screen's resolution and runs the cursor and the drag.
 * Its plotting area spans all the panels, so that they share both.
 */
export class Plot {
  private readonly chart: uPlot;
  private readonly repaint = (): void => this.chart.redraw(false);

  /** With `ondrag`, it has a cursor, and tells of the stretch that the user drags over. */
  constructor(
    host: HTMLElement,
    private scene: Scene,
    ondrag?: (stretch: View, event: MouseEvent) => void,
  ) {
    const options: uPlot.Options = {
      width: scene.width,
      height: scene.height,
      padding: [
        () => this.scene.plot.top,
        () => this.scene.width - this.scene.plot.right,
        () => this.scene.height - this.scene.plot.bottom,
        () => this.scene.plot.left,
      ],
      scales: { x: { time: false, range: () => [this.scene.view.start, this.scene.view.end] } },
      series: [{}, { show: false }],
      axes: [{ show: false }, { show: false }],
      legend: { show: false },
      cursor: ondrag ? this.cursor(ondrag) : { show: false },
      hooks: {
        draw: [
          ({ ctx }) => {
            paintScene(ctx, this.scene);
            host.dispatchEvent(new Event('plotdrawn', { bubbles: true }));
          },
        ],
      },
    };
    this.chart = new uPlot(options, [[0, 1], []], host);
    // A canvas does not wait for a font, and each script's is fetched when first drawn.
    document.fonts.addEventListener('loadingdone', this.repaint);
  }

  show(scene: Scene): void {
    if (scene === this.scene) return;
    const { chart } = this;
    this.scene = scene;
    chart.batch(() => {
      chart.setScale('x', { min: scene.view.start, max: scene.view.end });
      if (scene.width !== chart.width || scene.height !== chart.height) chart.setSize(scene);
      chart.redraw(false, true);
    });
  }

  destroy(): void {
    document.fonts.removeEventListener('loadingdone', this.repaint);
    this.chart.destroy();
    // Frees the pixels now, rather than whenever the collector comes.
    this.chart.ctx.canvas.width = 0;
  }

  private cursor(ondrag: (stretch: View, event: MouseEvent) => void): uPlot.Cursor {
    return {
      y: false,
      points: { show: false },
      drag: { x: true, y: false, setScale: false, dist: LEAST_DRAG },
      bind: {
        dblclick: () => null,
        mouseup: (chart, _target, finish) => (event) => {
          finish(event);
          const { left, width } = chart.select;
          chart.setSelect({ left: 0, top: 0, width: 0, height: 0 }, false);
          if (width > 0)
            ondrag({ start: chart.posToVal(left, 'x'), end: chart.posToVal(left + width, 'x') }, event);
          return null;
        },
      },
    };
  }
}
