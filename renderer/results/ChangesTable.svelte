<script lang="ts">
  import type { Analysis } from '@shared/results/analysis';
  import type { Chart } from '@shared/schema/project';
  import {
    approximation,
    CHANGE_HEADINGS,
    changeCells,
    changesInPeriod,
    NO_CHANGE,
  } from '@shared/wording/changes';
  import { startStageAt } from '../points/point-actions';
  import { report } from '../state/notices.svelte';
  import { workspace } from '../state/workspace.svelte';
  import Pager from '../ui/Pager.svelte';

  const PAGE = 25;

  const { analysis, chart }: { analysis: Analysis; chart: Chart } = $props();
  const changes = $derived(changesInPeriod(analysis).toReversed());
  let wantedStart = $state(0);
  const start = $derived(wantedStart < changes.length ? wantedStart : 0);
</script>

{#each approximation(analysis.changePoints?.block ?? 1) as sentence (sentence)}<p class="hint">
    {sentence}
  </p>{/each}
{#if changes.length === 0}
  <p class="muted">{NO_CHANGE}</p>
{:else}
  <table class="list" aria-label="Change points">
    <thead>
      <tr>
        {#each CHANGE_HEADINGS as heading (heading)}<th>{heading}</th>{/each}
        <th><span class="visually-hidden">Start a stage</span></th>
      </tr>
    </thead>
    <tbody>
      {#each changes.slice(start, start + PAGE) as change (change.after.start)}
        {@const [subgroup, ...cells] = changeCells(analysis, change)}
        {@const index = change.after.start}
        <tr>
          <td><button class="link" onclick={() => (workspace.selectedPoint = index)}>{subgroup}</button></td>
          {#each cells as cell, place (place)}<td class="ellipsis">{cell}</td>{/each}
          <td>
            <button class="link" onclick={() => startStageAt(analysis, chart, index).then(report)}>
              Start a stage here
            </button>
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
  <Pager bind:start={() => start, (wanted) => (wantedStart = wanted)} size={PAGE} total={changes.length} />
{/if}

<style>
  p {
    padding: var(--space-2) var(--space-4);
  }

  td {
    max-width: 160px;
  }
</style>
