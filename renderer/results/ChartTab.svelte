<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import ChevronUp from '@lucide/svelte/icons/chevron-up';
  import { signalsOf } from '@shared/results/signals';
  import { grouped } from '@shared/phrases';
  import { changesInPeriod } from '@shared/wording/changes';
  import { chartNotes, unreadCautions } from '@shared/wording/chart-warnings';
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
  import WarningBar from './WarningBar.svelte';
  import WarningsList from './WarningsList.svelte';

  const { analysis, periodAnalysis, chart, dataset } = $derived(workspace);
  const cautions = $derived(
    dataset && analysis && chart ? unreadCautions(dataset, analysis, chart.settings.data) : [],
  );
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
    { id: 'warnings', label: tally('Warnings', cautions.length) },
  ] as const);
  let wanted = $state<(typeof tabs)[number]['id']>('signals');
  const chosen = $derived(tabs.some(({ id }) => id === wanted) ? wanted : 'signals');
  let open = $state(true);

  function show(tab: typeof chosen): void {
    wanted = tab;
    open = true;
  }
</script>

{#if analysis && chart && dataset}
  <VerdictBar {analysis} {chart} />
  {#if cautions.length > 0}
    <WarningBar datasetId={dataset.id} {cautions} onshow={() => show('warnings')} />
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
        <WarningsList datasetId={dataset.id} notes={chartNotes(dataset, analysis)} {cautions} />
      {/if}
    </Tabs>
  </section>
{:else}
  <div class="stack empty">
    {#if chart}
      <h2>This chart cannot be drawn</h2>
      <p class="advice" role="alert">{workspace.status?.problem}</p>
      <p class="muted">Mend it in the settings on the right, or on the Data tab.</p>
    {:else if dataset}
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

  .empty {
    align-items: center;
    max-width: 520px;
    margin: auto;
    padding: var(--space-4);
  }
</style>
