<!-- A page about the whole project, in place of one chart's tabs. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { title, tools, children }: { title: string; tools: Snippet; children: Snippet } = $props();
</script>

<header class="row">
  <h2 class="grow">{title}</h2>
  {@render tools()}
</header>
<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
<section aria-label={title} tabindex="0">{@render children()}</section>

<style>
  header {
    flex: none;
    height: 37px;
    padding: 0 var(--space-2) 0 var(--space-4);
    border-bottom: 1px solid var(--border);
  }

  section {
    flex: 1;
    overflow: auto;
  }
</style>
