<script lang="ts">
  import type { Sparkline } from '@shared/ipc/project-channels';

  const MARGIN = 3;

  const { series, signal, width, height }: Sparkline & { width: number; height: number } = $props();
  const reach = $derived(
    Math.max(1, ...series.flatMap((values) => [...values].filter(Number.isFinite).map(Math.abs))),
  );
  const x = (index: number): number =>
    MARGIN + ((width - 2 * MARGIN) * index) / Math.max(1, signal.length - 1);
  const y = (value: number): number => height / 2 - ((height / 2 - MARGIN) * value) / reach;
  const line = (values: Float64Array): string =>
    [...values]
      .flatMap((value, index) => (Number.isFinite(value) ? [`${x(index)},${y(value)}`] : []))
      .join(' ');
  /** Of two sums, the one that signals is the further from zero. */
  const furthest = (index: number): number =>
    series.map((values) => values[index]).reduce((a, b) => (Math.abs(b) > Math.abs(a) ? b : a));
</script>

<svg {width} {height} role="img" aria-label="The last {signal.length} points">
  <path d="M0 {y(1)}H{width}M0 {y(-1)}H{width}" stroke="var(--control-border)" stroke-dasharray="3 3" />
  {#each series as values, place (place)}
    <polyline points={line(values)} fill="none" stroke="var(--accent)" stroke-linejoin="round" />
  {/each}
  {#each signal as bits, index (index)}
    {#if bits}<path d="M{x(index)} {y(furthest(index)) - 3}l3 3-3 3-3-3z" fill="var(--signal)" />{/if}
  {/each}
</svg>

<style>
  svg {
    display: block;
  }
</style>
