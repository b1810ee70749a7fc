<!-- Add result: one row, or a whole run if the chart is one of several levels. -->
<script lang="ts">
  import type { DatasetView } from '@shared/ipc/project-view';
  import QuickEntry from '../data/QuickEntry.svelte';
  import { call } from '../state/bridge';
  import { report } from '../state/notices.svelte';
  import { workspace } from '../state/workspace.svelte';
  import RunEntry from './RunEntry.svelte';

  const { dataset, onclose }: { dataset: DatasetView; onclose: () => void } = $props();
  const chartId = workspace.chart?.id;
  const asked = chartId === undefined ? undefined : call('runs:form', { chartId });
  asked?.catch((error: unknown) => {
    report(error);
    onclose();
  });
</script>

{#await asked then form}
  {#if chartId && form && form.levels.length > 1}
    <RunEntry {chartId} {dataset} {form} {onclose} />
  {:else}
    <QuickEntry {dataset} suggested={form?.levels[0].cells ?? []} {onclose} />
  {/if}
{/await}
