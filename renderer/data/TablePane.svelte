<script lang="ts">
  import type { DatasetView } from '@shared/ipc/project-view';
  import { counted } from '@shared/phrases';
  import { untrack } from 'svelte';
  import { call } from '../state/bridge';
  import { report, tell } from '../state/notices.svelte';
  import { workspace } from '../state/workspace.svelte';
  import ActionMenu, { type MenuAction } from '../ui/ActionMenu.svelte';
  import ColumnDialog from './ColumnDialog.svelte';
  import Grid from './Grid.svelte';
  import SortDialog from './SortDialog.svelte';
  import { markOf } from './row-marks';
  import { GridSelection } from './selection.svelte';

  const { dataset }: { dataset: DatasetView } = $props();
  const selection = new GridSelection(() => ({ row: dataset.rowCount, column: dataset.columns.length - 1 }));
  let isSorting = $state(false);
  let columnDialog = $state<'insert' | 'rename'>();

  // The grid opens on the point that was picked on the chart, and the chart on the row that was last active here.
  const picked = workspace.analysis?.points.firstRow[workspace.selectedPoint ?? -1];
  if (picked !== undefined) selection.moveTo({ row: picked, column: 0 });
  const opening = selection.active;
  $effect(() => {
    const { row, column } = selection.active;
    if (row === opening.row && column === opening.column) return;
    untrack(() => (workspace.selectedPoint = markOf(workspace.analysis, row)?.index ?? null));
  });

  const shape = $derived(`${dataset.rowCount} × ${dataset.columns.length}`);
  $effect(() => {
    if (shape) untrack(() => selection.settle());
  });

  /** They stay until dismissed, as something was lost or frozen. */
  function showConsequences(consequences: string[]): void {
    const more = consequences.length > 3 ? [`The change log has ${consequences.length - 3} more.`] : [];
    report([...consequences.slice(0, 3), ...more].join(' '));
  }

  async function findUnread(): Promise<void> {
    const cell = await call('data:next-unread', { datasetId: dataset.id, ...selection.active });
    if (cell) selection.moveTo(cell);
    else tell('Every cell was read.');
  }

  const actions: MenuAction[] = $derived.by(() => {
    const datasetId = dataset.id;
    const { row } = selection.block;
    const rows = Math.min(selection.block.rows, dataset.rowCount - row);
    const which = rows > 1 ? counted(rows, 'row') : 'row';
    const disabledBecause = rows < 1 ? 'the table ends above' : undefined;
    return [
      {
        label: `Insert ${which}`,
        disabledBecause,
        run: () => call('data:insert-rows', { datasetId, row, rows }).catch(report),
      },
      {
        label: `Delete ${which}`,
        disabledBecause,
        run: () => call('data:delete-rows', { datasetId, row, rows }).then(showConsequences, report),
      },
      // Sorting a lone column would only destroy the order in time.
      ...(dataset.columns.length > 1 ? [{ label: 'Sort…', run: () => (isSorting = true) }] : []),
      { label: 'Insert column…', run: () => (columnDialog = 'insert') },
      { label: 'Rename column…', run: () => (columnDialog = 'rename') },
      {
        label: 'Delete column',
        run: () => call('data:delete-column', { datasetId, column: selection.active.column }).catch(report),
      },
    ];
  });
</script>

<div class="row tools">
  {#each actions as { label, disabledBecause, run }, place (place)}
    <button class="quiet" disabled={Boolean(disabledBecause)} onclick={run}>{label}</button>
  {/each}
  <span class="hint grow ellipsis size">{dataset.name}: {counted(dataset.rowCount, 'row')}</span>
  {#if dataset.unreadCells > 0}
    <button class="problem" onclick={() => findUnread().catch(report)}>
      Next of {counted(dataset.unreadCells, 'unread cell')}
    </button>
  {/if}
</div>
<ActionMenu actions={() => actions}><Grid {dataset} {selection} /></ActionMenu>

{#if isSorting}
  <SortDialog {dataset} column={selection.active.column} onclose={() => (isSorting = false)} />
{/if}

{#if columnDialog}
  <ColumnDialog
    {dataset}
    column={selection.active.column}
    isNew={columnDialog === 'insert'}
    onclose={() => (columnDialog = undefined)}
  />
{/if}

<style>
  .tools {
    gap: var(--space-1);
    padding: var(--space-1) var(--space-2);
    border-bottom: 1px solid var(--border);
  }

  .size {
    padding: 0 var(--space-2);
    text-align: right;
  }
</style>
