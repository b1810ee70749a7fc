<script lang="ts">
  import DataTab from '../data/DataTab.svelte';
  import DesignTab from '../design/DesignTab.svelte';
  import SourceBar from '../import/SourceBar.svelte';
  import Inspector from '../inspector/Inspector.svelte';
  import ReportTab from '../report/ReportTab.svelte';
  import ChartTab from '../results/ChartTab.svelte';
  import { workspace } from '../state/workspace.svelte';
  import Tabs from '../ui/Tabs.svelte';

  const tabs = [
    { id: 'chart', label: 'Chart' },
    { id: 'data', label: 'Data' },
    { id: 'design', label: 'Design' },
    { id: 'report', label: 'Report' },
  ] as const;
  const panels = { chart: ChartTab, data: DataTab, design: DesignTab, report: ReportTab };
  const Panel = $derived(panels[workspace.tab]);
</script>

<div class="frame">
  <nav style="width: 190px"></nav>
  <main>
    <Tabs label="Views" {tabs} bind:chosen={workspace.tab}>
      <SourceBar />
      <Panel />
    </Tabs>
  </main>
  {#if workspace.chart && workspace.tab === 'chart'}<Inspector />{/if}
</div>

<style>
  .frame {
    display: flex;
    height: 100%;
  }

  main {
    display: flex;
    flex: 1;
    min-width: 0;
  }
</style>
