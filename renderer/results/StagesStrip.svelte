<script lang="ts">
  import type { Analysis } from '@shared/results/analysis';
  import { midSentence, stageSummaries } from '@shared/wording/stage-summary';
  import Pager from '../ui/Pager.svelte';

  const PAGE = 25;

  const { analysis }: { analysis: Analysis } = $props();
  const stages = $derived(stageSummaries(analysis));
  const stageCount = $derived(stages.length);
  let wantedStart = $state(0);
  const start = $derived(wantedStart < stageCount ? wantedStart : 0);
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
<section aria-label="Target and sigma of each stage" tabindex={stageCount > 3 ? 0 : undefined}>
  <table>
    <tbody>
      {#each stages.slice(start, start + PAGE) as stage, place (place)}
        <tr>
          {#if stageCount > 1}<th scope="row" class="ellipsis" title={stage.name}>{stage.name}</th>{/if}
          <td class="ellipsis">
            Subgroups <strong>{stage.subgroups}</strong> <span class="muted">({stage.count})</span>
          </td>
          <td class="value" title={stage.targetOrigin}>
            {stage.targetName} <strong>{stage.target}</strong>
            <span class="muted">{midSentence(stage.targetOrigin)}</span>
          </td>
          <td class="value" title={stage.hasOwnSigma ? stage.sigmaOrigin : undefined}>
            {#if stage.hasOwnSigma}
              Sigma <strong>{stage.sigma}</strong> <span class="muted">{midSentence(stage.sigmaOrigin)}</span>
            {/if}
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
  <Pager bind:start={() => start, (wanted) => (wantedStart = wanted)} size={PAGE} total={stageCount} />
</section>

<style>
  section {
    flex: none;
    max-height: 86px;
    padding: var(--space-1) var(--space-4);
    overflow: auto;
    border-top: 1px solid var(--border);
    background: var(--panel);
    font-size: var(--small);
  }

  table {
    border-collapse: collapse;
  }

  th,
  td {
    padding: 2px var(--space-4) 2px 0;
    text-align: left;
    vertical-align: top;
  }

  th {
    max-width: 140px;
  }

  /* The chart needs the height that wrapped origins would take. */
  .value {
    width: 50%;
    max-width: 0;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
</style>
