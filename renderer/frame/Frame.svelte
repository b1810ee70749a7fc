<script lang="ts">
  import type { ProjectView } from '@shared/ipc/project-view';
  import { analyteOf } from '@shared/schema/levels';
  import { MediaQuery } from 'svelte/reactivity';
  import SourceBar from '../import/SourceBar.svelte';
  import Inspector from '../inspector/Inspector.svelte';
  import AddCharts from '../overview/AddCharts.svelte';
  import ChartTab from '../results/ChartTab.svelte';
  import AddResult from '../runs/AddResult.svelte';
  import { onCommand } from '../state/bridge';
  import { workspace } from '../state/workspace.svelte';
  import Tabs from '../ui/Tabs.svelte';
  import ChartList from './ChartList.svelte';
  import PanelToggle from './PanelToggle.svelte';
  import Toolbar from './Toolbar.svelte';

  const { project }: { project: ProjectView } = $props();
  const TABS = [
    { id: 'chart', label: 'Chart' },
    { id: 'runs', label: 'Runs' },
    { id: 'data', label: 'Data' },
    { id: 'design', label: 'Design' },
    { id: 'report', label: 'Report' },
  ] as const;
  const charts = $derived(project.charts);
  const hasLevels = $derived((analyteOf(charts, workspace.chart?.id)?.charts.length ?? 0) > 1);
  const tabs = $derived(TABS.filter(({ id }) => id !== 'runs' || hasLevels || workspace.tab === 'runs'));
  /** Loaded when first shown, so that the first chart does not wait for them. */
  const laterTabs = {
    runs: () => import('../runs/RunsTab.svelte'),
    data: () => import('../data/DataTab.svelte'),
    design: () => import('../design/DesignTab.svelte'),
    report: () => import('../report/ReportTab.svelte'),
  };

  /** A 1024 px screen has room for the list and the settings, less a window's borders. A narrower one has for either. */
  const fitsBoth = new MediaQuery('min-width: 1000px');
  const isRoomy = new MediaQuery('min-width: 1200px');
  let listShown = $derived(fitsBoth.current);
  let settingsShown = $derived(isRoomy.current || fitsBoth.current || !listShown);
  const hasSettings = $derived(workspace.chart && workspace.page === 'chart' && workspace.tab === 'chart');
  const isTight = $derived(Boolean(hasSettings) && settingsShown && !isRoomy.current);
  let dialog = $state<'add-charts' | 'set-up-charts' | 'add-result'>();
  for (const command of ['add-charts', 'set-up-charts', 'add-result'] as const)
    onCommand(command, () => (dialog = command));
  const onclose = (): void => (dialog = undefined);
</script>

<div class="frame">
  {#if listShown || workspace.page !== 'chart'}<ChartList {project} />{/if}
  <main class:tight={isTight}>
    <h1 class="visually-hidden">{project.name}</h1>
    {#if workspace.page === 'overview'}
      {#await import('../overview/Overview.svelte') then { default: Overview }}<Overview {project} />{/await}
    {:else if workspace.page === 'targets'}
      {#await import('../targets/TargetsPage.svelte') then { default: Targets }}<Targets {project} />{/await}
    {:else if workspace.page === 'review'}
      {#await import('../review/ReviewPage.svelte') then { default: Review }}<Review {project} />{/await}
    {:else if workspace.page === 'log'}
      {#await import('../overview/ChangeLog.svelte') then { default: ChangeLog }}<ChangeLog
          {project}
        />{/await}
    {:else}
      <Tabs label="Views" {tabs} bind:chosen={workspace.tab}>
        {#snippet tools()}
          <Toolbar {project} {isTight} />
          <PanelToggle side="left" label="List of charts" bind:shown={listShown} />
          {#if hasSettings && !isRoomy.current}
            <PanelToggle side="right" label="Settings of this chart" bind:shown={settingsShown} />
          {/if}
        {/snippet}
        <SourceBar datasets={workspace.dataset ? [workspace.dataset] : []} />
        {#if workspace.tab === 'chart'}<ChartTab
          />{:else}{#await laterTabs[workspace.tab]() then { default: Tab }}<Tab />{/await}{/if}
      </Tabs>
    {/if}
  </main>
  {#if hasSettings && settingsShown}<Inspector />{/if}
</div>

{#if dialog === 'add-charts' && workspace.dataset}
  <AddCharts {project} first={workspace.dataset} {onclose} />
{:else if dialog === 'set-up-charts' && workspace.chart}
  {#await import('../setup/SetUpCharts.svelte') then { default: SetUpCharts }}
    <SetUpCharts {project} model={workspace.chart} {onclose} />
  {/await}
{:else if dialog === 'add-result' && workspace.dataset}
  <AddResult dataset={workspace.dataset} {onclose} />
{/if}

<style>
  .frame {
    display: flex;
    height: 100%;
  }

  main {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
  }

  .tight {
    --tab-padding: 8px;
  }
</style>
