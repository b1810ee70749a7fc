<!-- A chart of counts cannot be drawn until it is known which cells are the counts, and what they are out of. -->
<script lang="ts">
  import { KINDS, modelOf } from '@shared/kinds/kinds';
  import { listed } from '@shared/phrases';
  import { Refusal } from '@shared/refusal';
  import type { DataRoles } from '@shared/schema/chart-settings';
  import type { ChartKind } from '@shared/schema/scheme';
  import { untrack } from 'svelte';
  import { changeKind } from '../scheme/change-kind';
  import { workspace } from '../state/workspace.svelte';
  import FormDialog from '../ui/FormDialog.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import { resultColumns } from './choices';
  import OutOfFields from './OutOfFields.svelte';

  const MOST_NAME = 200;

  const props: { kind: ChartKind; data: DataRoles; onclose: () => void } = $props();
  const { kind, data, onclose } = untrack(() => ({ ...props }));
  const words = modelOf(kind).outOf;
  const columns = workspace.dataset?.columns ?? [];
  const single = resultColumns(columns, kind).map(({ name }) => ({ value: [name], label: name }));
  const present = single.find(({ label }) => data.values.length === 1 && label === data.values[0]);
  const options = present ? single : [{ value: data.values, label: listed(data.values) }, ...single];

  let values = $state.raw((present ?? options[0]).value);
  let outOf = $state.raw(data.outOf);

  async function submit(): Promise<void> {
    const problem = await changeKind(kind, (chart) => {
      // A chart that was called after its column is called after the new one.
      if (chart.name === data.values[0]) chart.name = values[0].slice(0, MOST_NAME);
      Object.assign(chart.settings.data, { values, outOf, summary: null });
    });
    if (problem) throw new Refusal(problem);
  }
</script>

<FormDialog title="{KINDS[kind].name} chart" verb="Chart the counts" {submit} {onclose}>
  <p class="hint">{KINDS[kind].purpose}</p>
  <SelectField label="Counts" value={values} {options} onchange={(chosen) => void (values = chosen)} />
  {#if words}
    <OutOfFields
      value={outOf}
      {words}
      columns={columns.filter(({ name }) => !values.includes(name))}
      onchange={(chosen) => void (outOf = chosen)}
    />
  {/if}
</FormDialog>
