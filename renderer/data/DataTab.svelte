<script lang="ts">
  import { workspace } from '../state/workspace.svelte';
  import TablePane from './TablePane.svelte';
</script>

{#if workspace.dataset}
  {#key workspace.dataset.id}<TablePane dataset={workspace.dataset} />{/key}
{:else}
  <p class="muted">There is no data yet. Open a workbook from the File menu, or drop one here.</p>
{/if}

<style>
  p {
    margin: auto;
  }
</style>
