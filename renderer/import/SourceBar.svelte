<!-- Says when the workbook has changed, is missing or has not been allowed; otherwise it is empty. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { call } from '../state/bridge';
  import { latest } from '../state/latest.svelte';
  import { report } from '../state/notices.svelte';
  import { workspace } from '../state/workspace.svelte';
  import { refreshes } from './refreshes.svelte';

  const LOOK_EVERY_MS = 3000;

  let looks = $state(0);
  const datasetId = $derived(workspace.dataset?.id ?? '');
  const source = $derived(workspace.dataset?.source);
  const version = $derived(source && `${datasetId} ${source.path} ${source.sha256}`);
  const look = latest(() => {
    void looks;
    const of = version;
    return of ? call('source:state', { datasetId }).then((state) => ({ state, of })) : undefined;
  });
  const standing = $derived(look.value?.of === version ? look.value?.state : undefined);
  const isFolder = $derived(!/\.\w+$/.test(source?.path ?? ''));
  const matter = $derived(`${version} ${standing}`);

  $effect(() => {
    const timer = setInterval(() => look.pending || document.hidden || looks++, LOOK_EVERY_MS);
    return () => clearInterval(timer);
  });

  const allow = (): Promise<unknown> => call('source:allow', { datasetId }).then(() => looks++, report);
</script>

<svelte:window onfocus={() => looks++} />

{#if source && standing && standing !== 'current' && refreshes.dismissed !== matter}
  <section class="row" class:news={standing === 'changed'} aria-label="Source workbook">
    <p class="grow" role="status" title={source.path}>
      <strong>{source.fileName}</strong>
      {#if standing === 'changed'}
        has changed since it was read.
      {:else if standing === 'missing'}
        cannot be found. The project has all its data, but cannot be refreshed.
      {:else}
        has not been opened on this PC, so Driftline is not checking it for new results.
      {/if}
    </p>
    {#if standing === 'changed'}
      <button onclick={() => refreshes.start(workspace.dataset)}>Refresh…</button>
    {:else}
      {#if standing === 'untrusted'}<button onclick={allow}>Allow…</button>{/if}
      <button onclick={() => refreshes.find(datasetId, isFolder ? 'folder' : 'replace')}>Find it…</button>
      <button onclick={() => call('source:unlink', { datasetId }).catch(report)}>Unlink</button>
      <button
        class="icon"
        aria-label="Not now"
        title="Not now"
        onclick={() => (refreshes.dismissed = matter)}
      >
        <X size={16} />
      </button>
    {/if}
  </section>
{/if}

<style>
  section {
    flex: none;
    padding: var(--space-1) var(--space-3);
    border-bottom: 1px solid var(--border);
    background: var(--caution-soft);
  }

  .news {
    background: var(--accent-soft);
  }

  p {
    overflow-wrap: anywhere;
  }
</style>
