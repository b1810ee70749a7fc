<!-- Which columns hold the results, and how they make subgroups. -->
<script lang="ts">
  import type { ColumnInfo } from '@shared/ipc/project-view';
  import type { DataRoles } from '@shared/schema/chart-settings';
  import type { ChartKind } from '@shared/schema/scheme';
  import CheckField from '../ui/CheckField.svelte';
  import OptionalNumberField from '../ui/OptionalNumberField.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import { choicesOf, toggled } from '../ui/choices';
  import { columnChoices, resultColumns } from './choices';
  import { editData } from '../scheme/edit';
  import { draftOf, LAYOUTS, rolesOf, type Draft } from './layout';

  const { data, columns, kind }: { data: DataRoles; columns: ColumnInfo[]; kind: ChartKind } = $props();
  const numeric = $derived(resultColumns(columns, kind));
  /** One ticked column is the same as individuals, but the list must stay for ticking a second. */
  let isTicking = false;
  let draft: Draft & { problem?: string } = $derived.by(() => {
    const current = draftOf(data);
    return isTicking && current.layout === 'individuals' ? { ...current, layout: 'columns' } : current;
  });
  const tickable = $derived([...new Set([...numeric.map(({ name }) => name), ...draft.values])]);
  const SUMMARY = [
    { key: 'n', label: 'Sizes (n)', none: 'Choose…' },
    { key: 'sd', label: 'Std devs (s)', none: 'None' },
    { key: 'range', label: 'Ranges (R)', none: 'None' },
  ] as const;

  /** What is refused stays in the fields, since the next choice may be what it lacks. */
  async function change(changed: Partial<Draft>): Promise<void> {
    const next = (draft = { ...draft, ...changed, problem: undefined });
    isTicking = next.layout === 'columns';
    const roles = rolesOf(next);
    const problem = typeof roles === 'string' ? roles : await editData('Change the layout', roles);
    if (draft === next) draft = { ...next, problem };
  }

  function tick(name: string, on: boolean): Promise<void> {
    const ticked = toggled(draft.values, name, on);
    return change({ values: tickable.filter((other) => ticked.includes(other)) });
  }
</script>

<SelectField
  label="Layout"
  value={draft.layout}
  options={choicesOf(LAYOUTS)}
  onchange={(layout) => change({ layout })}
/>
{#if draft.layout === 'columns'}
  <fieldset>
    <legend>Results</legend>
    <div>
      {#each tickable as name (name)}
        <CheckField label={name} value={draft.values.includes(name)} onchange={(on) => tick(name, on)} />
      {/each}
    </div>
  </fieldset>
{:else}
  {@const value = draft.values.at(0) ?? null}
  <SelectField
    label={draft.layout === 'summary' ? 'Means' : 'Results'}
    {value}
    options={columnChoices(numeric, value, 'Choose…').slice(value === null ? 0 : 1)}
    onchange={(name) => change({ values: name === null ? [] : [name] })}
  />
{/if}
{#if draft.layout === 'subgroup'}
  <SelectField
    label="Subgroups by"
    value={draft.subgroup}
    options={columnChoices(columns, draft.subgroup, 'Choose…')}
    onchange={(subgroup) => change({ subgroup })}
  />
{:else if draft.layout === 'size'}
  <OptionalNumberField label="Subgroup size" value={draft.size} onchange={(size) => change({ size })} />
{:else if draft.layout === 'summary'}
  {#each SUMMARY as { key, label, none } (key)}
    <SelectField
      {label}
      value={draft[key]}
      options={columnChoices(numeric, draft[key], none)}
      onchange={(name) => change({ [key]: name })}
    />
  {/each}
{/if}
{#if draft.problem}
  <p class="problem" role="alert">{draft.problem} The chart has not changed.</p>
{/if}

<style>
  fieldset {
    min-width: 0;
    margin: 0;
    padding: 0;
    border: none;
  }

  legend {
    float: left;
    width: 108px;
    padding: 0;
  }

  div {
    display: grid;
    gap: 2px;
    max-height: 136px;
    overflow-y: auto;
  }
</style>
