<script lang="ts">
  import { withoutOptionNames } from '@shared/schema/import-options';

  const { notes, label, caution = false }: { notes: string[]; label: string; caution?: boolean } = $props();
</script>

{#if notes.length > 0}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <ul aria-label={label} class:caution tabindex="0">
    {#each notes as note, place (place)}<li>{withoutOptionNames(note)}</li>{/each}
  </ul>
{/if}

<style>
  ul {
    flex: none;
    max-height: 18vh;
    margin: 0;
    padding: var(--space-1) var(--space-2) var(--space-1) var(--space-5);
    overflow: auto;
    border-radius: var(--radius);
    background: var(--panel);
    font-size: var(--small);
    overflow-wrap: anywhere;
  }

  .caution {
    background: var(--caution-soft);
    font-size: inherit;
  }
</style>
