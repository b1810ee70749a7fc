<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import type { Analysis } from '@shared/results/analysis';
  import { Answers } from '@shared/results/answers';
  import { ownValueText } from '@shared/results/own-units';
  import { timesOf } from '@shared/results/period';
  import { stageOf } from '@shared/results/points';
  import type { Chart } from '@shared/schema/project';
  import { acknowledgementText, signalsOf, type Signal } from '@shared/results/signals';
  import { readableLabel } from '@shared/wording/point-names';
  import { newLevelName } from '@shared/wording/stage-summary';
  import { grouped } from '@shared/phrases';
  import { workspace } from '../state/workspace.svelte';
  import { toggled } from '../ui/choices';
  import Pager from '../ui/Pager.svelte';
  import AcknowledgeBeforeDialog from './AcknowledgeBeforeDialog.svelte';
  import AcknowledgeDialog from './AcknowledgeDialog.svelte';
  import AcknowledgeSeveralDialog from './AcknowledgeSeveralDialog.svelte';

  const PAGE = 25;

  const { analysis, chart }: { analysis: Analysis; chart: Chart } = $props();
  const points = $derived(analysis.points);
  const signals = $derived(signalsOf(analysis).toReversed());
  const answers = $derived(new Answers(analysis, chart.acknowledgements));
  const open = $derived(answers.openSignals());
  const hasSeveral = $derived(open.length > 1);
  const latestTime = $derived(timesOf(points)?.at(-1));
  const picked = $derived.by(() => {
    const index = workspace.selectedPoint ?? -1;
    return signals.find((signal) => signal.index <= index && index <= signal.lastIndex);
  });
  let start = $derived(picked ? signals.indexOf(picked) - (signals.indexOf(picked) % PAGE) : 0);
  /** Cleared whenever the open signals change. */
  let ticked = $derived<Signal[]>(open.slice(0, 0));
  let acknowledging = $state.raw<Signal | 'ticked' | 'before'>();
  const onclose = (): void => (acknowledging = undefined);
</script>

{#if signals.length === 0}
  <p class="muted none">No point is out of control.</p>
{:else}
  <table class="list" aria-label="Signals">
    <thead>
      <tr>
        {#if hasSeveral}
          <th class="tick">
            <input
              type="checkbox"
              aria-label="Select every open signal"
              checked={ticked.length === open.length}
              onchange={({ currentTarget }) => (ticked = currentTarget.checked ? open : [])}
            />
          </th>
        {/if}
        <th>Subgroup</th>
        {#if points.labels}<th>{points.labels.type === 'date' ? 'Date' : 'Label'}</th>{/if}
        <th>Signal</th>
        <th class="number">Began at</th>
        <th class="number">{newLevelName(analysis)}</th>
        <th class="number">Until</th>
        <th>
          {#if ticked.length > 0}
            <button class="link" onclick={() => (acknowledging = 'ticked')}>
              Acknowledge {grouped(ticked.length)} selected…
            </button>
          {:else if hasSeveral && latestTime !== undefined}
            <button class="link" onclick={() => (acknowledging = 'before')}>All before a date…</button>
          {:else}Response{/if}
        </th>
      </tr>
    </thead>
    <tbody>
      {#each signals.slice(start, start + PAGE) as signal (signal.index)}
        {@const { index, shift } = signal}
        {@const isOpen = answers.isOpen(signal)}
        {@const response = isOpen ? undefined : answers.to(signal).at(-1)}
        <tr
          class:picked={signal === picked}
          onclick={() => (workspace.selectedPoint = index)}
          {@attach (row) => void (signal === picked && row.scrollIntoView({ block: 'nearest' }))}
        >
          {#if hasSeveral}
            <td class="tick">
              {#if isOpen}
                <input
                  type="checkbox"
                  aria-label="Select the signal at subgroup {points.subgroup[index]}"
                  checked={ticked.includes(signal)}
                  onchange={({ currentTarget }) => (ticked = toggled(ticked, signal, currentTarget.checked))}
                />
              {/if}
            </td>
          {/if}
          <td><button class="link" title="Show on the chart">{points.subgroup[index]}</button></td>
          {#if points.labels}<td class="ellipsis label">{readableLabel(points, index)}</td>{/if}
          <td class="what ellipsis" title="{signal.what} · {signal.source}">
            {signal.what} <span class="muted">· {signal.source}</span>
          </td>
          <td class="number">{shift?.startedAt}</td>
          <td class="number">
            {shift ? ownValueText(analysis, stageOf(analysis, index), shift.newMean) : ''}
          </td>
          <td class="number">{points.subgroup[signal.lastIndex]}</td>
          <td>
            <button
              class="link"
              class:muted={signal.warningOnly && !response}
              title={response && acknowledgementText(response)}
              onclick={() => (acknowledging = signal)}
            >
              {#if response}<Check size={14} /><span class="ellipsis label">{response.cause}</span>
              {:else if signal.warningOnly}Comment…{:else}Acknowledge…{/if}
            </button>
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
  <Pager bind:start size={PAGE} total={signals.length} />
{/if}

{#if acknowledging === 'ticked'}
  <AcknowledgeSeveralDialog
    chartId={chart.id}
    signals={ticked.map((signal) => answers.toBeAnswered(signal))}
    {onclose}
  />
{:else if acknowledging === 'before'}
  <AcknowledgeBeforeDialog chartIds={[chart.id]} latestTime={latestTime ?? 0} {onclose} />
{:else if acknowledging}
  <AcknowledgeDialog {analysis} {chart} signal={acknowledging} {onclose} />
{/if}

<style>
  .none {
    padding: var(--space-3) var(--space-4);
  }

  /* Half a figure would be misread. Hiding the settings or the list brings them back. */
  @container details (max-width: 640px) {
    .number {
      display: none;
    }
  }

  /* If the table still has to scroll, the way to answer stays in view. */
  table :is(th, td):last-child {
    position: sticky;
    right: 0;
  }

  td:last-child {
    background: inherit;
  }

  table thead th {
    z-index: 1;
  }

  tbody tr {
    background: var(--surface);
    cursor: pointer;
    scroll-margin-top: 28px;
  }

  tbody tr:hover {
    background: var(--panel);
  }

  tbody tr.picked {
    background: var(--accent-soft);
  }

  table .tick {
    width: 0;
    padding-right: 0;
  }

  input {
    display: block;
    margin: 0;
  }

  .label {
    max-width: 160px;
  }

  /* It takes the room that is left, so that each signal is one line. */
  .what {
    width: 100%;
    min-width: 120px;
    max-width: 0;
  }

  button.muted {
    color: var(--muted);
  }
</style>
