<!-- Always mounted: print, export-pdf, export and copy-chart. -->
<script lang="ts">
  import { call, onCommand } from '../state/bridge';
  import { report, tell } from '../state/notices.svelte';
  import { workspace } from '../state/workspace.svelte';

  let exporting = $state(false);
  const chartId = $derived(workspace.chart?.id ?? null);

  /** A second press while the pages are being laid out would send a second job. */
  function oneAtATime(work: () => Promise<unknown>): () => void {
    let running: Promise<unknown> | undefined;
    return () => {
      // The review prints itself.
      if (workspace.page === 'review') return;
      running ??= work()
        .catch(report)
        .finally(() => (running = undefined));
    };
  }

  onCommand(
    'print',
    oneAtATime(() => call('report:print', { chartId, period: workspace.period })),
  );
  onCommand(
    'export-pdf',
    oneAtATime(() => call('report:export', { chartId, period: workspace.period, format: 'pdf' })),
  );
  onCommand('export', () => (exporting = true));
  onCommand('copy-chart', () => {
    if (chartId)
      import('./chart-picture')
        .then(({ copyChart }) => copyChart(chartId, workspace.analysis?.panels.length))
        .then(() => tell('The chart is copied. Paste it into Word or an e-mail.'), report);
  });
</script>

{#if exporting && chartId}{#await import('./ExportDialog.svelte') then { default: ExportDialog }}<ExportDialog
      {chartId}
      onclose={() => (exporting = false)}
    />{/await}{/if}
