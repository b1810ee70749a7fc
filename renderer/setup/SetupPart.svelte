<!-- Something that can be set on several charts. Its fields show once it is ticked. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  let { label, on = $bindable(), children }: { label: string; on: boolean; children: Snippet } = $props();
</script>

<section class="stack" aria-label={label}>
  <label class="row"><input type="checkbox" bind:checked={on} /><strong>{label}</strong></label>
  {#if on}<div class="stack fields">{@render children()}</div>{/if}
</section>

<style>
  section {
    flex: none;
    padding-block: var(--space-2);
    border-top: 1px solid var(--border);
  }

  .fields {
    padding-left: 24px;
  }
</style>
