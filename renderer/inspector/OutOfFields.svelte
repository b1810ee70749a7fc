<!-- What counts are out of: nothing, a column, or one number for all. -->
<script lang="ts">
  import type { ColumnInfo } from '@shared/ipc/project-view';
  import type { ModelDefinition } from '@shared/kinds/models';
  import type { DataRoles } from '@shared/schema/chart-settings';
  import type { FieldProps } from '../ui/Field.svelte';
  import OptionalNumberField from '../ui/OptionalNumberField.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import { columnChoices } from './choices';

  interface Props extends Pick<FieldProps<DataRoles['outOf']>, 'value' | 'onchange'> {
    words: NonNullable<ModelDefinition['outOf']>;
    /** Those that do not hold the counts. */
    columns: ColumnInfo[];
  }

  const { value, onchange, words, columns }: Props = $props();
  const ONE_NUMBER = true;
  let wantsNumber = $state(false);
  const isNumber = $derived(wantsNumber || typeof value === 'number');
  const column = $derived(typeof value === 'string' ? value : null);
  const numeric = $derived(columns.filter(({ type }) => type === 'number'));

  function choose(chosen: string | null | typeof ONE_NUMBER): ReturnType<typeof onchange> {
    wantsNumber = chosen === ONE_NUMBER;
    return chosen === ONE_NUMBER ? undefined : onchange(chosen);
  }
</script>

<SelectField
  label={words.name}
  value={isNumber ? ONE_NUMBER : column}
  options={[
    ...columnChoices(numeric, column, words.none),
    { value: ONE_NUMBER, label: 'One number for all…' },
  ]}
  hint={words.hint}
  onchange={choose}
/>
{#if isNumber}
  <OptionalNumberField label="Number" value={typeof value === 'number' ? value : null} {onchange} />
{/if}
