<script lang="ts">
  import ClipboardCheck from '@lucide/svelte/icons/clipboard-check';
  import Copy from '@lucide/svelte/icons/copy';
  import History from '@lucide/svelte/icons/history';
  import LayoutList from '@lucide/svelte/icons/layout-list';
  import Plus from '@lucide/svelte/icons/plus';
  import Settings from '@lucide/svelte/icons/settings-2';
  import Table from '@lucide/svelte/icons/table';
  import Target from '@lucide/svelte/icons/target';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { FEWEST_SEARCHED, matchesSearch } from '@shared/chart-search';
  import type { ProjectView } from '@shared/ipc/project-view';
  import type { Chart } from '@shared/schema/project';
  import { group } from 'd3-array';
  import { hasDates, hasLots } from '../period/project-periods';
  import { call, runCommand } from '../state/bridge';
  import { report, tell } from '../state/notices.svelte';
  import { workspace } from '../state/workspace.svelte';
  import ChartEntries from './ChartEntries.svelte';

  const { project }: { project: ProjectView } = $props();
  const current = $derived(workspace.page === 'chart' ? workspace.chart : null);
  let search = $state('');
  const isSearchable = $derived(project.charts.length >= FEWEST_SEARCHED);
  const isSearching = $derived(isSearchable && search.trim() !== '');
  // It stays the same through an edit of cells, so the list is not made again.
  const allCharts = $derived(project.charts);
  const found = $derived(allCharts.filter(({ name }) => !isSearching || matchesSearch(name, search)));
  const byDataset = $derived(group(found, ({ datasetId }) => datasetId));

  function remove({ id, name }: Chart): void {
    call('chart:delete', { chartId: id }).then(
      () => tell(`${name} is deleted. Undo brings it back.`),
      report,
    );
  }
</script>

<nav aria-label="Project">
  <div class="row heading">
    <h2 class="grow">Charts</h2>
    <button
      class="icon"
      title="Add charts"
      aria-label="Add charts"
      disabled={project.datasets.length === 0}
      onclick={() => runCommand('add-charts')}
    >
      <Plus size={16} />
    </button>
    {#if project.charts.length > 1}
      <button
        class="icon"
        title="Set up several charts"
        aria-label="Set up several charts"
        onclick={() => runCommand('set-up-charts')}
      >
        <Settings size={14} />
      </button>
    {/if}
    <button
      class="icon"
      title="Duplicate this chart"
      aria-label="Duplicate this chart"
      disabled={!current}
      onclick={() => current && call('chart:duplicate', { chartId: current.id }).catch(report)}
    >
      <Copy size={14} />
    </button>
    <button
      class="icon"
      title="Delete this chart"
      aria-label="Delete this chart"
      disabled={!current}
      onclick={() => current && remove(current)}
    >
      <Trash size={14} />
    </button>
  </div>
  {#if isSearchable}
    <input
      type="search"
      aria-label="Find a chart"
      placeholder="Find a chart"
      data-own-undo
      bind:value={search}
      onkeydown={(event) => event.key === 'Enter' && found[0] && workspace.showChart(found[0].id)}
    />
  {/if}
  <div class="charts">
    {#each project.datasets as dataset (dataset.id)}
      {@const charts = byDataset.get(dataset.id) ?? []}
      {#if charts.length > 0 ? project.datasets.length > 1 : !isSearching}
        <h3 class="hint row" title={dataset.name}>
          <Table size={12} /><span class="ellipsis">{dataset.name}</span>
        </h3>
      {/if}
      <ChartEntries {project} {charts} currentId={current?.id} />
      {#if !project.charts.some(({ datasetId }) => datasetId === dataset.id) && !isSearching}
        <p class="hint">
          No chart uses this table.
          <button
            class="link"
            onclick={() => call('data:remove-table', { datasetId: dataset.id }).catch(report)}
          >
            Remove it
          </button>
        </p>
      {/if}
    {/each}
    {#if isSearching && found.length === 0}<p class="hint">No chart has that in its name.</p>{/if}
  </div>
  <div class="pages">
    <button
      class="quiet entry"
      aria-current={workspace.page === 'overview'}
      onclick={() => runCommand('show-overview')}
    >
      <LayoutList size={15} />Overview
    </button>
    {#if project.charts.length > 1 || hasLots(project)}
      <button
        class="quiet entry"
        aria-current={workspace.page === 'targets'}
        onclick={() => runCommand('show-targets')}
      >
        <Target size={15} />Targets
      </button>
    {/if}
    {#if project.charts.length > 1 || hasLots(project) || hasDates(project)}
      <button
        class="quiet entry"
        aria-current={workspace.page === 'review'}
        onclick={() => runCommand('show-review')}
      >
        <ClipboardCheck size={15} />Review
      </button>
    {/if}
    <button
      class="quiet entry"
      aria-current={workspace.page === 'log'}
      onclick={() => runCommand('show-log')}
    >
      <History size={15} />Change log
    </button>
  </div>
</nav>

<style>
  nav {
    display: flex;
    flex: none;
    flex-direction: column;
    width: 184px;
    border-right: 1px solid var(--border);
    background: var(--panel);
  }

  .heading {
    gap: 0;
    height: 37px;
    padding: 0 var(--space-1) 0 var(--space-3);
    border-bottom: 1px solid var(--border);
  }

  h2 {
    font-size: inherit;
  }

  h3,
  p {
    padding: var(--space-2) var(--space-2) 2px;
  }

  h3 {
    gap: var(--space-1);
    font-weight: normal;
  }

  input {
    flex: none;
    width: auto;
    margin: var(--space-1) var(--space-1) 0;
  }

  .charts {
    flex: 1;
    padding: var(--space-1);
    overflow: auto;
  }

  .pages {
    padding: var(--space-1);
    border-top: 1px solid var(--border);
  }

  .entry {
    justify-content: start;
    width: 100%;
    padding: var(--space-1) 7px;
    text-align: left;
  }

  .entry[aria-current='true'] {
    background: var(--accent-soft);
  }
</style>
