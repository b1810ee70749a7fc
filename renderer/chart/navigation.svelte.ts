import type { Analysis } from '@shared/results/analysis';
import { spanOf } from '@shared/results/period';
import { clamp } from '@shared/scene/geometry';
import type { View } from '@shared/scene/scene';
import { pointsIn, wholeView, zoomWithin } from '@shared/scene/view';
import type { Period } from '@shared/schema/period';
import { workspace } from '../state/workspace.svelte';

/** Outlasts the plot, so that a look at another tab does not lose the zoom. */
let remembered = $state.raw<{ chartId?: string; period?: Period; view: View | null }>({ view: null });

/** The stretch of a chart that is in view, and the stretch that is selected. */
export class Navigation {
  /** The points at the ends of the selection; `to` is the one that moves. */
  selection = $state.raw<{ from: number; to: number } | null>(null);

  constructor(private readonly analysis: () => Analysis) {}

  readonly whole = $derived.by(() => wholeView(this.analysis()));
  /** Null while the whole chart is in view. */
  readonly zoom = $derived(
    remembered.view && remembered.chartId === workspace.chart?.id && remembered.period === workspace.period
      ? zoomWithin(this.whole, remembered.view)
      : null,
  );
  readonly view = $derived(this.zoom ?? this.whole);
  readonly length = $derived(this.view.end - this.view.start);

  readonly selected: View | null = $derived.by(() => {
    if (!this.selection) return null;
    const { from, to } = this.selection;
    const end = Math.max(from, to) + 1;
    return end <= this.count ? { start: Math.min(from, to), end } : null;
  });

  /** What is selected, or else zoomed to, in subgroup numbers. */
  readonly range = $derived.by(() => {
    const stretch = this.selected ?? (this.zoom && pointsIn(this.zoom, this.count));
    if (!stretch || stretch.end <= stretch.start) return null;
    const { subgroup } = this.analysis().points;
    return { first: subgroup[stretch.start], last: subgroup[stretch.end - 1] };
  });

  get count(): number {
    return this.analysis().points.count;
  }

  show(view: View | null): void {
    remembered = {
      chartId: workspace.chart?.id,
      period: workspace.period,
      view: view && zoomWithin(this.whole, view),
    };
  }

  panTo(start: number): void {
    if (this.zoom) this.show({ start, end: start + this.length });
  }

  /** Keeps `about` where it is: by default the picked point if it is in view, or else the middle. */
  magnify(times: number, about?: number): void {
    const { start, end } = this.view;
    const picked = (workspace.selectedPoint ?? NaN) + 0.5;
    const fixed = about ?? (picked > start && picked < end ? picked : (start + end) / 2);
    this.show({ start: fixed - (fixed - start) / times, end: fixed + (end - fixed) / times });
  }

  /** Pans as little as will do for a neighbouring point, and centres one that is far off. */
  reveal(index: number): void {
    const { start, end } = this.view;
    const nearest = clamp(start, index + 1 - this.length, index);
    if (index >= start && index + 1 <= end) return;
    this.panTo(Math.abs(nearest - start) <= 1 ? nearest : index + 0.5 - this.length / 2);
  }

  pick(index: number, extend = false): void {
    const { start, end } = spanOf(this.analysis());
    const to = clamp(index, start, end - 1);
    this.selection = extend ? { from: this.selection?.from ?? workspace.selectedPoint ?? to, to } : null;
    workspace.selectedPoint = to;
  }

  select(stretch: View): void {
    const { start, end } = pointsIn(stretch, this.count);
    this.selection = end > start ? { from: start, to: end - 1 } : null;
    if (end > start) workspace.selectedPoint = end - 1;
  }
}
