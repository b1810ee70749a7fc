<script lang="ts">
  import type { ChartReview, Review } from '@shared/results/review';
  import type { Period } from '@shared/schema/period';
  import { absenceText, figureText, isMisfit, monthText, reviewTable } from '@shared/wording/review-tables';
  import { workspace } from '../state/workspace.svelte';
  import Pager from '../ui/Pager.svelte';

  const MOST_LINES = 1000;

  const { review, period }: { review: Review; period: Period } = $props();
  const { hasLots, byMonth, columns, groups, note } = $derived(reviewTable(review));
  const width = $derived(Number(hasLots) + Number(byMonth) + columns.length);
  /** Years of months make many lines, so such a review is shown a few charts at a time. */
  const size = $derived(Math.ceil(MOST_LINES / Math.max(1, ...groups.map(({ lines }) => lines.length))));
  let wantedStart = $state(0);
  const start = $derived(wantedStart < groups.length && size < groups.length ? wantedStart : 0);

  function show({ chartId }: ChartReview): void {
    workspace.period = period;
    workspace.showChart(chartId);
  }
</script>

{#snippet name(chart: ChartReview, lineCount: number)}
  <th scope="rowgroup" rowspan={lineCount}>
    <button class="link" onclick={() => show(chart)}>{chart.name}</button>
    {#if chart.unit}<span class="hint">({chart.unit})</span>{/if}
  </th>
{/snippet}

<table class="list" aria-label="Statistics">
  <thead>
    <tr>
      <th>Chart</th>
      {#if hasLots}<th>Lot</th>{/if}
      {#if byMonth}<th>Month</th>{/if}
      {#each columns as { heading } (heading)}<th class="number">{heading}</th>{/each}
    </tr>
  </thead>
  {#each groups.slice(start, start + size) as { chart, lines } (chart.chartId)}
    <tbody>
      {#each lines as line, place (place)}
        <tr class:total={line.sumsUp}>
          {#if line.isFirstOfChart}{@render name(chart, lines.length)}{/if}
          {#if hasLots}<td>{line.isFirstOfLot ? line.lot.stage : ''}</td>{/if}
          {#if byMonth}<td class="month">{monthText(line)}</td>{/if}
          {#each columns as column (column.heading)}
            <td class="number" class:misfit={isMisfit(column, line)}>{figureText(column, line)}</td>
          {/each}
        </tr>
      {:else}
        <tr>{@render name(chart, 1)}<td class="muted" colspan={width}>{absenceText(chart)}</td></tr>
      {/each}
    </tbody>
  {/each}
</table>
<Pager bind:start={() => start, (wanted) => (wantedStart = wanted)} {size} total={groups.length} />
<p class="hint">{note}</p>

<style>
  table.list :is(th, td) {
    padding: 2px 6px;
    vertical-align: top;
  }

  table.list thead th {
    vertical-align: bottom;
    white-space: normal;
  }

  table.list td:first-child {
    padding-left: 6px;
  }

  table.list th:first-child {
    padding-left: var(--space-4);
  }

  table.list :is(th, td):last-child {
    padding-right: var(--space-4);
  }

  tbody th {
    font-weight: normal;
  }

  .link {
    text-align: left;
    white-space: normal;
  }

  .month {
    white-space: nowrap;
  }

  .total td {
    font-weight: 600;
  }

  .misfit {
    background: var(--caution-soft);
    color: var(--caution);
    font-weight: 600;
  }

  p {
    padding: var(--space-1) var(--space-4);
  }
</style>
