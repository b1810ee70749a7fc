<!-- The common settings at the top of a tab, above its folds. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { children }: { children: Snippet } = $props();
</script>

<div class="stack">{@render children()}</div>

<style>
  div {
    padding: var(--space-3);
    border-bottom: 1px solid var(--border);
  }
</style>
