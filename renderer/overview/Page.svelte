<!-- A page about the whole project, in place of one chart's tabs. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    /** The page in one line, beside its title. */
    summary?: string;
    tools: Snippet;
    children: Snippet;
  }

  const { title, summary, tools, children }: Props = $props();
</script>

<header class="row">
  <h2>{title}</h2>
  <p class="grow ellipsis" role={summary ? 'status' : undefined} title={summary}>{summary}</p>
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
