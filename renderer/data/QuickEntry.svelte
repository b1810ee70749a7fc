<!-- Today's result: one new row, with the date, the chart's analyte and its lot already filled in. -->
<script lang="ts">
  import type { ColumnInfo, DatasetView } from '@shared/ipc/project-view';
  import { nameKey } from '@shared/table';
  import { call } from '../state/bridge';
  import { report } from '../state/notices.svelte';
  import { workspace } from '../state/workspace.svelte';
  import FormDialog from '../ui/FormDialog.svelte';
  import TextField from '../ui/TextField.svelte';

  interface Props {
    dataset: DatasetView;
    /** A text for each column. */
    suggested: string[];
    onclose: () => void;
  }

  const { dataset, suggested, onclose }: Props = $props();
  const roles = workspace.chart?.settings.data;
  const isNamed = (column: ColumnInfo, name: string | null = null): boolean =>
    nameKey(column.name) === nameKey(name ?? '');

  let typed = $state.raw<Record<number, string>>({});
  const cells = $derived(dataset.columns.map((_, place) => typed[place] ?? suggested[place] ?? ''));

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
