<!-- The two ways out of a target that is estimated across a change. -->
<script lang="ts">
  import type { Analysis } from '@shared/results/analysis';
  import type { BaselineChange } from '@shared/results/changes';
  import type { Chart } from '@shared/schema/project';
  import { estimateFrom, startStageAt } from '../points/point-actions';
  import { report } from '../state/notices.svelte';

  const { analysis, chart, change }: { analysis: Analysis; chart: Chart; change: BaselineChange } = $props();
  const { subgroup } = $derived(analysis.points);
  const fromBefore = $derived(
    estimateFrom(chart, { first: subgroup[change.before.start], last: subgroup[change.before.end - 1] }),
  );
</script>

<div class="row">
  <button title="The level before the change is the right one" onclick={() => fromBefore.run().then(report)}>
    {fromBefore.label}
  </button>
  <button
    title="The new level is meant, as after a new lot or a calibration"
    onclick={() => startStageAt(analysis, chart, change.after.start).then(report)}
  >
    Start a stage at {subgroup[change.after.start]}
  </button>
</div>

<style>
  div {
    flex: none;
    flex-wrap: wrap;
    /* Level with the words of the verdict, past its icon. */
    padding: var(--space-1) var(--space-4) 0 44px;
  }
</style>
