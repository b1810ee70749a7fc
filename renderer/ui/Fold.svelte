<!-- Options folded away under a heading. They are not built until it is opened. -->
<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    open?: boolean;
    /** A main section of a panel, not a fold inside one. */
    section?: boolean;
    children: Snippet;
  }

  let { title, open = $bindable(false), section = false, children }: Props = $props();
</script>

<details bind:open class:section>
  <summary><ChevronRight size={14} />{title}</summary>
  {#if open}
    <div class="stack">{@render children()}</div>
  {/if}
</details>

<style>
  summary {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    padding: 3px 0;
    border-radius: var(--radius);
    color: var(--muted);
    cursor: pointer;
    user-select: none;
  }

  [open] > summary > :global(svg) {
    rotate: 90deg;
  }

  div {
    padding: var(--space-1) 0;
  }

  .section {
    padding: var(--space-1) var(--space-3);
    border-bottom: 1px solid var(--border);
  }

  .section > summary {
    padding: 5px 0;
    color: var(--text);
    font-weight: 600;
  }

  .section > div {
    padding-bottom: var(--space-2);
  }
</style>
