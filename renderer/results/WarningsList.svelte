<script lang="ts">
  import type { ReadingNote } from '@shared/schema/reading-note';
  import { call } from '../state/bridge';
  import { report } from '../state/notices.svelte';

  interface Props {
    datasetId: string;
    notes: ReadingNote[];
    /** Those of the notes that are still to be read. */
    cautions: string[];
  }

  const { datasetId, notes, cautions }: Props = $props();
  const others = $derived(notes.filter(({ text }) => !cautions.includes(text)));
</script>

<div class="stack">
  {#each cautions as text, place (place)}<p class="advice">{text}</p>{/each}
  {#if cautions.length > 1}
    <button
      class="link"
      onclick={() => call('data:mark-read', { datasetId, warnings: cautions }).catch(report)}
    >
      Mark all as read
    </button>
  {/if}
  {#each others as { text }, place (place)}<p class="muted">{text}</p>{/each}
  {#if notes.length === 0}<p class="muted">Nothing was left out or reinterpreted.</p>{/if}
</div>

<style>
  div {
    padding: var(--space-3) var(--space-4);
    overflow-wrap: anywhere;
  }

  button {
    align-self: start;
  }
</style>
