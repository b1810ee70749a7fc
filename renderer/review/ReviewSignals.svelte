<script lang="ts">
  import type { ChartReview } from '@shared/results/review';
  import Pager from '../ui/Pager.svelte';

  const PAGE = 100;

  const { charts }: { charts: ChartReview[] } = $props();
  const rows = $derived(
    charts.flatMap(({ name, signals, voids }) => [
      ...signals.map(({ from, until, what, responses }) => {
        const causes = responses.map(({ cause, action }) =>
          action ? `${cause} · Action: ${action}` : cause,
        );
        return { name, from, until, what, cause: causes.join('; ') };
      }),
      ...voids.map(({ at, value, reason }) => ({
        name,
        from: at,
        until: '',
        what: `Void result: ${value}`,
        cause: reason,
      })),
    ]),
  );
  let wantedStart = $state(0);
  const start = $derived(wantedStart < rows.length ? wantedStart : 0);
</script>

{#if rows.length === 0}
  <p class="muted">None.</p>
{:else}
  <table class="list" aria-label="Signals of the period">
    <thead><tr><th>Chart</th><th>From</th><th>Until</th><th>Signal</th><th>Cause and action</th></tr></thead>
    <tbody>
      {#each rows.slice(start, start + PAGE) as { name, from, until, what, cause }, place (place)}
        <tr>
          <td>{name}</td>
          <td class="ellipsis">{from}</td>
          <td class="ellipsis">{until}</td>
          <td>{what}</td>
          <td class="cause" class:muted={!cause}>{cause || 'Not acknowledged'}</td>
        </tr>
      {/each}
    </tbody>
  </table>
  <Pager bind:start={() => start, (wanted) => (wantedStart = wanted)} size={PAGE} total={rows.length} />
{/if}

<style>
  p {
    padding: 0 var(--space-4) var(--space-4);
  }

  .cause {
    min-width: 140px;
    overflow-wrap: anywhere;
  }
</style>
