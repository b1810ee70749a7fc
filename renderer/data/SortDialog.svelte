<script lang="ts">
  import type { DatasetView } from '@shared/ipc/project-view';
  import { call } from '../state/bridge';
  import FormDialog from '../ui/FormDialog.svelte';
  import SelectField from '../ui/SelectField.svelte';

  const DIRECTIONS = {
    date: { rising: 'Oldest first', falling: 'Newest first' },
    number: { rising: 'Smallest first', falling: 'Largest first' },
    text: { rising: 'A to Z', falling: 'Z to A' },
  };

  const { dataset, column, onclose }: { dataset: DatasetView; column: number; onclose: () => void } =
    $props();
  let chosen = $derived(column);
  let direction = $state<'rising' | 'falling'>('rising');
  const names = $derived(DIRECTIONS[dataset.columns[chosen].type]);
</script>

<FormDialog
  title="Sort the rows"
  verb="Sort"
  submit={() => call('data:sort', { datasetId: dataset.id, column: chosen, direction })}
  {onclose}
>
  <SelectField
    label="By"
    options={dataset.columns.map(({ name }, value) => ({ value, label: name }))}
    value={chosen}
    onchange={(place) => void (chosen = place)}
  />
  <SelectField
    label="Order"
    options={(['rising', 'falling'] as const).map((value) => ({ value, label: names[value] }))}
    value={direction}
    onchange={(wanted) => void (direction = wanted)}
  />
  <p class="hint">
    Charts take results in the order of the table, so their sums follow the new order. Notes, exclusions and
    baselines stay with their rows.
  </p>
</FormDialog>
