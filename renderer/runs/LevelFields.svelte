<!-- Which of a chart's filters picks its control level, and which column numbers the runs. -->
<script lang="ts">
  import type { ColumnInfo } from '@shared/ipc/project-view';
  import type { Chart } from '@shared/schema/project';
  import { call, outcomeOf } from '../state/bridge';
  import SelectField from '../ui/SelectField.svelte';

  const { chart, columns }: { chart: Chart; columns: ColumnInfo[] } = $props();
  const { filters, level, run } = $derived(chart.settings.data);
  const filtered = $derived(filters.map(({ column }) => column));
  const unfiltered = $derived(columns.map(({ name }) => name).filter((name) => !filtered.includes(name)));
  const choices = (none: string, names: string[]): { value: string | null; label: string }[] => [
    { value: null, label: none },
    ...names.map((name) => ({ value: name, label: name })),
  ];
  const choose = (chosen: { level: string | null; run: string | null }): Promise<string | undefined> =>
    outcomeOf(call('runs:set-columns', { chartId: chart.id, ...chosen }));
</script>

<SelectField
  label="Level column"
  value={level}
  options={choices('None', filtered)}
  hint="Charts that differ only in this column are judged together, run by run. It is set for all of them in this table."
  onchange={(chosen) => choose({ level: chosen, run })}
/>
{#if level !== null}
  <SelectField
    label="Run column"
    value={run}
    options={choices('None', unfiltered)}
    hint="With none, a new run begins when the day changes or a level repeats."
    onchange={(chosen) => choose({ level, run: chosen })}
  />
{/if}
