<!-- A histogram and a normal plot. Both have the results along the bottom, in standard deviations from the mean. -->
<script lang="ts">
  import type { Distribution } from '@shared/results/checks';
  import { counted } from '@shared/phrases';
  import { ticks } from 'd3-array';

  const { distribution }: { distribution: Distribution } = $props();
  const WIDTH = 180;
  const HEIGHT = 124;
  const FLOOR = HEIGHT - 16;
  const EDGE = 4;

  const { from, width, counts, normal } = $derived(distribution.histogram);
  const { expected, observed } = $derived(distribution.normalPlot);
  const least = $derived(Math.min(-3, from));
  const most = $derived(Math.max(3, from + width * counts.length));
  const tallest = $derived(Math.max(...counts, ...normal));
  const reach = $derived(Math.max(2, -expected[0]));

  const x = (value: number): number => EDGE + ((value - least) / (most - least)) * (WIDTH - 2 * EDGE);
  const countY = (count: number): number => FLOOR - (count / tallest) * (FLOOR - EDGE);
  const scoreY = (score: number): number => FLOOR / 2 - (score / reach) * (FLOOR / 2 - EDGE);
  const curve = $derived(
    normal.map((count, bar) => `${x(from + (bar + 0.5) * width)},${countY(count)}`).join(' '),
  );
</script>

{#snippet axis()}
  <line class="axis" x1="0" x2={WIDTH} y1={FLOOR} y2={FLOOR} />
  {#each ticks(least + 0.3, most - 0.3, 4) as tick (tick)}
    <line class="axis" x1={x(tick)} x2={x(tick)} y1={FLOOR} y2={FLOOR + 3} />
    <text x={x(tick)} y={HEIGHT - 2}>
      {tick === 0 ? 'mean' : `${tick < 0 ? '−' : '+'}${Math.abs(tick)} s`}
    </text>
  {/each}
{/snippet}

<figure>
  <svg width={WIDTH} height={HEIGHT} role="img" aria-label="Histogram, with the normal curve">
    {#each counts as count, bar (bar)}
      {@const left = x(from + bar * width)}
      <rect
        x={left}
        y={countY(count)}
        width={x(from + (bar + 1) * width) - left}
        height={FLOOR - countY(count)}
      />
    {/each}
    <polyline class="normal" points={curve} />
    {@render axis()}
  </svg>
  <figcaption class="hint">Histogram of {counted(distribution.count, 'value')}</figcaption>
</figure>
<figure>
  <svg width={WIDTH} height={HEIGHT} role="img" aria-label="Normal plot">
    <line class="normal" x1={x(-reach)} y1={scoreY(-reach)} x2={x(reach)} y2={scoreY(reach)} />
    {#each observed as value, rank (rank)}<circle cx={x(value)} cy={scoreY(expected[rank])} r="1.6" />{/each}
    {@render axis()}
  </svg>
  <figcaption class="hint">Normal plot: straight if normal</figcaption>
</figure>

<style>
  figure {
    align-self: center;
    margin: 0;
    text-align: center;
  }

  svg {
    display: block;
  }

  rect {
    fill: var(--accent-soft);
    stroke: var(--accent);
    stroke-width: 0.75;
  }

  circle {
    fill: var(--accent);
  }

  .normal {
    fill: none;
    stroke: var(--muted);
  }

  .axis {
    stroke: var(--control-border);
  }

  text {
    fill: var(--muted);
    font-size: 10px;
    text-anchor: middle;
  }
</style>
