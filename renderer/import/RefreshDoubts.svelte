<!-- Rows that the refresh cannot tell from new results. They are new unless the user ticks them. -->
<script lang="ts">
  import type { RefreshPreview } from '@shared/ipc/refresh-channels';
  import { counted } from '@shared/phrases';
  import CheckField from '../ui/CheckField.svelte';

  let { preview, sameRows = $bindable() }: { preview: RefreshPreview; sameRows: number[] } = $props();
  const { doubts, doubtfulRows } = $derived(preview);
  const ticked = $derived(new Set(sameRows));

  function tick(id: number, isSame: boolean): void {
    sameRows = isSame ? [...sameRows, id] : sameRows.filter((other) => other !== id);
  }
</script>

<section aria-label="Rows in doubt">
  <p>
    <strong>{counted(doubtfulRows.length, 'row')} may be the same result as before, or a new one.</strong>
    A ticked row is the same result and keeps its notes; any other is added as new.
  </p>
  {#if doubtfulRows.length > 1}
    <CheckField
      label="They are all the same results"
      value={doubtfulRows.every((id) => ticked.has(id))}
      onchange={(areSame) => void (sameRows = areSame ? doubtfulRows : [])}
    />
  {/if}
  <div class="rows">
    {#each doubts as { id, here, there } (id)}
      <CheckField
        label="{here} → in the source, {there}"
        value={ticked.has(id)}
        onchange={(isSame) => tick(id, isSame)}
      />
    {/each}
  </div>
</section>

<style>
  section {
    flex: none;
    padding: var(--space-1) var(--space-2);
    border-radius: var(--radius);
    background: var(--caution-soft);
  }

  .rows {
    max-height: 14vh;
    overflow: auto;
  }
</style>
