<!-- Run-length curves, as large as their parent allows. -->
<script lang="ts">
  import { curvesSvg, type Curves } from '@shared/scene/study-curves';

  const { curves }: { curves: Curves } = $props();
  let width = $state(0);
  let height = $state(0);
</script>

<div bind:clientWidth={width} bind:clientHeight={height}>
  <!-- eslint-disable-next-line svelte/no-at-html-tags -- numbers and fixed words only -->
  {#if width > 0 && height > 0}{@html curvesSvg(curves, width, height)}{/if}
</div>

<style>
  div {
    position: relative;
    flex: 1 1 280px;
    min-height: 220px;
  }

  div > :global(svg) {
    position: absolute;
  }
</style>
