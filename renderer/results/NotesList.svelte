<!-- All that the analyst has put on points, including what no longer sits on a signal. -->
<script lang="ts">
  import type { Analysis } from '@shared/results/analysis';
  import { indexOfRowId } from '@shared/results/points';
  import type { Chart } from '@shared/schema/project';
  import { acknowledgementText } from '@shared/results/signals';
  import { timeText } from '@shared/phrases';
  import { voidEntries } from '@shared/wording/void-results';
  import { call } from '../state/bridge';
  import { report } from '../state/notices.svelte';
  import { workspace } from '../state/workspace.svelte';

  interface Entry {
    row: number;
    text: string;
    who?: string;
    when?: string;
    remove: () => Promise<unknown>;
  }

  const { analysis, chart }: { analysis: Analysis; chart: Chart } = $props();
  const entries = $derived.by(() => {
    const chartId = chart.id;
    const { restartAfterRows } = chart.settings;
    const all: Entry[] = [
      ...chart.notes.map((note) => ({
        ...note,
        remove: () => call('chart:note', { chartId, noteId: note.id, row: note.row, text: '' }),
      })),
      ...chart.acknowledgements.map((entry) => ({
        ...entry,
        text: acknowledgementText(entry),
        remove: () => call('chart:withdraw', { chartId, acknowledgementId: entry.id }),
      })),
      ...voidEntries(analysis, chart.settings.data.voids).map((entry) => ({
        ...entry,
        remove: () => call('chart:restore', { chartId, markIds: entry.markIds }),
      })),
      ...restartAfterRows.map((row) => ({
        row,
        text: 'The sums restart after this subgroup.',
        remove: () =>
          workspace.editChart('Remove a restart', ({ settings }) => {
            settings.restartAfterRows = settings.restartAfterRows.filter((other) => other !== row);
          }),
      })),
    ];
    return all.sort((a, b) => indexOfRowId(analysis.points, a.row) - indexOfRowId(analysis.points, b.row));
  });
</script>

{#if entries.length === 0}
  <p class="muted">Right-click a point to put a note on it.</p>
{:else}
  <table class="list" aria-label="Notes">
    <thead>
      <tr><th>Subgroup</th><th>Note</th><th>By</th><th><span class="visually-hidden">Remove</span></th></tr>
    </thead>
    <tbody>
      {#each entries as { row, text, who, when, remove }, place (place)}
        {@const index = indexOfRowId(analysis.points, row)}
        <tr>
          <td>
            {#if index < 0}Not charted{:else}
              <button class="link" onclick={() => (workspace.selectedPoint = index)}>
                {analysis.points.subgroup[index]}
              </button>
            {/if}
          </td>
          <td class="text">{text}</td>
          <td class="muted ellipsis">{when ? `${who}, ${timeText(when)}` : ''}</td>
          <td><button class="link" onclick={() => remove().then(report, report)}>Remove</button></td>
        </tr>
      {/each}
    </tbody>
  </table>
{/if}

<style>
  p {
    padding: var(--space-3) var(--space-4);
  }

  .text {
    width: 100%;
    overflow-wrap: anywhere;
  }
</style>
