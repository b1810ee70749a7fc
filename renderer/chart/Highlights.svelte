<!-- What is selected, picked and pointed at. Drawn over the canvas, so that moving them repaints nothing. -->
<script lang="ts">
  import { clamp, xAt } from '@shared/scene/geometry';
  import { pixelsOf } from '@shared/scene/hit-test';
  import type { Scene, View } from '@shared/scene/scene';

  interface Props {
    scene: Scene;
    selected: View | null;
    picked: number | null;
    hovered: number | null;
  }

  const { scene, selected, picked, hovered }: Props = $props();
  const { plot } = $derived(scene);
  const edge = (place: number): number => clamp(xAt(scene, place), plot.left, plot.right);
</script>

{#snippet band(name: string, { start, end }: View)}
  {#if edge(end) > edge(start)}
    {@const width = Math.max(1, edge(end) - edge(start))}
    <rect class={name} x={edge(start)} y={plot.top} {width} height={plot.bottom - plot.top} />
  {/if}
{/snippet}

{#snippet rings(name: string, index: number, r: number)}
  {#each pixelsOf(scene, index) as [cx, cy], place (place)}<circle class={name} {cx} {cy} {r} />{/each}
{/snippet}

<svg width={scene.width} height={scene.height} aria-hidden="true">
  {#if selected}{@render band('selection', selected)}{/if}
  {#if hovered !== null && hovered !== picked}{@render rings('hovered', hovered, 5.5)}{/if}
  {#if picked !== null}
    {@render band('column', { start: picked, end: picked + 1 })}
    {@render rings('picked', picked, 6.5)}
  {/if}
</svg>

<style>
  svg {
    position: absolute;
    inset: 0;
    max-width: 100%;
    max-height: 100%;
    pointer-events: none;
  }

  rect {
    fill: var(--accent);
    opacity: 0.13;
  }

  circle {
    fill: none;
    stroke: var(--accent);
  }

  .picked {
    stroke-width: 2;
  }
</style>
