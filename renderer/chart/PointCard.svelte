<!-- A point's values, beside it on the side that has more room. -->
<script lang="ts">
  import type { Scene } from '@shared/scene/scene';
  import type { Readout } from './readout';

  const { readout, scene, x }: { readout: Readout; scene: Scene; x: number } = $props();
  const GAP = 14;
  const onLeft = $derived(x > scene.width / 2);
</script>

<div
  class="card"
  data-testid="point-card"
  aria-hidden="true"
  style:top="{scene.plot.top + 6}px"
  style:left={onLeft ? undefined : `${x + GAP}px`}
  style:right={onLeft ? `${scene.width - x + GAP}px` : undefined}
>
  <p class="ellipsis"><strong>{readout.heading}</strong> <span class="muted">{readout.label}</span></p>
  <dl>
    {#each readout.rows as [name, value], place (place)}
      <dt class="muted">{name}</dt>
      <dd class="ellipsis">{value}</dd>
    {/each}
  </dl>
  {#each readout.signals as signal, place (place)}<p class="signal">{signal}</p>{/each}
  {#each readout.remarks as remark, place (place)}<p class="remark">{remark}</p>{/each}
</div>

<style>
  .card {
    position: absolute;
    z-index: 2;
    max-width: min(280px, 46%);
    padding: 6px 10px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface);
    box-shadow: var(--shadow);
    font-size: var(--small);
    pointer-events: none;
  }

  dl {
    display: grid;
    grid-template-columns: auto auto;
    gap: 0 var(--space-3);
    margin: 2px 0;
  }

  dd {
    margin: 0;
    text-align: right;
  }

  .signal {
    color: var(--signal);
  }

  .remark {
    display: -webkit-box;
    overflow: hidden;
    overflow-wrap: anywhere;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 4;
    line-clamp: 4;
  }
</style>
