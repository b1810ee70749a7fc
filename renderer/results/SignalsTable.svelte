<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import type { Analysis } from '@shared/results/analysis';
  import { ownLabel, stageOf } from '@shared/results/points';
  import type { Chart } from '@shared/schema/project';
  import { acknowledgementText, byPoint, signalsOf, type Signal } from '@shared/results/signals';
  import { measured } from '@shared/phrases';
  import { workspace } from '../state/workspace.svelte';
  import Pager from '../ui/Pager.svelte';
  import AcknowledgeDialog from './AcknowledgeDialog.svelte';

  const PAGE = 25;

  const { analysis, chart }: { analysis: Analysis; chart: Chart } = $props();
  const points = $derived(analysis.points);
  const signals = $derived(signalsOf(analysis));
  const acknowledged = $derived(byPoint(analysis, chart.acknowledgements));
  const picked = $derived.by(() => {
    const index = workspace.selectedPoint ?? -1;
    return signals.findLast((signal) => signal.index <= index && index <= signal.lastIndex);
  });
  let start = $derived(picked ? signals.indexOf(picked) - (signals.indexOf(picked) % PAGE) : 0);
  let acknowledging = $state.raw<Signal>();
</script>

{#if signals.length === 0}
  <p class="muted none">No point is out of control.</p>
{:else}
  <table class="list" aria-label="Signals">
    <thead>
      <tr>
        <th>Subgroup</th>
        {#if points.labels}<th>Label</th>{/if}
        <th>Signal</th>
        <th class="number">Began at</th>
        <th class="number">New mean</th>
        <th class="number">Until</th>
        <th>Response</th>
      </tr>
    </thead>
    <tbody>
      {#each signals.slice(start, start + PAGE) as signal (`${signal.index} ${signal.source} ${signal.what}`)}
        {@const { index, shift } = signal}
        {@const response = acknowledged.get(index)?.[0]}
        <tr
          class:picked={signal === picked}
          onclick={() => (workspace.selectedPoint = index)}
          {@attach (row) => void (signal === picked && row.scrollIntoView({ block: 'nearest' }))}
        >
          <td><button class="link" title="Show on the chart">{points.subgroup[index]}</button></td>
          {#if points.labels}<td class="ellipsis label">{ownLabel(points, index)}</td>{/if}
          <td>
            {signal.what} <span class="muted">· {signal.source}</span>
          </td>
          <td class="number">{shift?.startedAt}</td>
          <td class="number">{shift ? measured(shift.newMean, stageOf(analysis, index).sigma) : ''}</td>
          <td class="number">{points.subgroup[signal.lastIndex]}</td>
          <td>
            <button
              class="link"
              title={response && acknowledgementText(response)}
              onclick={() => (acknowledging = signal)}
            >
              {#if response}<Check size={14} /><span class="ellipsis label">
                  {response.cause}
                </span>{:else}Acknowledge…{/if}
            </button>
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
  <Pager bind:start size={PAGE} total={signals.length} />
{/if}

{#if acknowledging}
  <AcknowledgeDialog {analysis} {chart} signal={acknowledging} onclose={() => (acknowledging = undefined)} />
{/if}

<style>
  .none {
    padding: var(--space-3) var(--space-4);
  }

  tbody tr {
    cursor: pointer;
    scroll-margin-top: 28px;
  }

  tbody tr:hover {
    background: var(--panel);
  }

  tbody tr.picked {
    background: var(--accent-soft);
  }

  .label {
    max-width: 160px;
  }
</style>
