<script lang="ts">
  import type { LotRow } from '@shared/ipc/target-channels';
  import { figure, grouped } from '@shared/phrases';
  import { keyText } from '@shared/schema/standards';
  import { call, outcomeOf } from '../state/bridge';
  import { report, tell } from '../state/notices.svelte';
  import { workspace } from '../state/workspace.svelte';
  import { GRID_COLUMNS, hasHeadings, pastedCells, pastedEdits, rowName } from './grid-cells';
  import TargetCell from './TargetCell.svelte';

  const STEPS: Record<string, number> = { Enter: 1, ArrowDown: 1, ArrowUp: -1 };

  const { rows, onproblem }: { rows: LotRow[]; onproblem: (problem: string | undefined) => void } = $props();
  const hasLots = $derived(rows.some(({ lot }) => lot !== ''));
  let body: HTMLTableSectionElement;

  const boxes = (): HTMLInputElement[] => [...body.querySelectorAll('input')];

  function onkeydown(event: KeyboardEvent): void {
    const place = boxes().indexOf(event.target as HTMLInputElement);
    if (place < 0 || !(event.key in STEPS)) return;
    const next = boxes()[place + STEPS[event.key] * GRID_COLUMNS.length];
    if (next) event.preventDefault();
    next?.focus();
  }

  async function paste(text: string, place: number): Promise<void> {
    const cells = pastedCells(text);
    if (hasHeadings(cells)) return tell(await call('targets:paste', { text }));
    const [top, left] = [Math.floor(place / GRID_COLUMNS.length), place % GRID_COLUMNS.length];
    await call('targets:set', { edits: pastedEdits(rows, top, left, cells) });
  }

  async function onpaste(event: ClipboardEvent): Promise<void> {
    const text = event.clipboardData?.getData('text/plain') ?? '';
    const place = boxes().indexOf(event.target as HTMLInputElement);
    const cells = pastedCells(text);
    const isBlock = cells.length > 1 || cells[0].length > 1;
    if (!isBlock || (place < 0 && !hasHeadings(cells))) return;
    event.preventDefault();
    onproblem(await outcomeOf(paste(text, place)));
  }
</script>

<svelte:document {onkeydown} {onpaste} />

<table class="list" aria-label="Targets">
  <thead>
    <tr>
      <th>Chart</th>
      {#if hasLots}<th>Lot</th>{/if}
      <th class="number">Results</th>
      {#each GRID_COLUMNS as { heading, title } (heading)}<th class="number value" {title}>
          {heading}
        </th>{/each}
      <th>From</th>
    </tr>
  </thead>
  <tbody bind:this={body}>
    {#each rows as row, place (`${row.chartId} ${keyText(row.key)}`)}
      {@const { chartId, key, offer } = row}
      <tr class:lacking={row.lacksTarget}>
        <td class="name">
          {#if rows[place - 1]?.chartId !== chartId}
            <button class="link" tabindex="-1" onclick={() => workspace.showChart(chartId)}>
              {row.chartName}
            </button>
            {#if row.unit}<span class="hint">({row.unit})</span>{/if}
          {/if}
        </td>
        {#if hasLots}<td>{row.lot}</td>{/if}
        <td class="number muted">{row.results > 0 ? grouped(row.results) : '–'}</td>
        {#each GRID_COLUMNS as { field, heading } (field)}
          <td class="value"><TargetCell {row} {field} label="{heading} of {rowName(row)}" {onproblem} /></td>
        {/each}
        <td class="origin">
          {#if row.lacksTarget}
            <strong>{row.target === null ? 'No target.' : 'No SD.'}</strong>
          {/if}
          {#if offer}
            <button
              class="link"
              title="Its own mean, with the CV of {figure(offer.cv, 3)}% that {offer.previousLot} has"
              onclick={() => call('targets:take-offers', { lots: [{ chartId, key }] }).catch(report)}
            >
              Use {offer.target} with SD {offer.sigma}
            </button>
          {:else}
            <span class="muted" title={row.origin}>{row.origin}</span>
          {/if}
        </td>
      </tr>
    {/each}
  </tbody>
</table>

<style>
  table.list td {
    padding-block: 2px;
  }

  table.list .value {
    width: 74px;
    min-width: 58px;
    padding-inline: 2px;
  }

  table.list th.value {
    padding-right: 7px;
  }

  thead th {
    z-index: 1;
  }

  .name {
    min-width: 200px;
  }

  .name .link {
    text-align: left;
    white-space: normal;
  }

  .origin {
    width: 34%;
    max-width: 0;
    overflow: hidden;
    font-size: var(--small);
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  .lacking .origin {
    white-space: normal;
  }

  .lacking td {
    background: var(--caution-soft);
  }

  strong {
    color: var(--caution);
  }
</style>
