<!-- Picks one analyte, level or instrument out of a long table. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { ColumnInfo } from '@shared/ipc/project-view';
  import type { DataRoles } from '@shared/schema/chart-settings';
  import { report } from '../state/notices.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import { columnChoices } from './choices';
  import { editData } from '../scheme/edit';
  import FilterValue from './FilterValue.svelte';

  interface Props {
    chartId: string;
    filters: DataRoles['filters'];
    columns: ColumnInfo[];
  }

  const { chartId, filters, columns }: Props = $props();
  /** A column that has been chosen, and waits for its value. */
  let waiting = $state<string | null>(null);
  const unused = $derived(columns.filter(({ name }) => !filters.some(({ column }) => column === name)));

  async function choose(column: string, value: string | null): Promise<string | undefined> {
    const kept = value === null ? [] : [{ column, value }];
    const place = filters.findIndex((filter) => filter.column === column);
    const problem = await editData('Change the rows charted', {
      filters: place < 0 ? [...filters, ...kept] : filters.toSpliced(place, 1, ...kept),
    });
    if (!problem && waiting === column) waiting = null;
    return problem;
  }
</script>

{#each filters as { column, value }, place (place)}
  <div class="row">
    <div class="grow">
      <FilterValue {chartId} {column} {value} onchange={(chosen) => choose(column, chosen)} />
    </div>
    <button
      class="icon"
      aria-label="Stop filtering by {column}"
      title="Remove"
      onclick={() => choose(column, null).then(report)}
    >
      <X size={14} />
    </button>
  </div>
{/each}
{#if waiting !== null || unused.length > 0}
  <SelectField
    label={filters.length > 0 ? 'And by' : 'Filter by'}
    value={waiting}
    options={columnChoices(unused, waiting, 'Choose a column…')}
    hint="For a table that mixes analytes, levels or instruments."
    onchange={(column) => void (waiting = column)}
  />
{:else if filters.length === 0}
  <p class="hint">The table has no other column to filter by.</p>
{/if}
{#if waiting !== null}
  {@const column = waiting}
  {#key column}<FilterValue
      {chartId}
      {column}
      value={null}
      onchange={(value) => choose(column, value)}
    />{/key}
{/if}
