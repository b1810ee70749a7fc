<script lang="ts" module>
  /** The room that the title leaves for them, in pixels. */
  export const TOOLS_WIDTH = { whole: 76, zoomed: 164 };
</script>

<script lang="ts">
  import Maximize from '@lucide/svelte/icons/maximize';
  import ZoomIn from '@lucide/svelte/icons/zoom-in';
  import ZoomOut from '@lucide/svelte/icons/zoom-out';
  import type { Navigation } from './navigation.svelte';

  const { navigation }: { navigation: Navigation } = $props();
  const { zoom, whole, length } = $derived(navigation);
</script>

<div class="row" role="group" aria-label="Zoom">
  {#if zoom}
    <input
      type="range"
      aria-label="Pan"
      title="Pan (or drag the axis)"
      min={whole.start}
      max={whole.end - length}
      step="any"
      value={zoom.start}
      oninput={(event) => navigation.panTo(event.currentTarget.valueAsNumber)}
    />
  {/if}
  <button
    class="icon"
    aria-label="Zoom in"
    title="Zoom in (+), or drag across the chart"
    onclick={() => navigation.magnify(2)}
  >
    <ZoomIn size={15} />
  </button>
  <!-- Not disabled outright, which would drop the keyboard's focus. -->
  <button
    class="icon"
    aria-label="Zoom out"
    title="Zoom out (−)"
    aria-disabled={!zoom}
    onclick={() => navigation.magnify(1 / 2)}
  >
    <ZoomOut size={15} />
  </button>
  <button
    class="icon"
    aria-label="Reset zoom"
    title="Show everything (0)"
    aria-disabled={!zoom}
    onclick={() => navigation.show(null)}
  >
    <Maximize size={15} />
  </button>
</div>

<style>
  div {
    position: absolute;
    top: 5px;
    right: 6px;
    gap: 0;
    border-radius: var(--radius);
    background: var(--surface);
    color: var(--muted);
  }

  input {
    width: 80px;
    height: 24px;
    margin: 0 var(--space-1);
    background: linear-gradient(var(--border) 0 0) center / 100% 3px no-repeat;
    appearance: none;
    cursor: grab;
  }

  input::-webkit-slider-thumb {
    width: 20px;
    height: 9px;
    border-radius: 5px;
    background: var(--control-border);
    appearance: none;
  }

  button.icon {
    width: 24px;
    min-height: 24px;
  }

  [aria-disabled='true'] {
    opacity: 0.4;
    cursor: default;
  }
</style>
