<script lang="ts">
  import type { ColumnInfo, DatasetView, ProjectView } from '@shared/ipc/project-view';
  import { counted, listed } from '@shared/phrases';
  import LabControlsField from '../scheme/LabControlsField.svelte';
  import { call } from '../state/bridge';
  import { latest } from '../state/latest.svelte';
  import { workspace } from '../state/workspace.svelte';
  import CheckField from '../ui/CheckField.svelte';
  import FormDialog from '../ui/FormDialog.svelte';
  import SelectField from '../ui/SelectField.svelte';

  const { project, first, onclose }: { project: ProjectView; first: DatasetView; onclose: () => void } =
    $props();
  let chosenId = $state<string>();
  // Beside the charts of a long table, the likeliest wish is for those that are missing.
  const model = workspace.chart?.settings.data;
  const split = model?.filters.length ? model : undefined;
  let values = $state.raw(split?.values ?? []);
  let splitBy = $state.raw(split?.filters.map(({ column }) => column) ?? []);
  let together = $state((split?.values.length ?? 0) > 1);
  let labControls = $state(false);

  const dataset = $derived(project.datasets.find(({ id }) => id === chosenId) ?? first);
  const likeChartId = workspace.chart?.id ?? null;
  const request = $derived({ datasetId: dataset.id, values, splitBy, together, likeChartId, labControls });
  const plan = latest(() => (values.length > 0 ? call('chart:plan', request) : undefined));
  const planned = $derived(plan.problem ? [] : (plan.value ?? []));

  function chooseTable(id: string): void {
    chosenId = id;
    values = splitBy = [];
  }

  async function submit(): Promise<void> {
    const isMany = planned.length > 1;
    await call('chart:add', request);
    if (isMany) workspace.page = 'overview';
  }
</script>

{#snippet picker(legend: string, columns: ColumnInfo[], chosen: string[], choose: (names: string[]) => void)}
  <fieldset class="grow">
    <legend>{legend}</legend>
    {#each columns as { name } (name)}
      <CheckField
        label={name}
        value={chosen.includes(name)}
        onchange={(on) =>
          choose(
            columns
              .map((column) => column.name)
              .filter((other) => (other === name ? on : chosen.includes(other))),
          )}
      />
    {/each}
  </fieldset>
{/snippet}

<FormDialog
  title="Add charts"
  verb={planned.length > 1 ? `Add ${planned.length} charts` : 'Add chart'}
  width="580px"
  {submit}
  {onclose}
>
  {#if project.datasets.length > 1}
    <SelectField
      label="Table"
      options={project.datasets.map(({ id, name }) => ({ value: id, label: name }))}
      value={dataset.id}
      onchange={chooseTable}
    />
  {/if}
  <div class="row pickers">
    {@render picker(
      'A chart for each of these columns',
      dataset.columns.filter(({ type, name }) => type === 'number' && !splitBy.includes(name)),
      values,
      (names) => (values = names),
    )}
    {@render picker(
      'And for each value of (optional)',
      dataset.columns.filter(({ type, name }) => type !== 'date' && !values.includes(name)),
      splitBy,
      (names) => (splitBy = names),
    )}
  </div>
  <CheckField
    label="The chosen columns are replicates: chart them together"
    value={together}
    onchange={(on) => void (together = on)}
  />
  <LabControlsField value={labControls} onchange={(on) => void (labControls = on)} />
  <p class={plan.problem ? 'problem' : 'hint'} role="status">
    {#if plan.problem}{plan.problem}{:else if planned.length > 0}
      {counted(planned.length, 'new chart')}: {listed(planned)}.
    {:else}Choose a column of results. For a long table, also choose the analyte, level or instrument.{/if}
  </p>
</FormDialog>

<style>
  .pickers {
    align-items: stretch;
  }

  fieldset {
    max-height: 240px;
    margin: 0;
    overflow: auto;
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }

  legend {
    font-weight: 600;
  }
</style>
