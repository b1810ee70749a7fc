<!-- The runs in view, newest first: the latest, the picked one, and all that were warned or rejected. -->
<script lang="ts">
  import type { RunResult, RunsPage, RunView } from '@shared/results/run-views';
  import { chartSignalsText, deviationText, RUN_VERDICT_NAMES } from '@shared/wording/run-wording';
  import { workspace } from '../state/workspace.svelte';

  interface Props {
    page: RunsPage;
    picked: number | null;
    onpick: (run: number) => void;
  }

  const { page, picked, onpick }: Props = $props();
  let showsAll = $state(false);
  const isListed = ({ run, verdict }: RunView): boolean =>
    showsAll || !page.hasRules || verdict !== 'accept' || run === picked || run === page.latest.run;
  const runs = $derived(page.runs.filter(isListed).reverse());

  function showOnChart({ chartId, index }: RunResult): void {
    void workspace.showPoint(chartId, index);
  }
</script>

<div class="runs">
  <table class="list" aria-label="Runs">
    <thead>
      <tr>
        <th>
          Run
          {#if page.hasRules}
            <button class="link" onclick={() => (showsAll = !showsAll)}>
              {showsAll ? 'Hide' : 'Show'} accepted
            </button>
          {/if}
        </th>
        <th>Verdict</th>
        {#each page.levels as name, level (level)}<th>{name}</th>{/each}
        <th>Charts that signal</th>
      </tr>
    </thead>
    <tbody>
      {#each runs as run (run.run)}
        <tr
          class:picked={run.run === picked}
          onclick={() => onpick(run.run)}
          {@attach (row) => void (run.run === picked && row.scrollIntoView({ block: 'nearest' }))}
        >
          <td class="whole">{run.when}</td>
          <td
            class="whole"
            title={run.rules.map(({ label, description }) => `${label}: ${description}`).join('\n')}
          >
            {#if page.hasRules}<strong class={run.verdict}>{RUN_VERDICT_NAMES[run.verdict]}</strong>{/if}
            {run.rules.map(({ label }) => label).join(', ')}
          </td>
          {#each page.levels.keys() as level (level)}
            <td>
              {#each run.results.filter((result) => result.level === level) as result (result.index)}
                <button class="link" title="Show on its chart" onclick={() => showOnChart(result)}>
                  {result.text} <span class="muted">{deviationText(result)}</span>
                </button>
              {/each}
            </td>
          {/each}
          <td>{chartSignalsText(run)}</td>
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  .runs {
    flex: none;
    height: clamp(130px, 22vh, 260px);
    overflow: auto;
    border-top: 1px solid var(--border);
  }

  th button {
    margin-left: var(--space-2);
    font-weight: 400;
  }

  tbody tr {
    scroll-margin-top: 28px;
  }

  tr.picked {
    background: var(--accent-soft);
  }

  .whole {
    white-space: nowrap;
  }

  .accept {
    color: var(--good);
  }

  .warn {
    color: var(--caution);
  }

  .reject {
    color: var(--signal);
  }
</style>
