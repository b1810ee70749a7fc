<script lang="ts">
  import type { ColumnInfo, DatasetView } from '@shared/ipc/project-view';
  import { call } from '../state/bridge';
  import FormDialog from '../ui/FormDialog.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import TextField from '../ui/TextField.svelte';

  const TYPES = [
    { value: 'number', label: 'Numbers' },
    { value: 'date', label: 'Dates' },
    { value: 'text', label: 'Text' },
  ] as const;

  const {
    dataset,
    column,
    isNew,
    onclose,
  }: { dataset: DatasetView; column: number; isNew: boolean; onclose: () => void } = $props();
  let name = $derived(isNew ? '' : dataset.columns[column].name);
  let unit = $derived(dataset.columns[column].unit ?? '');
  let type = $state<ColumnInfo['type']>('number');

  function submit(): Promise<void> {
    const datasetId = dataset.id;
    return isNew
      ? call('data:insert-column', { datasetId, column: column + 1, name, type })
      : call('data:rename-column', { datasetId, column, name, unit });
  }
</script>

<FormDialog
  title={isNew ? 'Insert a column' : 'Rename the column'}
  verb={isNew ? 'Insert' : 'Rename'}
  {submit}
  {onclose}
>
  <TextField label="Name" value={name} onchange={(typed) => void (name = typed)} />
  {#if isNew}
    <SelectField label="It holds" options={TYPES} value={type} onchange={(chosen) => void (type = chosen)} />
  {:else}
    <TextField label="Unit" placeholder="None" value={unit} onchange={(typed) => void (unit = typed)} />
  {/if}
</FormDialog>
