<!-- How often the chart's rules reject a run, beside the scheme's run lengths. -->
<script lang="ts">
  import { groupOf, levelGroups } from '@shared/schema/levels';
  import { counted } from '@shared/phrases';
  import { chanceText } from '@shared/wording/run-wording';
  import { call } from '../state/bridge';
  import { latest } from '../state/latest.svelte';
  import { workspace } from '../state/workspace.svelte';

  const { chart, analysis } = $derived(workspace);
  const levels = $derived(
    groupOf(levelGroups(workspace.project?.charts ?? []), chart?.id)?.charts.length ?? 1,
  );
  const size = $derived(analysis?.stages.at(-1)?.size ?? analysis?.points.n.findLast(Boolean) ?? 1);
  // As text, so that the simulation is not run again for a change to any other setting.
  const asked = $derived(analysis?.runs ? JSON.stringify(chart?.settings.runsTests) : null);
  const chances = latest(() =>
    asked === null ? undefined : call('runs:chances', { tests: JSON.parse(asked), levels, size }),
  );
</script>

{#if asked !== null}
  <section aria-label="Chance of rejection" aria-busy={chances.pending}>
    {#if chances.problem}
      <p class="hint">The rules’ chances of rejection are not worked out. {chances.problem}</p>
    {:else if !chances.value}
      <p class="hint">Simulating how often the rules reject a run…</p>
    {:else}
      <table>
        <thead>
          <tr>
            <th>Runs rejected</th>
            <th title="With no earlier runs to look back on">First run</th>
            <th title="While the shift lasts, the rules looking back">Later runs</th>
          </tr>
        </thead>
        <tbody>
          {#each chances.value.rows as { shift, firstRun, lasting } (shift)}
            <tr>
              <th>{shift === 0 ? 'In control' : `At a shift of ${shift} σ`}</th>
              <td>{chanceText(firstRun)}</td>
              <td>{chanceText(lasting)}</td>
            </tr>
          {/each}
        </tbody>
      </table>
      <p class="hint">By the rules alone, with {counted(levels * size, 'result')} a run. Simulated.</p>
    {/if}
  </section>
{/if}

<style>
  section {
    padding: 6px var(--space-2);
    border-radius: var(--radius);
    background: var(--accent-soft);
  }

  table {
    width: 100%;
    border-collapse: collapse;
  }

  th,
  td {
    padding: 0;
    text-align: right;
  }

  th {
    font-weight: 400;
  }

  th:first-child {
    text-align: left;
  }

  thead th {
    color: var(--muted);
    font-size: var(--small);
  }

  td {
    font-weight: 600;
  }
</style>
