<!-- One table's charts in the list, with an analyte's levels together under its name. -->
<script lang="ts">
  import type { ProjectView } from '@shared/ipc/project-view';
  import { analyteGroups, groupOf, levelName, loneGroup, type LevelGroup } from '@shared/schema/levels';
  import type { Chart } from '@shared/schema/project';
  import StatusMark from '../overview/StatusMark.svelte';
  import { workspace } from '../state/workspace.svelte';

  interface Props {
    project: ProjectView;
    /** Those to show. */
    charts: Chart[];
    currentId: string | undefined;
  }

  const { project, charts, currentId }: Props = $props();
  const allCharts = $derived(project.charts);
  const analytes = $derived(analyteGroups(allCharts).filter((group) => group.charts.length > 1));
  const groups = $derived([
    ...new Set(charts.map((chart) => groupOf(analytes, chart.id) ?? loneGroup(chart))),
  ]);

  /** A chart that was renamed keeps its own name. */
  function shortName(group: LevelGroup, chart: Chart): string {
    const level = levelName(group, chart);
    return chart.name.includes(level) ? level : chart.name;
  }
</script>

{#snippet entry({ id, name }: Chart, shown: string)}
  <button
    class="quiet entry"
    title={name}
    aria-current={id === currentId}
    onclick={() => workspace.showChart(id)}
  >
    {#if shown !== name}<span class="visually-hidden">{name}</span>{/if}
    <span class="ellipsis" aria-hidden={shown !== name}>{shown}</span>
    <StatusMark status={project.statuses[id]} />
  </button>
{/snippet}

{#each groups as group (group.charts[0].id)}
  {#if group.column === null}
    {@render entry(group.charts[0], group.name)}
  {:else}
    <div class="analyte" role="group" aria-label={group.name}>
      <strong class="ellipsis" title={group.name}>{group.name}</strong>
      {#each group.charts.filter((chart) => charts.includes(chart)) as chart (chart.id)}
        {@render entry(chart, shortName(group, chart))}
      {/each}
    </div>
  {/if}
{/each}

<style>
  .entry {
    position: relative;
    display: grid;
    gap: 0;
    justify-content: start;
    width: 100%;
    padding: var(--space-1) 7px;
    text-align: left;
  }

  .entry[aria-current='true'] {
    background: var(--accent-soft);
  }

  strong {
    display: block;
    padding: var(--space-1) 8px 0;
  }

  .analyte .entry {
    display: flex;
    flex-wrap: wrap;
    gap: 0 var(--space-1);
    justify-content: space-between;
    min-height: 24px;
    padding: 0 2px 0 7px;
  }
</style>
