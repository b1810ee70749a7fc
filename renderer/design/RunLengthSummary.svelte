<!-- ARL₀ and the ARL at the design shift, beside k and h. -->
<script lang="ts">
  import { runLengthCaveats } from '@shared/wording/run-length-caveats';
  import { call, runCommand } from '../state/bridge';
  import { latest } from '../state/latest.svelte';
  import { workspace } from '../state/workspace.svelte';
  import { designState } from './design-state.svelte';
  import { studyOfScheme } from './study/presets';

  const stages = $derived(workspace.analysis?.stages ?? []);
  const stage = $derived(stages.at(-1));
  const summary = latest(() => stage && call('design:summary', { scheme: stage.scheme, size: stage.size }));
  const stagesDiffer = $derived(
    stages.some(
      ({ scheme, size }) =>
        scheme.h !== stage?.scheme.h || scheme.rate !== stage.scheme.rate || size !== stage.size,
    ),
  );
  const remarks = $derived(
    [
      summary.problem ?? summary.value?.note,
      stagesDiffer && 'For the last stage.',
      ...(workspace.analysis && summary.value?.figures
        ? runLengthCaveats(workspace.analysis, stages.slice(-1))
        : []),
    ].filter(Boolean),
  );

  function design(): void {
    designState.view = 'designer';
    runCommand('show-design');
  }

  function simulate(): void {
    if (stage && workspace.chart)
      void designState.addStudy(studyOfScheme(workspace.chart.name, stage), 'simulation');
  }
</script>

{#if stage}
  <section aria-label="Run lengths" aria-busy={summary.pending}>
    <dl title="ARL: the average number of samples until a signal">
      {#each summary.value?.facts ?? [] as [name, value] (name)}
        <dt>{name}</dt>
        <dd>{value}</dd>
      {/each}
    </dl>
    <p class="hint">
      {remarks.join(' ')}
      {#if !summary.value?.hasNone}
        {#if summary.value?.note}<button class="link" onclick={simulate}>Simulate…</button> ·{/if}
        <button class="link" onclick={design}>Design a scheme…</button>
      {/if}
    </p>
  </section>
{/if}

<style>
  section {
    padding: 6px var(--space-2);
    border-radius: var(--radius);
    background: var(--accent-soft);
  }

  dl {
    display: grid;
    grid-template-columns: 1fr auto;
    margin: 0;
  }

  dd {
    margin: 0;
    font-weight: 600;
    text-align: right;
  }
</style>
