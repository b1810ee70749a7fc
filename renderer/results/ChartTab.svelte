<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import ChevronUp from '@lucide/svelte/icons/chevron-up';
  import { signalsOf } from '@shared/results/signals';
  import { counted, grouped } from '@shared/phrases';
  import { changesInPeriod } from '@shared/wording/changes';
  import { voidEntries } from '@shared/wording/void-results';
  import ChartPlot from '../chart/ChartPlot.svelte';
  import Checks from '../checks/Checks.svelte';
  import ShownPeriod from '../period/ShownPeriod.svelte';
  import { runCommand } from '../state/bridge';
  import { workspace } from '../state/workspace.svelte';
  import Tabs from '../ui/Tabs.svelte';
  import ChangesTable from './ChangesTable.svelte';
  import NotesList from './NotesList.svelte';
  import SignalsTable from './SignalsTable.svelte';
  import StagesStrip from './StagesStrip.svelte';
  import VerdictBar from './VerdictBar.svelte';

  const { analysis, periodAnalysis, chart } = $derived(workspace);
  const warnings = $derived([...(workspace.dataset?.warnings ?? []), ...(analysis?.warnings ?? [])]);
  const tally = (label: string, count: number): string =>
    count > 0 ? `${label} (${grouped(count)})` : label;
  const noteCount = $derived(
    analysis && chart
      ? chart.notes.length +
          chart.acknowledgements.length +
          voidEntries(analysis, chart.settings.data.voids).length
      : 0,
  );
  const changesTab = $derived(
    periodAnalysis?.changePoints
      ? [{ id: 'changes', label: tally('Changes', changesInPeriod(periodAnalysis).length) } as const]
      : [],
  );
  const tabs = $derived([
    { id: 'signals', label: tally('Signals', periodAnalysis ? signalsOf(periodAnalysis).length : 0) },
    ...changesTab,
    { id: 'notes', label: tally('Notes', noteCount) },
    { id: 'checks', label: 'Checks' },
    { id: 'warnings', label: tally('Warnings', warnings.length) },
  ] as const);
  let wanted = $state<(typeof tabs)[number]['id']>('signals');
  const chosen = $derived(tabs.some(({ id }) => id === wanted) ? wanted : 'signals');
  let open = $state(true);

  function show(tab: typeof chosen): void {
    wanted = tab;
    open = true;
  }
</script>

{#if analysis && chart}
  <VerdictBar {analysis} {chart} />
  {#if warnings.length > 0}
    <button class="advice warning" title={warnings[0]} onclick={() => show('warnings')}>
      <span class="ellipsis grow">{warnings[0]}</span>
      {#if warnings.length > 1}<strong>and {counted(warnings.length - 1, 'more warning')}</strong>{/if}
    </button>
  {/if}
  <ChartPlot />
  <StagesStrip {analysis} />
  <section aria-label="Details" class:open class:tall={chosen === 'checks'}>
    <Tabs label="Details" {tabs} bind:chosen={() => chosen, show}>
      {#snippet tools()}
        <ShownPeriod />
        <button
          class="icon"
          aria-label={open ? 'Hide the details' : 'Show the details'}
          onclick={() => (open = !open)}
        >
          {#if open}<ChevronDown size={16} />{:else}<ChevronUp size={16} />{/if}
        </button>
      {/snippet}
      {#if open && chosen === 'signals'}
        <SignalsTable analysis={periodAnalysis ?? analysis} {chart} />
      {:else if open && chosen === 'changes'}
        <ChangesTable analysis={periodAnalysis ?? analysis} {chart} />
      {:else if open && chosen === 'notes'}
        <NotesList {analysis} {chart} />
      {:else if open && chosen === 'checks'}
        <Checks />
      {:else if open}
        <div class="stack warnings">
          {#each warnings as warning, place (place)}<p class="advice">{warning}</p>{:else}
            <p class="muted">Nothing was left out or reinterpreted.</p>
          {/each}
        </div>
      {/if}
    </Tabs>
  </section>
{:else}
  <div class="stack empty">
    {#if chart}
      <h2>This chart cannot be drawn</h2>
      <p class="advice" role="alert">{workspace.status?.problem}</p>
      <p class="muted">Mend it in the settings on the right, or on the Data tab.</p>
    {:else if workspace.dataset}
      <h2>This project has no chart</h2>
      <button class="primary" onclick={() => runCommand('add-charts')}>Add charts</button>
    {:else}
      <h2>There is no data yet</h2>
      <p class="muted">Open a workbook from the File menu, or drop one here.</p>
    {/if}
  </div>
{/if}

<style>
  section {
    --tab-height: 30px;
    container: details / inline-size;
    display: flex;
    flex: none;
    border-top: 1px solid var(--border);
  }

  .open {
    height: clamp(140px, 21vh, 260px);
  }

  .open.tall {
    height: clamp(222px, 30vh, 320px);
  }

  button.warning {
    flex: none;
    min-height: 24px;
    margin: var(--space-1) var(--space-4) 0;
    padding: 0 var(--space-2);
    border: none;
    background: var(--caution-soft);
    font-size: var(--small);
    text-align: left;
  }

  .warnings {
    padding: var(--space-3) var(--space-4);
  }

  .empty {
    align-items: center;
    max-width: 520px;
    margin: auto;
    padding: var(--space-4);
  }
</style>
