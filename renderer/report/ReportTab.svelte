<script lang="ts">
  import ShownPeriod from '../period/ShownPeriod.svelte';
  import { runCommand } from '../state/bridge';
  import { workspace } from '../state/workspace.svelte';
  import ReportPreview from './ReportPreview.svelte';
  import ReportSettings from './ReportSettings.svelte';
</script>

{#if workspace.chart}
  <div class="report">
    <ReportPreview chartId={workspace.chart.id}>
      <button class="primary" onclick={() => runCommand('print')}>Print…</button>
      <button onclick={() => runCommand('export-pdf')}>Export PDF…</button>
      <button onclick={() => runCommand('export')}>Other formats…</button>
      <button onclick={() => runCommand('copy-chart')}>Copy chart</button>
      <ShownPeriod />
    </ReportPreview>
    <ReportSettings />
  </div>
{:else}
  <p class="muted empty">There is no chart to report on yet.</p>
{/if}

<style>
  .report {
    display: flex;
    flex: 1;
    min-height: 0;
  }

  .empty {
    margin: auto;
  }
</style>
