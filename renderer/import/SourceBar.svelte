<!-- Says when the workbook of one of these tables has changed, is missing or has not been allowed; otherwise it is empty. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { DatasetView } from '@shared/ipc/project-view';
  import { counted } from '@shared/phrases';
  import { call } from '../state/bridge';
  import { latest } from '../state/latest.svelte';
  import { report } from '../state/notices.svelte';
  import { refreshes } from './refreshes.svelte';

  const LOOK_EVERY_MS = 3000;

  const { datasets }: { datasets: DatasetView[] } = $props();
  let looks = $state(0);
  const versionOf = ({ id, source }: DatasetView): string => `${id} ${source?.path} ${source?.sha256}`;
  const linked = $derived(
    datasets.flatMap((dataset) => (dataset.source ? { dataset, source: dataset.source } : [])),
  );
  const look = latest(async () => {
    void looks;
    const states = linked.map(
      async ({ dataset }) =>
        [versionOf(dataset), await call('source:state', { datasetId: dataset.id })] as const,
    );
    return new Map(await Promise.all(states));
  });
  const matters = $derived(
    linked.flatMap(({ dataset, source }) => {
      const standing = look.value?.get(versionOf(dataset)) ?? 'current';
      const key = `${versionOf(dataset)} ${standing}`;
      return standing === 'current' || refreshes.dismissed.has(key) ? [] : { dataset, source, standing, key };
    }),
  );
  /** New results come first, since what is shown below is out of date without them. */
  const matter = $derived(matters.find(({ standing }) => standing === 'changed') ?? matters.at(0));

  $effect(() => {
    const timer = setInterval(() => look.pending || document.hidden || looks++, LOOK_EVERY_MS);
    return () => clearInterval(timer);
  });

  const allow = (datasetId: string): Promise<unknown> =>
    call('source:allow', { datasetId }).then(() => looks++, report);
</script>

<svelte:window onfocus={() => looks++} />

{#if matter}
  {@const { dataset, source, standing, key } = matter}
  {@const datasetId = dataset.id}
  {@const isFolder = !/\.\w+$/.test(source.path)}
  <section class="row" class:news={standing === 'changed'} aria-label="Source workbook">
    <p class="grow" role="status" title={source.path}>
      <strong>{source.fileName}</strong>
      {#if standing === 'changed'}
        has changed since it was read.
      {:else if standing === 'missing'}
        cannot be found. The project has all its data, but cannot be refreshed.
      {:else}
        has not been opened from here before, so Driftline is not checking it for new results.
      {/if}
      {#if matters.length > 1}This is for {dataset.name}; {counted(
          matters.length - 1,
          'more table follows',
          'more tables follow',
        )}.{/if}
    </p>
    {#if standing === 'changed'}
      <button onclick={() => refreshes.start(dataset)}>Refresh…</button>
    {:else}
      {#if standing === 'untrusted'}<button onclick={() => allow(datasetId)}>Allow…</button>{/if}
      <button onclick={() => refreshes.find(datasetId, isFolder ? 'folder' : 'replace')}>Find it…</button>
      <button onclick={() => call('source:unlink', { datasetId }).catch(report)}>Unlink</button>
      <button class="icon" aria-label="Not now" title="Not now" onclick={() => refreshes.dismissed.add(key)}>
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
