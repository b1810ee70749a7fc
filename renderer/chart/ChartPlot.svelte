<!-- The plot of the chart in view. Fills its flex parent. -->
<script lang="ts">
  import { workspace } from '../state/workspace.svelte';
  import LivePlot from './LivePlot.svelte';

  const { analysis, chart } = $derived(workspace);
  const chartId = $derived(chart?.id);
</script>

{#if analysis && chart}
  {#key chartId}<LivePlot {analysis} {chart} />{/key}
{/if}
