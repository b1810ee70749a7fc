<!-- A chart with its tools: zoom, hover, picking, the menu for a point, and the V-mask's handle. -->
<script lang="ts">
  import type { Analysis } from '@shared/results/analysis';
  import { spanOf } from '@shared/results/period';
  import { xOfPoint } from '@shared/scene/geometry';
  import type { View } from '@shared/scene/scene';
  import { maskPanelOf } from '@shared/scene/view';
  import type { Chart } from '@shared/schema/project';
  import { drawnPanels } from '@shared/scene/drawn-panels';
  import { untrack } from 'svelte';
  import PointMenu from '../points/PointMenu.svelte';
  import { workspace } from '../state/workspace.svelte';
  import Highlights from './Highlights.svelte';
  import { keyAction, KEYS_HELP } from './keys';
  import MaskHandle from './MaskHandle.svelte';
  import { Navigation } from './navigation.svelte';
  import PointCard from './PointCard.svelte';
  import { Pointer } from './pointer.svelte';
  import { readoutOf, spoken } from './readout';
  import SceneCanvas from './SceneCanvas.svelte';
  import { screenScene } from './screen';
  import ZoomTools, { TOOLS_WIDTH } from './ZoomTools.svelte';

  const { analysis, chart }: { analysis: Analysis; chart: Chart } = $props();
  const id = $props.id();
  const LEAST_HEIGHT = { main: 230, companion: 90 };

  let width = $state(0);
  let height = $state(0);
  let byKeyboard = $state(false);
  const navigation = new Navigation(() => analysis);
  const { zoom, range, selected } = $derived(navigation);
  const toolsWidth = $derived(TOOLS_WIDTH[zoom ? 'zoomed' : 'whole']);
  const scene = $derived(screenScene(analysis, chart, { width, height, view: zoom, toolsWidth }));
  const pointer = new Pointer(navigation, () => scene!);
  const maskPanel = $derived(maskPanelOf(analysis));

  const span = $derived(spanOf(analysis));
  const charted = (index: number | null): number | null =>
    index !== null && index >= span.start && index < span.end ? index : null;
  const picked = $derived(charted(workspace.selectedPoint));
  const hovered = $derived(charted(pointer.hovered));
  const described = $derived(byKeyboard ? picked : hovered);

  $effect(() => {
    if (picked !== null) untrack(() => navigation.reveal(picked));
  });

  function ondrag(stretch: View, event: MouseEvent): void {
    if (event.shiftKey) navigation.select(stretch);
    else navigation.show(stretch);
  }

  function onkeydown(event: KeyboardEvent): void {
    const action = keyAction(event, analysis, navigation);
    if (!action) return;
    event.preventDefault();
    byKeyboard = true;
    action();
  }
</script>

<div
  class="plot"
  style:min-height="{LEAST_HEIGHT.main + LEAST_HEIGHT.companion * (drawnPanels(analysis).length - 1)}px"
  bind:clientWidth={width}
  bind:clientHeight={height}
>
  {#if scene}
    <PointMenu {range}>
      <div
        class="surface"
        role="application"
        aria-roledescription="chart"
        aria-label={scene.title}
        aria-describedby="{id}-keys"
        style:cursor={pointer.cursor}
        {...{ tabindex: 0, ...pointer.handlers, onkeydown }}
        onwheel={(event) => pointer.wheel(event)}
        onmousemove={() => (byKeyboard = false)}
        onblur={() => (byKeyboard = false)}
      >
        <SceneCanvas {scene} {ondrag} />
        <Highlights {scene} {selected} {picked} {hovered} />
      </div>
    </PointMenu>
    {#if maskPanel && chart.format.mask.visible}
      <MaskHandle {scene} {analysis} panel={maskPanel} reveal={(index) => navigation.reveal(index)} />
    {/if}
    <ZoomTools {navigation} />
    {#if described !== null}
      <PointCard {scene} readout={readoutOf(analysis, chart, described)} x={xOfPoint(scene, described)} />
    {/if}
  {/if}
  <p id="{id}-keys" hidden>{KEYS_HELP}</p>
  <div class="visually-hidden" aria-live="polite" data-testid="plot-readout">
    <p>{picked === null ? '' : spoken(readoutOf(analysis, chart, picked))}</p>
    <p>{range ? `${selected ? 'Selected' : 'Showing'} subgroups ${range.first} to ${range.last}` : ''}</p>
  </div>
</div>

<style>
  .plot {
    position: relative;
    flex: 1;
    min-width: 0;
  }

  .surface {
    position: absolute;
    inset: 0;
    outline: none;
  }

  /* An outline would lie under the canvas. */
  .surface:focus-visible::after {
    position: absolute;
    inset: 0;
    border: 2px solid var(--accent);
    content: '';
    pointer-events: none;
  }
</style>
