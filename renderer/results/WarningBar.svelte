<script lang="ts">
  import { counted } from '@shared/phrases';
  import { call } from '../state/bridge';
  import { report } from '../state/notices.svelte';

  const { datasetId, cautions, onshow }: { datasetId: string; cautions: string[]; onshow: () => void } =
    $props();
  const [first, ...others] = $derived(cautions);
</script>

<div class="row" role="group" aria-label="Warning">
  <button class="grow" title={first} onclick={onshow}>
    <span class="ellipsis grow">{first}</span>
    {#if others.length > 0}<strong>and {counted(others.length, 'more warning')}</strong>{/if}
  </button>
  <button
    class="link"
    title="It stays under Warnings and in the report"
    onclick={() => call('data:mark-read', { datasetId, warnings: [first] }).catch(report)}
  >
    Mark as read
  </button>
</div>

<style>
  div {
    flex: none;
    margin: var(--space-1) var(--space-4) 0;
    padding-right: var(--space-2);
    border-radius: var(--radius);
    background: var(--caution-soft);
    font-size: var(--small);
  }

  button {
    min-height: 24px;
    font-size: inherit;
  }

  button.grow {
    padding: 0 0 0 var(--space-2);
    border: none;
    background: none;
    text-align: left;
  }

  .link {
    flex: none;
  }
</style>
