<!-- The V-mask's origin: dragged along the chart, or moved with the arrow keys. -->
<script lang="ts">
  import type { Analysis, MaskPanel } from '@shared/results/analysis';
  import { indexOfSubgroup, rowIdOf } from '@shared/results/points';
  import { clamp, xOfPoint, yAt } from '@shared/scene/geometry';
  import { pointAt } from '@shared/scene/hit-test';
  import type { Scene } from '@shared/scene/scene';
  import { report } from '../state/notices.svelte';
  import { workspace } from '../state/workspace.svelte';

  interface Props {
    scene: Scene;
    analysis: Analysis;
    panel: MaskPanel;
    /** Keeps the origin in view as the keys move it. */
    reveal: (index: number) => void;
  }

  const { scene, analysis, panel, reveal }: Props = $props();
  const { subgroup, count } = $derived(analysis.points);
  const origin = $derived(indexOfSubgroup(analysis.points, panel.mask.origin));
  const frame = $derived(scene.panels[analysis.panels.indexOf(panel)]);
  // Out of view, it waits at the edge, from where it can be fetched.
  const x = $derived(clamp(xOfPoint(scene, origin), frame.box.left, frame.box.right));
  const y = $derived(clamp(yAt(frame, panel.cusum[origin]), frame.box.top, frame.box.bottom));

  /** Where it is heading, until the chart has caught up. */
  let wanted: number | undefined;
  let sending = false;
  let grabbedAt: number | undefined;

  $effect(() => {
    if (origin === wanted) wanted = undefined;
  });

  /** A drag outruns the analysis, so only its latest place is sent. */
  async function moveTo(index: number): Promise<void> {
    const target = clamp(index, 0, count - 1);
    if (target === (wanted ?? origin)) return;
    wanted = target;
    if (sending) return;
    sending = true;
    for (let sent: number | undefined; wanted !== undefined && sent !== wanted;) {
      sent = wanted;
      // On the last subgroup it follows the data as that grows.
      const row = sent === count - 1 ? null : rowIdOf(analysis.points, sent);
      report(await workspace.editChart('Move the V-mask', (chart) => (chart.settings.mask.origin = row)));
    }
    sending = false;
  }

  function onpointerdown(event: PointerEvent & { currentTarget: HTMLElement }): void {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    grabbedAt = event.clientX - x;
  }

  function onpointermove(event: PointerEvent): void {
    if (grabbedAt !== undefined) void moveTo(pointAt(scene, count, event.clientX - grabbedAt));
  }

  function onkeydown(event: KeyboardEvent): void {
    const steps = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1, PageDown: -10, PageUp: 10 };
    const step = { ...steps, Home: -count, End: count }[event.key];
    if (step === undefined) return;
    event.preventDefault();
    const target = clamp((wanted ?? origin) + step, 0, count - 1);
    reveal(target);
    void moveTo(target);
  }
</script>

<div
  role="slider"
  tabindex="0"
  aria-label="V-mask origin"
  aria-valuemin={subgroup[0]}
  aria-valuemax={subgroup[count - 1]}
  aria-valuenow={panel.mask.origin}
  aria-valuetext="Subgroup {panel.mask.origin}, with {panel.mask.crossings.length} outside the mask"
  title="Drag to move the V-mask"
  style:left="{x}px"
  style:top="{y}px"
  {onpointerdown}
  {onpointermove}
  onlostpointercapture={() => (grabbedAt = undefined)}
  {onkeydown}
></div>

<style>
  div {
    position: absolute;
    width: 24px;
    height: 24px;
    border-radius: 50%;
    background: radial-gradient(circle closest-side, transparent 5px, var(--accent) 6px 7px, transparent 8px);
    translate: -50% -50%;
    cursor: ew-resize;
    touch-action: none;
  }

  /* Arrowheads, which tell it from the ring on a picked point. */
  div::before,
  div::after {
    position: absolute;
    top: 8px;
    border: 4px solid transparent;
    content: '';
  }

  div::before {
    left: -7px;
    border-right: 6px solid var(--accent);
  }

  div::after {
    right: -7px;
    border-left: 6px solid var(--accent);
  }

  div:hover {
    background-color: color-mix(in srgb, var(--accent) 18%, transparent);
  }
</style>
