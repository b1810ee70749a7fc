<!-- Only the cells in view exist, and only they cross from the main process. -->
<script lang="ts">
  import type { DatasetView } from '@shared/ipc/project-view';
  import { range } from 'd3-array';
  import { untrack } from 'svelte';
  import { call } from '../state/bridge';
  import { latest } from '../state/latest.svelte';
  import { report } from '../state/notices.svelte';
  import { guardTyping, typingChanged } from '../state/typing';
  import { workspace } from '../state/workspace.svelte';
  import { GridEditing } from './editing.svelte';
  import GridRow from './GridRow.svelte';
  import { markOf } from './row-marks';
  import type { GridSelection } from './selection.svelte';
  import { COLUMN_WIDTH, GridViewport, GUTTER_WIDTH, ROW_HEIGHT } from './viewport.svelte';

  const { dataset, selection }: { dataset: DatasetView; selection: GridSelection } = $props();
  const viewport = new GridViewport(() => selection.last());
  const editing = new GridEditing(() => ({ datasetId: dataset.id, selection, viewport }));
  guardTyping({ isUnderWay: () => editing.draft !== null, finish: () => editing.commit() });
  $effect(typingChanged);
  const page = latest(() =>
    call('data:page', {
      datasetId: dataset.id,
      ...viewport.first,
      rows: Math.min(200, viewport.rows + 1),
      columns: Math.min(100, viewport.columns + 1),
    }),
  );
  const {
    row: firstRow,
    column: firstColumn,
    rows,
  } = $derived(page.value ?? { row: 0, column: 0, rows: [] });
  const columns = $derived(dataset.columns.slice(firstColumn, firstColumn + viewport.columns + 1));
  const shownRows = $derived(
    page.value ? range(firstRow, Math.min(firstRow + viewport.rows, dataset.rowCount) + 1) : [],
  );
  const activeIsShown = $derived(
    shownRows.includes(selection.active.row) && selection.active.column - firstColumn in columns,
  );
  const activeText = $derived(
    rows[selection.active.row - firstRow]?.[selection.active.column - firstColumn]?.text ?? '',
  );

  $effect(() => {
    const { active } = selection;
    if (viewport.height > 0) untrack(() => viewport.reveal(active));
  });

  function onpointer(event: PointerEvent): void {
    const { row, column } = (event.target as HTMLElement).closest<HTMLElement>('[data-row]')?.dataset ?? {};
    const isPress = event.type === 'pointerdown';
    if (!row || event.target instanceof HTMLInputElement || !(isPress || event.buttons === 1)) return;
    if (event.button === 2 && selection.includes(Number(row), Number(column ?? 0))) return;
    void editing.commit();
    const extend = event.shiftKey || !isPress;
    if (!column && !extend)
      selection.select({ row: Number(row), column: Infinity }, { row: Number(row), column: 0 });
    else selection.moveTo({ row: Number(row), column: Number(column ?? 0) }, extend);
  }

  /** Clipboard events go to the document, since the grid holds no text selection. */
  function whenFocused(act: (event: ClipboardEvent) => Promise<unknown>): (event: ClipboardEvent) => void {
    return (event) => {
      if (document.activeElement !== viewport.element) return;
      event.preventDefault();
      act(event).catch(report);
    };
  }

  function showOnChart(index: number): void {
    workspace.selectedPoint = index;
    workspace.tab = 'chart';
  }
</script>

<svelte:document
  oncopy={whenFocused(() => editing.copy())}
  oncut={whenFocused(() => editing.copy().then(() => editing.clear()))}
  onpaste={whenFocused((event) => editing.paste(event.clipboardData?.getData('text/plain') ?? ''))}
/>

{#snippet editor()}
  {#if editing.draft !== null}
    <input
      aria-label="Cell"
      data-own-undo
      bind:value={editing.draft}
      {@attach (input) => input.focus({ preventScroll: true })}
    />
  {/if}
{/snippet}

<div
  role="grid"
  tabindex="0"
  aria-label={dataset.name}
  aria-rowcount={dataset.rowCount + 2}
  aria-colcount={dataset.columns.length + 1}
  aria-multiselectable="true"
  aria-activedescendant={activeIsShown
    ? `cell-${selection.active.row}-${selection.active.column}`
    : undefined}
  style="--row: {ROW_HEIGHT}px; --column: {COLUMN_WIDTH}px; --gutter: {GUTTER_WIDTH}px"
  bind:this={viewport.element}
  bind:clientWidth={viewport.width}
  bind:clientHeight={viewport.height}
  onscroll={() => viewport.followScrollBars()}
  onwheel={(event) => viewport.wheel(event)}
  onpointerdown={onpointer}
  onpointerover={onpointer}
  ondblclick={() => editing.begin(activeText)}
  onkeydown={(event) => editing.press(event, activeText)}
  onfocusout={(event) =>
    event.relatedTarget && !event.currentTarget.contains(event.relatedTarget as Node) && editing.commit()}
>
  <div
    style:width="{viewport.width + viewport.travel.x}px"
    style:height="{viewport.height + viewport.travel.y}px"
  >
    <div class="view" style:width="{viewport.width}px" style:height="{viewport.height}px">
      <div role="row" aria-rowindex="1">
        <div role="columnheader" class="corner"><span>Row</span><span>Subgroup</span></div>
        {#each columns as { name, unit, type } (name)}
          <div role="columnheader" class="ellipsis {type}" title={name}>{name}{unit ? ` (${unit})` : ''}</div>
        {/each}
      </div>
      {#each shownRows as row (row)}
        {@const mark = markOf(workspace.analysis, row)}
        <GridRow
          {row}
          {firstColumn}
          {columns}
          cells={rows[row - firstRow]}
          {mark}
          {selection}
          onshow={showOnChart}
          {editor}
        />
      {/each}
    </div>
  </div>
</div>

<style>
  [role='grid'] {
    --cursor: var(--control-border);
    flex: 1;
    min-height: 0;
    overflow: scroll;
    overflow-anchor: none;
    outline: none;
    user-select: none;
  }

  [role='grid']:focus-within {
    --cursor: var(--accent);
  }

  .view {
    position: sticky;
    top: 0;
    left: 0;
    overflow: clip;
  }

  .view > :global([role='row']) {
    display: grid;
    grid-auto-columns: var(--column);
    grid-auto-flow: column;
    grid-template: var(--row) / var(--gutter);
    width: max-content;
  }

  .view > :global([role='row'] > *) {
    padding: 0 var(--space-2);
    border: solid var(--border);
    border-width: 0 1px 1px 0;
    line-height: calc(var(--row) - 1px);
  }

  [role='columnheader'] {
    background: var(--panel);
    font-weight: 600;
  }

  .number {
    text-align: right;
  }

  .corner {
    display: flex;
    justify-content: space-between;
  }

  input {
    position: absolute;
    inset: 0;
    width: 100%;
  }
</style>
