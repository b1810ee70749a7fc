import { grown, holds, placeAt } from '@shared/scene/geometry';
import { hitAt, nearestPoint, type Hit } from '@shared/scene/hit-test';
import type { Point, Scene } from '@shared/scene/scene';
import type { HTMLAttributes } from 'svelte/elements';
import { openFormat } from '../state/open-element.svelte';
import { workspace } from '../state/workspace.svelte';
import type { Navigation } from './navigation.svelte';

type OnPlot<Event> = Event & { currentTarget: HTMLElement };

const LEAST_PAN = 4;
const WHEEL_ZOOM = 1.002;

function pixelOf({ clientX, clientY, currentTarget }: OnPlot<MouseEvent>): Point {
  const { left, top } = currentTarget.getBoundingClientRect();
  return [clientX - left, clientY - top];
}

/** A click on a point picks it, and the grid lies under too many clicks that are meant for points. */
function opensOnClick(hit: Hit | undefined): hit is Hit {
  return hit !== undefined && hit.type !== 'symbols' && !hit.element.endsWith('Grid');
}

/** What the mouse does on the plot, apart from the drag across it that uPlot reports. */
export class Pointer {
  hovered = $state<number | null>(null);
  cursor = $state<string>();
  private pan: { fromX: number; start: number; moved: boolean } | undefined;

  constructor(
    private readonly navigation: Navigation,
    private readonly scene: () => Scene,
  ) {}

  readonly handlers: HTMLAttributes<HTMLElement> = {
    onpointerdown: (event) => this.press(event),
    onpointermove: (event) => this.move(event),
    onpointerleave: () => (this.hovered = null),
    onclick: (event) => this.click(event),
    ondblclick: (event) => this.doubleClick(event),
  };

  /** Ctrl and the wheel zoom, and a sideways scroll pans. The plain wheel is left to scroll the page. */
  wheel(event: OnPlot<WheelEvent>): void {
    const { navigation } = this;
    const sideways = event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY);
    if (!event.ctrlKey && !(sideways && navigation.zoom)) return;
    event.preventDefault();
    if (event.ctrlKey)
      navigation.magnify(WHEEL_ZOOM ** -event.deltaY, placeAt(this.scene(), pixelOf(event)[0]));
    else navigation.panTo(navigation.view.start + this.inPoints(event.deltaX || event.deltaY));
  }

  private inPoints(pixels: number): number {
    return placeAt(this.scene(), pixels) - placeAt(this.scene(), 0);
  }

  private pointAt(pixel: Point): number | null {
    const scene = this.scene();
    return holds(grown(scene.plot, 4), pixel) ? nearestPoint(scene, this.navigation.count, pixel) : null;
  }

  private canPanAt([, y]: Point): boolean {
    return this.navigation.zoom !== null && y > this.scene().plot.bottom;
  }

  private press(event: OnPlot<PointerEvent>): void {
    const pixel = pixelOf(event);
    const pans = event.button === 1 || (event.button === 0 && this.canPanAt(pixel));
    this.pan = pans ? { fromX: event.clientX, start: this.navigation.view.start, moved: false } : undefined;
    if (pans) event.currentTarget.setPointerCapture(event.pointerId);
    // The menu acts on the picked point, and on a selection that must therefore stay.
    if (event.button === 2)
      workspace.selectedPoint = nearestPoint(this.scene(), this.navigation.count, pixel);
  }

  private move(event: OnPlot<PointerEvent>): void {
    const pixel = pixelOf(event);
    this.hovered = event.buttons === 0 ? this.pointAt(pixel) : null;
    if (event.buttons === 0) {
      this.cursor = this.canPanAt(pixel)
        ? 'grab'
        : opensOnClick(hitAt(this.scene(), pixel))
          ? 'pointer'
          : undefined;
    } else if (this.pan) {
      const distance = this.pan.fromX - event.clientX;
      this.pan.moved ||= Math.abs(distance) >= LEAST_PAN;
      if (this.pan.moved) this.navigation.panTo(this.pan.start + this.inPoints(distance));
    }
  }

  private click(event: OnPlot<MouseEvent>): void {
    if (this.pan?.moved) return;
    const pixel = pixelOf(event);
    const [hit, point] = [hitAt(this.scene(), pixel), this.pointAt(pixel)];
    const isOnSeries = hit?.element.endsWith('SumLine') || hit?.element === 'seriesLine';
    if (point !== null && (isOnSeries || !opensOnClick(hit))) this.navigation.pick(point, event.shiftKey);
    if (hit && (point === null || opensOnClick(hit))) openFormat(hit.element);
  }

  private doubleClick(event: OnPlot<MouseEvent>): void {
    const hit = hitAt(this.scene(), pixelOf(event));
    if (this.navigation.zoom && (!hit || hit.element.endsWith('Grid'))) this.navigation.show(null);
    else openFormat(hit?.element ?? 'general');
  }
}
