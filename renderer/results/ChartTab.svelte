<script lang="ts">
  import ChartPlot from '../chart/ChartPlot.svelte';
  import Checks from '../inspector/Checks.svelte';
  import { workspace } from '../state/workspace.svelte';
</script>

{#if workspace.analysis}
  <ChartPlot />
  <div style="height: 190px; overflow: auto"><Checks /></div>
{:else}
  <p class="advice">{workspace.status?.problem}</p>
{/if}
