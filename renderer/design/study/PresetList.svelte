<!-- The ways to begin a study. -->
<script lang="ts">
  import { workspace } from '../../state/workspace.svelte';
  import { designState } from '../design-state.svelte';
  import { PRESETS, studyOfScheme } from './presets';

  const { onchosen }: { onchosen?: () => void } = $props();
  const presets = $derived.by(() => {
    const { chart, analysis } = workspace;
    const stage = analysis?.stages.at(-1);
    if (!chart || !stage) return PRESETS;
    return [
      { detail: 'The chart as it is set now, to add others to', study: studyOfScheme(chart.name, stage) },
      ...PRESETS,
    ];
  });
</script>

{#each presets as { study, detail } (detail)}
  <button type="button" onclick={() => designState.addStudy(study).then(onchosen)}>
    <strong class="ellipsis">{study.name}</strong>
    <span class="hint">{detail}</span>
  </button>
{/each}

<style>
  button {
    display: grid;
    flex: none;
    justify-content: start;
    gap: 0;
    padding: var(--space-2) var(--space-3);
    text-align: left;
    white-space: normal;
  }

  strong {
    color: var(--accent);
  }
</style>
