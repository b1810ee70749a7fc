<!-- From the shift that matters and a bearable rate of false alarms, to k and h. -->
<script lang="ts">
  import { measureCurves } from '@shared/scene/study-curves';
  import { mainParameters } from '@shared/wording/run-length-wording';
  import { measureTable } from '@shared/wording/study-tables';
  import { untrack } from 'svelte';
  import { call } from '../../state/bridge';
  import { latest } from '../../state/latest.svelte';
  import { workspace } from '../../state/workspace.svelte';
  import { applyScheme } from '../apply-scheme';
  import CurvesAndTable from '../CurvesAndTable.svelte';
  import { designState } from '../design-state.svelte';
  import SchemeLegend from '../SchemeLegend.svelte';
  import Workbench from '../Workbench.svelte';
  import { followChart, wish } from './wish';
  import WishFields from './WishFields.svelte';

  const NAMES = ['Designed', 'In use'];
  const { chart, analysis } = $derived(workspace);
  const stage = $derived(analysis?.stages.at(-1));

  $effect.pre(() => void (analysis && untrack(() => followChart(analysis))));

  const otherSize = $derived(stage?.size && stage.size !== wish.value.size ? stage.size : null);
  const answer = latest(() =>
    call('design:solve', { ...wish.value, inUse: stage && !otherSize ? stage.scheme : null }),
  );
</script>

<Workbench label="Design" busy={answer.pending}>
  {#snippet settings()}<WishFields />{/snippet}
  {#if answer.problem}
    <p class="advice" role="alert">{answer.problem}</p>
  {:else if answer.value}
    {@const { scheme, method, sentences, study, results } = answer.value}
    <div class="answer stack">
      <div class="row">
        <h2 class="grow" aria-live="polite">
          {mainParameters(scheme).join(', ')}
        </h2>
        <button disabled={answer.pending} onclick={() => designState.addStudy(study)}>Keep as a study</button>
        {#if chart}
          <button
            class="primary"
            title={chart.name}
            disabled={answer.pending}
            onclick={() => applyScheme(scheme)}
          >
            Apply to the chart
          </button>
        {/if}
      </div>
      <div>
        {#each sentences as sentence (sentence)}<p>{sentence}</p>{/each}
      </div>
    </div>
    {#if method === 'approximate'}
      <p class="advice">
        The formulas are only approximate for this scheme.
        <button class="link" onclick={() => designState.addStudy(study, 'simulation')}>
          Check by simulation
        </button>
      </p>
    {/if}
    {#if otherSize && study.shiftOf !== 'rate'}
      <p class="advice">
        This design is for subgroups of {study.size}, but the chart has subgroups of {otherSize}.
      </p>
    {/if}
    <SchemeLegend {results} firstSamples={study.firstSamples} names={NAMES} />
    <CurvesAndTable
      label="ARL at each shift"
      curves={measureCurves('arl', results, study.shiftOf)}
      table={measureTable('arl', study.shifts, results, NAMES.slice(0, results.length))}
    />
  {/if}
</Workbench>

<style>
  .answer {
    padding: var(--space-3) var(--space-4);
    border-radius: var(--radius);
    background: var(--accent-soft);
  }

  .row {
    flex-wrap: wrap;
  }

  h2 {
    min-width: fit-content;
    font-size: 20px;
  }
</style>
