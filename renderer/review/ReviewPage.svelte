<script lang="ts">
  import type { ProjectView } from '@shared/ipc/project-view';
  import { WHOLE_RECORD, type Period } from '@shared/schema/period';
  import { findingsOf, lotName, type Finding } from '@shared/wording/review-tables';
  import { originsOf } from '@shared/wording/review-origins';
  import SourceBar from '../import/SourceBar.svelte';
  import Page from '../overview/Page.svelte';
  import PeriodPicker from '../period/PeriodPicker.svelte';
  import { hasDates } from '../period/project-periods';
  import { editReport } from '../report/edit-report';
  import { call, onCommand, runCommand } from '../state/bridge';
  import { latest } from '../state/latest.svelte';
  import { report } from '../state/notices.svelte';
  import { workspace } from '../state/workspace.svelte';
  import CheckField from '../ui/CheckField.svelte';
  import AdoptDialog from './AdoptDialog.svelte';
  import ReviewSignals from './ReviewSignals.svelte';
  import ReviewStatistics from './ReviewStatistics.svelte';

  const LAST_MONTH: Period = { kind: 'last-month' };
  const OUTPUTS = [
    ['pdf', 'Save as PDF…'],
    ['xlsx', 'Save as xlsx…'],
    ['print', 'Print…'],
  ] as const;

  const { project }: { project: ProjectView } = $props();
  const period = $derived<Period>(workspace.reviewPeriod ?? (hasDates(project) ? LAST_MONTH : WHOLE_RECORD));
  const asked = latest(() => (project.charts.length > 0 ? call('review:view', { period }) : undefined));
  const review = $derived(asked.value);
  const findings = $derived(review ? findingsOf(review) : []);
  const isEmpty = $derived(review?.charts.every(({ lots, signals }) => lots.length + signals.length === 0));
  let adopting = $state.raw<Finding>();
  let busy = $state(false);

  async function output(action: (typeof OUTPUTS)[number][0]): Promise<void> {
    if (busy) return;
    busy = true;
    await call('review:output', { period, action }).catch(report);
    busy = false;
  }

  onCommand('print', () => void output('print'));
  onCommand('export-pdf', () => void output('pdf'));
</script>

<Page title="Review">
  {#snippet tools()}
    <PeriodPicker bind:period={() => period, (chosen) => (workspace.reviewPeriod = chosen)} />
    <CheckField
      label="Print charts too"
      value={project.report.reviewCharts}
      onchange={(on) => editReport('Change the review', (setup) => (setup.reviewCharts = on))}
    />
    {#each OUTPUTS as [action, label] (action)}
      <button class:primary={action === 'pdf'} disabled={!review} onclick={() => output(action)}>
        {label}
      </button>
    {/each}
  {/snippet}
  <SourceBar datasets={project.datasets} />
  {#if asked.problem}<p class="advice" role="alert">{asked.problem}</p>{/if}
  {#if review}
    <h3>{review.periodName}</h3>
    {#if isEmpty && period.kind !== 'all'}
      <p>
        There is nothing to review in this period.
        <button class="link" onclick={() => (workspace.reviewPeriod = WHOLE_RECORD)}>
          Review all results
        </button>
      </p>
    {/if}
    {#if findings.length > 0}
      <ul class="advice findings" aria-label="Standards to look at">
        {#each findings as finding (`${finding.chart.chartId} ${finding.lot.lastIndex}`)}
          {@const { chart, lot, text } = finding}
          <li>
            <strong>{lotName(chart, lot)}.</strong>
            {text}
            {#if lot.provisional}
              <button class="link" onclick={() => runCommand('show-targets')}>Enter it…</button>
            {:else if !lot.isReplaced && !lot.hasEnded}
              <button class="link" onclick={() => (adopting = finding)}>Adopt…</button>
            {/if}
          </li>
        {/each}
      </ul>
    {/if}
    <ReviewStatistics {review} {period} />
    {#if !isEmpty}
      <h3>Where the targets and SDs came from</h3>
      {#each originsOf(review) as { origin, lots } (origin)}<p>
          {origin}: <span class="muted">{lots}</span>
        </p>{/each}
      <h3>Signals and their causes</h3>
      <ReviewSignals charts={review.charts} />
    {/if}
  {/if}
</Page>

{#if adopting}<AdoptDialog finding={adopting} {period} onclose={() => (adopting = undefined)} />{/if}

<style>
  h3 {
    padding: var(--space-3) var(--space-4) var(--space-1);
  }

  p {
    margin: 0 var(--space-4) var(--space-1);
  }

  .findings {
    margin: 0 var(--space-4) var(--space-2);
    list-style: none;
  }
</style>
