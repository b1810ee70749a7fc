<script lang="ts">
  import CircleSlash from '@lucide/svelte/icons/circle-slash-2';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { readableIso } from '@shared/dates';
  import type { GridCell } from '@shared/ipc/data-channels';
  import type { ColumnInfo } from '@shared/ipc/project-view';
  import type { Snippet } from 'svelte';
  import type { RowMark } from './row-marks';
  import type { GridSelection } from './selection.svelte';

  interface Props {
    row: number;
    firstColumn: number;
    columns: ColumnInfo[];
    /** Absent on the blank row at the end, where new results are typed. */
    cells: GridCell[] | undefined;
    mark: RowMark | null;
    selection: GridSelection;
    onshow: (index: number) => void;
    /** Drawn over the active cell while it is being typed in. */
    editor: Snippet;
  }

  const { row, firstColumn, columns, cells, mark, selection, onshow, editor }: Props = $props();
</script>

<div role="row" aria-rowindex={row + 2} class:signals={mark?.signals}>
  <div role="rowheader" data-row={row}>
    <span class="muted">{cells ? row + 1 : 'New'}</span>
    {#if mark}
      <button
        class="link"
        class:excluded={mark.excluded}
        tabindex="-1"
        title="Show subgroup {mark.subgroup} on the chart{mark.excluded ? ' (excluded from estimation)' : ''}"
        onclick={() => onshow(mark.index)}
      >
        {#if mark.signals}<TriangleAlert size={12} role="img" aria-label="Signal" />{/if}
        {#if mark.hasVoid}<CircleSlash size={12} role="img" aria-label="Void" />{/if}{mark.subgroup}
      </button>
    {/if}
  </div>
  {#each columns as { type }, offset (offset)}
    {@const column = firstColumn + offset}
    {@const cell = cells?.[offset]}
    {@const active = selection.active.row === row && selection.active.column === column}
    <div
      role="gridcell"
      id="cell-{row}-{column}"
      data-row={row}
      data-column={column}
      aria-colindex={column + 2}
      aria-selected={selection.includes(row, column)}
      class={['ellipsis', type, { active, unread: cell?.unread }]}
      title={cell?.unread ? `"${cell.text}" could not be read as a ${type}.` : undefined}
    >
      {cell && type === 'date' && !cell.unread ? readableIso(cell.text) : cell?.text}
      {#if active}{@render editor()}{/if}
    </div>
  {/each}
</div>

<style>
  [role='rowheader'] {
    display: flex;
    justify-content: space-between;
    background: var(--panel);
  }

  .signals,
  .signals [role='rowheader'] {
    background: var(--signal-soft);
  }

  .signals button {
    color: var(--signal);
  }

  .excluded {
    text-decoration: line-through;
  }

  [role='gridcell'] {
    position: relative;
    cursor: cell;
  }

  .number {
    text-align: right;
  }

  .unread {
    background: var(--caution-soft);
    color: var(--caution);
    font-style: italic;
  }

  [aria-selected='true']:not(.active) {
    background: var(--accent-soft);
  }

  .active {
    box-shadow: inset 0 0 0 2px var(--cursor);
  }
</style>
