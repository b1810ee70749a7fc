<!-- The scrolling frame of a preview. Its rows bring their own cells. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { label, children }: { label: string; children: Snippet } = $props();
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div role="region" aria-label={label} tabindex="0">
  <table class="list">{@render children()}</table>
</div>

<style>
  div {
    flex: 1;
    min-height: 90px;
    overflow: auto;
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }

  table.list {
    width: auto;
  }

  table.list :global(:is(th, td)) {
    max-width: 240px;
    padding: 2px var(--space-3);
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  table.list :global(tbody th) {
    color: var(--muted);
    font-weight: 400;
  }
</style>
