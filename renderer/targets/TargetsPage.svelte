<script lang="ts">
  import type { ProjectView } from '@shared/ipc/project-view';
  import type { LotRow } from '@shared/ipc/target-channels';
  import { counted, listed } from '@shared/phrases';
  import { keyText } from '@shared/schema/standards';
  import Page from '../overview/Page.svelte';
  import { call, outcomeOf } from '../state/bridge';
  import { latest } from '../state/latest.svelte';
  import { tell } from '../state/notices.svelte';
  import Pager from '../ui/Pager.svelte';
  import TargetGrid from './TargetGrid.svelte';

  const PAGE = 300;

  const { project }: { project: ProjectView } = $props();
  const asked = latest(() => (project.charts.length > 0 ? call('targets:view') : undefined));
  const { rows: all, linked } = $derived(asked.value ?? { rows: [], linked: [] });
  const lacking = $derived(all.filter(({ lacksTarget }) => lacksTarget));
  const offered = $derived(all.flatMap(({ offer, chartId, key }) => (offer ? { chartId, key } : [])));
  const idOf = ({ chartId, key }: LotRow): string => `${chartId} ${keyText(key)}`;
  /** Those that lacked a target when the list was narrowed, so that a row does not leave as it is filled in. */
  let narrowedTo = $state.raw<Set<string> | null>(null);
  const rows = $derived(all.filter((row) => narrowedTo?.has(idOf(row)) ?? true));
  let wantedStart = $state(0);
  const start = $derived(wantedStart < rows.length ? wantedStart : 0);
  let problem = $state<string>();

  async function act(work: Promise<string | null | void>): Promise<void> {
    problem = await outcomeOf(work.then((done) => done && tell(done)));
  }
</script>

<Page title="Targets">
  {#snippet tools()}
    {#if offered.length > 1}
      <button
        title="Give each new lot its own mean, with the CV of the lot before"
        onclick={() => act(call('targets:take-offers', { lots: offered }))}
      >
        Use all {offered.length} offers
      </button>
    {/if}
    {#if narrowedTo || (lacking.length > 0 && lacking.length < all.length)}
      <button
        aria-pressed={narrowedTo !== null}
        onclick={() => (narrowedTo = narrowedTo ? null : new Set(lacking.map(idOf)))}
      >
        {counted(lacking.length, 'lot')} without a target
      </button>
    {/if}
    <button onclick={() => act(call('targets:read-file'))}>Read from a file…</button>
  {/snippet}
  <p class="hint">
    Type each lot’s mean and its SD or CV, or paste cells from a spreadsheet. An empty cell shows the estimate
    in use.
    {#if linked.length > 0}
      Refreshed from {listed(linked)}.
      <button class="link" onclick={() => act(call('targets:read-again'))}>Read again</button>
      ·
      <button class="link" onclick={() => act(call('targets:unlink'))}>Unlink</button>
    {/if}
  </p>
  <TargetGrid rows={rows.slice(start, start + PAGE)} onproblem={(why) => (problem = why)} />
  <Pager bind:start={() => start, (wanted) => (wantedStart = wanted)} size={PAGE} total={rows.length} />
  {#if problem ?? asked.problem}<p class="advice" role="alert">{problem ?? asked.problem}</p>{/if}
</Page>

<style>
  .hint {
    padding: var(--space-2) var(--space-4);
  }

  .advice {
    position: sticky;
    bottom: var(--space-2);
    margin: var(--space-2) var(--space-4);
    box-shadow: var(--shadow);
  }
</style>
