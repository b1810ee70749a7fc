<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Analysis } from '@shared/results/analysis';
  import type { Chart } from '@shared/schema/project';
  import { verdictOf } from '@shared/wording/verdict';
  import BaselineOffers from './BaselineOffers.svelte';

  const { analysis, chart }: { analysis: Analysis; chart: Chart } = $props();
  const { tone, headline, details } = $derived(verdictOf(analysis, chart.acknowledgements));
  const Icon = $derived(tone === 'good' ? CircleCheck : TriangleAlert);
</script>

<div class="verdict" style:color="var(--{tone})" role="status" aria-label="Verdict">
  <Icon size={20} />
  <div class="grow">
    <h2>{headline}</h2>
    <p>{details.join(' ')}</p>
  </div>
</div>
{#if analysis.baselineChange}<BaselineOffers {analysis} {chart} change={analysis.baselineChange} />{/if}

<style>
  /* It stays in view where a tall stack of charts makes the page scroll. */
  .verdict {
    position: sticky;
    z-index: 2;
    top: 0;
    display: flex;
    flex: none;
    gap: var(--space-2);
    padding: 10px var(--space-4) 0;
    background: var(--surface);
  }

  h2 {
    color: var(--text);
  }

  p {
    min-height: 1lh;
    color: var(--muted);
  }
</style>
