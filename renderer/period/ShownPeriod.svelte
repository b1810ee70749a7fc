<!-- The window's period. It is offered only where there are dates or lots to go by. -->
<script lang="ts">
  import { timesOf } from '@shared/results/period';
  import { workspace } from '../state/workspace.svelte';
  import PeriodPicker from './PeriodPicker.svelte';

  const { analysis, period } = $derived(workspace);
  const hasPeriods = $derived(
    analysis !== null && (analysis.stages.length > 1 || timesOf(analysis.points) !== null),
  );
</script>

{#if hasPeriods || period.kind !== 'all'}<PeriodPicker bind:period={workspace.period} />{/if}
