<!-- The inspector's Data tab. -->
<script lang="ts">
  import { allows, modelOf } from '@shared/kinds/kinds';
  import { counted } from '@shared/phrases';
  import { untrack } from 'svelte';
  import { workspace } from '../state/workspace.svelte';
  import CheckField from '../ui/CheckField.svelte';
  import Fold from '../ui/Fold.svelte';
  import OptionalNumberField from '../ui/OptionalNumberField.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import TextField from '../ui/TextField.svelte';
  import OutOfFields from './OutOfFields.svelte';
  import TransformFields from './TransformFields.svelte';
  import { columnChoices } from './choices';
  import LevelFields from '../runs/LevelFields.svelte';
  import { editData } from '../scheme/edit';
  import FilterFields from './FilterFields.svelte';
  import Group from '../ui/Group.svelte';
  import { layoutOf } from './layout';
  import LayoutFields from './LayoutFields.svelte';
  import StageStarts from './StageStarts.svelte';

  const { chart, analysis } = $derived(workspace);
  const columns = $derived(workspace.dataset?.columns ?? []);
  const atFirst = untrack(() => chart?.settings.data);
  const isTransformed = untrack(() => chart?.settings.transform.kind !== 'none');
</script>

{#if chart}
  {@const { data } = chart.settings}
  {@const { kind } = chart.settings.scheme}
  {@const words = modelOf(kind).outOf}
  {@const others = columns.filter(({ name }) => !data.values.includes(name))}
  <Group>
    <TextField
      label="Chart name"
      value={chart.name}
      onchange={(name) => workspace.editChart('Rename chart', (edited) => (edited.name = name))}
    />
    <LayoutFields {data} {columns} {kind} />
    {#if words}
      <OutOfFields
        value={data.outOf}
        {words}
        columns={others}
        onchange={(outOf) => editData('Change what the counts are out of', { outOf })}
      />
    {/if}
    <SelectField
      label="Labels"
      value={data.label}
      options={columnChoices(
        others,
        data.label,
        data.subgroup ? `Those of ${data.subgroup}` : 'Subgroup numbers',
      )}
      onchange={(label) => editData('Change the labels', { label })}
    />
    {#if analysis}
      {@const { count } = analysis.points}
      {@const sizes = new Set(analysis.stages.map(({ size }) => size))}
      {@const [size] = sizes}
      <p class="hint">
        {size === 1 && sizes.size === 1 && !data.allSizes
          ? counted(count, 'point')
          : `${counted(count, 'subgroup')} of ${size && sizes.size === 1 ? `${data.allSizes ? 'nominal ' : ''}size ${size}` : 'unequal sizes'}`}.
      </p>
    {/if}
  </Group>

  <Fold section open title="Stages">
    <SelectField
      label="Stage column"
      value={data.stage}
      options={columnChoices(others, data.stage, 'None')}
      hint="Each stage has its own target and sigma, and starts afresh."
      onchange={(stage) => editData('Change the stage column', { stage })}
    />
    <StageStarts settings={chart.settings} {analysis} />
  </Fold>

  <Fold section title="Only some rows" open={atFirst?.filters.length !== 0}>
    <FilterFields chartId={chart.id} filters={data.filters} columns={others} />
    {#if data.filters.length > 0}<LevelFields {chart} columns={others} />{/if}
  </Fold>

  {#if allows(kind, 'transform') && !data.summary}
    <Fold section title="Transform" open={isTransformed}>
      <TransformFields settings={chart.settings} {analysis} />
    </Fold>
  {/if}

  {#if layoutOf(data) !== 'individuals' || data.nominalSize !== null}
    <Fold section title="Subgroups of other sizes" open={atFirst?.nominalSize !== null}>
      <OptionalNumberField
        label="Nominal size"
        value={data.nominalSize}
        placeholder="None"
        hint="Subgroups of any other size are left out."
        onchange={(nominalSize) =>
          editData('Change the nominal size', {
            nominalSize,
            allSizes: nominalSize !== null && data.allSizes,
          })}
      />
      <CheckField
        label="Chart all sizes, and mark the others"
        value={data.allSizes}
        disabledBecause={data.nominalSize === null ? 'With no nominal size, all sizes are charted.' : null}
        onchange={(allSizes) => editData('Change which sizes are charted', { allSizes })}
      />
    </Fold>
  {/if}
{/if}
