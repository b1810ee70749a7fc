<!-- Paints a scene over the whole of its positioned parent. -->
<script lang="ts">
  import type { Scene, View } from '@shared/scene/scene';
  import { untrack } from 'svelte';
  import 'uplot/dist/uPlot.min.css';
  import { Plot } from './plot';

  const { scene, ondrag }: { scene: Scene; ondrag?: (stretch: View, event: MouseEvent) => void } = $props();

  function plotIn(host: HTMLElement): () => void {
    const plot = untrack(() => new Plot(host, scene, ondrag));
    $effect(() => plot.show(scene));
    return () => plot.destroy();
  }
</script>

<div {@attach plotIn}></div>

<style>
  div {
    position: absolute;
    inset: 0;
    overflow: hidden;
  }

  div :global(.u-select) {
    background: color-mix(in srgb, var(--accent) 16%, transparent);
  }

  div :global(.u-hz .u-cursor-x) {
    border-right: 1px solid color-mix(in srgb, var(--control-border) 55%, transparent);
  }
</style>
