<!-- A chart to look at, with no tools. Fills its parent. -->
<script lang="ts">
  import type { Analysis } from '@shared/results/analysis';
  import type { Chart } from '@shared/schema/project';
  import SceneCanvas from './SceneCanvas.svelte';
  import { screenScene } from './screen';

  const { analysis, chart }: { analysis: Analysis; chart: Chart } = $props();
  let width = $state(0);
  let height = $state(0);
  const scene = $derived(screenScene(analysis, chart, { width, height }));
</script>

<div role="img" aria-label={scene?.title ?? chart.name} bind:clientWidth={width} bind:clientHeight={height}>
  {#if scene}<SceneCanvas {scene} />{/if}
</div>

<style>
  div {
    position: relative;
    flex: 1;
    min-width: 0;
    height: 100%;
    min-height: 160px;
  }
</style>
