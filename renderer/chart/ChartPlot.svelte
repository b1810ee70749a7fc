<!-- The plot of the chart in view. Fills its flex parent. -->
<script lang="ts">
  import { isEmptyPeriod } from '@shared/results/period';
  import { emptyPeriodText } from '@shared/wording/period-names';
  import { workspace } from '../state/workspace.svelte';
  import LivePlot from './LivePlot.svelte';

  const { periodAnalysis: analysis, chart } = $derived(workspace);
  const chartId = $derived(chart?.id);
</script>

{#if analysis && isEmptyPeriod(analysis)}
  <p class="muted">{emptyPeriodText(analysis)}</p>
{:else if analysis && chart}
  {#key chartId}<LivePlot {analysis} {chart} />{/key}
{/if}

<style>
  p {
    margin: auto;
    padding: var(--space-4);
  }
</style>
