<!-- Today's result: one new row, with the date and the chart's analyte already filled in. -->
<script lang="ts">
  import type { ColumnInfo, DatasetView } from '@shared/ipc/project-view';
  import { isoDate, nameKey } from '@shared/table';
  import { call } from '../state/bridge';
  import { report } from '../state/notices.svelte';
  import { workspace } from '../state/workspace.svelte';
  import FormDialog from '../ui/FormDialog.svelte';
  import TextField from '../ui/TextField.svelte';

  const { dataset, onclose }: { dataset: DatasetView; onclose: () => void } = $props();
  const roles = workspace.chart?.settings.data;
  const labels = workspace.analysis?.points.labels;
  const isNamed = (column: ColumnInfo, name: string | null = null): boolean =>
    nameKey(column.name) === nameKey(name ?? '');

  function suggestion(column: ColumnInfo): string {
    const filter = roles?.filters.find((candidate) => isNamed(column, candidate.column));
    if (filter) return filter.value;
    // Other dates, such as a lot's expiry, are not today's.
    const isDateOfResult = roles?.label
      ? isNamed(column, roles.label)
      : column === dataset.columns.find(({ type }) => type === 'date');
    if (column.type !== 'date' || !isDateOfResult) return '';
    const now = new Date();
    const clock = isoDate(now.getTime() - now.getTimezoneOffset() * 60_000);
    const hasTimes =
      labels?.type === 'date' && isoDate(labels.values.findLast(Number.isFinite) ?? 0).includes('T');
    return clock.slice(0, hasTimes ? 16 : 10).replace('T', ' ');
  }

  let typed = $state.raw<Record<number, string>>({});
  const cells = $derived(dataset.columns.map((column, place) => typed[place] ?? suggestion(column)));

  function focusResult(fields: HTMLElement): void {
    const place = dataset.columns.findIndex((column) => isNamed(column, roles?.values[0]));
    queueMicrotask(() => fields.querySelectorAll('input')[place]?.focus());
  }
</script>

<FormDialog
  title="Add a result to {dataset.name}"
  verb="Add"
  submit={() => call('data:append', { datasetId: dataset.id, cells }).then(report)}
  {onclose}
>
  <div class="stack" style="--label-width: 150px" {@attach focusResult}>
    {#each dataset.columns as { name, unit }, place (name)}
      <TextField
        label={unit ? `${name} (${unit})` : name}
        value={cells[place]}
        onchange={(text) => void (typed = { ...typed, [place]: text })}
      />
    {/each}
  </div>
</FormDialog>
