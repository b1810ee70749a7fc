<!-- Shows, on every tab, that a simulation is running, and leads back to it. -->
<script lang="ts">
  import { designState } from './design-state.svelte';

  const { simulation } = $derived(designState);
</script>

{#if simulation?.state === 'running'}
  <button class="quiet muted" onclick={() => designState.showStudy(simulation.studyId, 'simulation')}>
    Simulating: {Math.floor(100 * simulation.done)}%
  </button>
{/if}
