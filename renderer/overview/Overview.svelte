<script lang="ts">
  import type { ChartStatus, ProjectView } from '@shared/ipc/project-view';
  import StatusMark from './StatusMark.svelte';
  import { call, runCommand } from '../state/bridge';
  import { latest } from '../state/latest.svelte';
  import { workspace } from '../state/workspace.svelte';
  import Page from './Page.svelte';
  import Sparkline from './Sparkline.svelte';

  const { project }: { project: ProjectView } = $props();
  const overview = latest(() => (project.charts.length > 0 ? call('project:overview') : undefined));

  const urgency = ({ unacknowledged, problem, signals }: ChartStatus): number =>
    unacknowledged > 0 ? 3 : problem ? 2 : Math.sign(signals);
  const charts = $derived(
    project.charts.toSorted((a, b) => urgency(project.statuses[b.id]) - urgency(project.statuses[a.id])),
  );
  const rows = $derived(new Map(overview.value?.map((row) => [row.chartId, row])));
</script>

<Page title="Overview">
  {#snippet tools()}
    <button disabled={project.datasets.length === 0} onclick={() => runCommand('add-charts')}>
      Add charts…
    </button>
  {/snippet}
  <table class="list">
    <thead>
      <tr><th>Chart</th><th>Status</th><th>Recent points</th><th>Verdict</th><th>Latest result</th></tr>
    </thead>
    <tbody>
      {#each charts as { id, name } (id)}
        {@const row = rows.get(id)}
        <tr onclick={() => workspace.showChart(id)}>
          <td><button class="link"><span class="ellipsis">{name}</span></button></td>
          <td><StatusMark status={project.statuses[id]} /></td>
          <td>
            {#if row?.sparkline}<Sparkline {...row.sparkline} />{/if}
          </td>
          <td>{row?.verdict}</td>
          <td class="latest ellipsis">{row?.latest}</td>
        </tr>
      {/each}
    </tbody>
  </table>
</Page>

<style>
  tbody tr {
    height: 53px;
    cursor: pointer;
  }

  tbody tr:hover {
    background: var(--panel);
  }

  .latest {
    max-width: 220px;
  }

  .link {
    max-width: 20vw;
    font-weight: 600;
  }
</style>
