<!-- Which columns make which charts. -->
<script lang="ts">
  import type { ImportPlan, TargetsOffer as Offer } from '@shared/ipc/import-channels';
  import type { ColumnInfo } from '@shared/ipc/project-view';
  import { listed } from '@shared/phrases';
  import LabControlsField from '../scheme/LabControlsField.svelte';
  import OptionalNumberField from '../ui/OptionalNumberField.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import TargetsOffer from './TargetsOffer.svelte';

  interface Props {
    plan: ImportPlan;
    columns: ColumnInfo[];
    targets: Offer | null;
    onchange: (plan: ImportPlan) => void;
  }

  const { plan, columns, targets, onchange }: Props = $props();
  const roles = $derived(plan.roles);
  const others = $derived(
    columns
      .filter(({ name }) => !roles.values.includes(name))
      .map(({ name }) => ({ value: name, label: name })),
  );
  const isSingle = $derived(plan.splitBy.length === 0 && !(plan.separate && roles.values.length > 1));
  const laterSplits = $derived([1, 2].filter((place) => place <= plan.splitBy.length));

  const orNone = (label: string): { value: string | null; label: string }[] => [
    { value: null, label },
    ...others,
  ];
  const setRoles = (changed: Partial<ImportPlan['roles']>): void =>
    onchange({ ...plan, roles: { ...roles, ...changed } });

  function split(place: number, name: string | null): void {
    const splitBy = name === null ? plan.splitBy.toSpliced(place, 1) : plan.splitBy.toSpliced(place, 1, name);
    onchange({ ...plan, splitBy: [...new Set(splitBy)] });
  }
</script>

<p class="hint">
  {roles.values.length > 0 ? `Results: ${listed(roles.values).replace(/\.$/, '')}.` : ''}
  Tick columns in the table to choose them.
</p>
{#if roles.values.length > 1}
  <SelectField
    label="The columns are"
    value={plan.separate}
    options={[
      { value: false, label: 'Replicates: one chart' },
      { value: true, label: 'Analytes: a chart each' },
    ]}
    onchange={(separate) => onchange({ ...plan, separate })}
  />
{/if}
{#if roles.summary}
  <p class="hint">
    These are means of subgroups, with sizes in {roles.summary.n} and spreads in {roles.summary.sd ??
      roles.summary.range}.
  </p>
{:else if roles.values.length === 1 || plan.separate}
  <SelectField
    label="Subgroups by"
    value={roles.subgroup}
    options={orNone('No column')}
    onchange={(subgroup) => setRoles({ subgroup, size: null })}
  />
  {#if roles.subgroup === null}
    <OptionalNumberField
      label="Subgroup size"
      placeholder="1"
      value={roles.size}
      onchange={(size) => setRoles({ size })}
    />
  {/if}
{/if}
<SelectField
  label="Labels"
  value={roles.label}
  options={orNone(roles.subgroup ?? 'Numbers')}
  onchange={(label) => setRoles({ label })}
/>
<SelectField
  label="Stages"
  value={roles.stage}
  options={orNone('None')}
  onchange={(stage) => setRoles({ stage })}
/>
<SelectField
  label="A chart for each"
  value={plan.splitBy[0] ?? null}
  options={orNone('One for all rows')}
  onchange={(name) => split(0, name)}
/>
{#each laterSplits as place (place)}
  <SelectField
    label={place === 1 ? 'And for each' : 'And also for each'}
    value={plan.splitBy[place] ?? null}
    options={orNone('Nothing more')}
    onchange={(name) => split(place, name)}
  />
{/each}
{#if others.length > 0}
  <LabControlsField value={plan.labControls} onchange={(labControls) => onchange({ ...plan, labControls })} />
{/if}
{#if targets}
  <TargetsOffer
    offer={targets}
    value={plan.takeTargets}
    onchange={(takeTargets) => onchange({ ...plan, takeTargets })}
  />
{/if}
{#if isSingle && !plan.takeTargets}
  <OptionalNumberField
    label="Target"
    placeholder="From the data"
    value={plan.target}
    onchange={(target) => onchange({ ...plan, target })}
  />
  <OptionalNumberField
    label="Sigma"
    placeholder="From the data"
    value={plan.sigma}
    onchange={(sigma) => onchange({ ...plan, sigma })}
  />
{/if}
