<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import History from '@lucide/svelte/icons/history';
  import LayoutList from '@lucide/svelte/icons/layout-list';
  import Plus from '@lucide/svelte/icons/plus';
  import Table from '@lucide/svelte/icons/table';
  import Trash from '@lucide/svelte/icons/trash-2';
  import type { ProjectView } from '@shared/ipc/project-view';
  import type { Chart } from '@shared/schema/project';
  import { call, runCommand } from '../state/bridge';
  import { report, tell } from '../state/notices.svelte';
  import { workspace } from '../state/workspace.svelte';
  import StatusMark from '../overview/StatusMark.svelte';

  const { project }: { project: ProjectView } = $props();
  const current = $derived(workspace.page === 'chart' ? workspace.chart : null);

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
  <div class="charts">
    {#each project.datasets as dataset (dataset.id)}
      {@const charts = project.charts.filter(({ datasetId }) => datasetId === dataset.id)}
      {#if project.datasets.length > 1 || charts.length === 0}
        <h3 class="hint row" title={dataset.name}>
          <Table size={12} /><span class="ellipsis">{dataset.name}</span>
        </h3>
      {/if}
      {#each charts as { id, name } (id)}
        <button
          class="quiet entry chart"
          title={name}
          aria-current={id === current?.id}
          onclick={() => workspace.showChart(id)}
        >
          <span class="ellipsis">{name}</span>
          <StatusMark status={project.statuses[id]} />
        </button>
      {:else}
        <p class="hint">
          No chart uses this table.
          <button
            class="link"
            onclick={() => call('data:remove-table', { datasetId: dataset.id }).catch(report)}
          >
            Remove it
          </button>
        </p>
      {/each}
    {/each}
  </div>
  <div class="pages">
    <button
      class="quiet entry"
      aria-current={workspace.page === 'overview'}
      onclick={() => runCommand('show-overview')}
    >
      <LayoutList size={15} />Overview
    </button>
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

  .chart {
    display: grid;
    gap: 0;
  }

  .entry[aria-current='true'] {
    background: var(--accent-soft);
  }
</style>
