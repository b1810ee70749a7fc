<!-- Starts and follows a study's simulation, and shows the last one that finished. -->
<script lang="ts">
  import { conditionsText, simulationText } from '@shared/wording/run-length-wording';
  import type { Study } from '@shared/schema/study';
  import { simulationTable } from '@shared/wording/study-tables';
  import { call } from '../../state/bridge';
  import { report } from '../../state/notices.svelte';
  import { designState } from '../design-state.svelte';
  import FigureTable from '../FigureTable.svelte';

  const { study }: { study: Study } = $props();
  const status = $derived(designState.simulation?.studyId === study.id ? designState.simulation : null);
  const running = $derived(status?.state === 'running');
  const partial = $derived(running || status?.state === 'cancelled' ? status?.record : null);
  const record = $derived(running ? partial : (study.simulated ?? partial));

  function startOrCancel(): void {
    (running ? call('simulation:cancel') : call('simulation:start', { studyId: study.id })).catch(report);
  }
</script>

<div class="row">
  <button class:primary={!running} onclick={startOrCancel}>{running ? 'Cancel' : 'Simulate'}</button>
  {#if running}
    <progress class="grow" aria-label="Progress of the simulation" value={status?.done}></progress>
    <span>{Math.floor(100 * (status?.done ?? 0))}%</span>
  {:else}
    <p class="muted grow" role="status">
      {#if status?.state === 'cancelled'}
        Cancelled. {study.simulated ? 'The earlier results stand.' : 'These estimates are not saved.'}
      {:else if !record}
        Runs every scheme at every shift, on the data set at the right. You can work on meanwhile.
      {/if}
    </p>
  {/if}
</div>
{#if status?.problem}<p class="advice" role="alert">{status.problem}</p>{/if}
{#if record}
  <p class="hint">{conditionsText(record.plan)} {simulationText(record.plan.simulation)}</p>
  <FigureTable label="Simulated run lengths" table={simulationTable(record)} />
{/if}
