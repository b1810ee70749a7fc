<script lang="ts">
  import { allows, KINDS, takes } from '@shared/kinds/kinds';
  import type { Scheme } from '@shared/schema/scheme';
  import { figure } from '@shared/phrases';
  import KindField from '../../scheme/KindField.svelte';
  import KindOptions from '../../scheme/KindOptions.svelte';
  import ReferenceField from '../../scheme/ReferenceField.svelte';
  import StatedFields from '../../scheme/StatedFields.svelte';
  import { workspace } from '../../state/workspace.svelte';
  import { sets, type Editor } from '../../ui/editor';
  import Fold from '../../ui/Fold.svelte';
  import Group from '../../ui/Group.svelte';
  import NumberField from '../../ui/NumberField.svelte';
  import SelectField from '../../ui/SelectField.svelte';
  import { wish } from './wish';

  const { edit } = wish;
  const { scheme, size, shift, inDataUnits, sigma, byTime, arl0, days, hoursApart } = $derived(wish.value);
  const editScheme: Editor<Scheme> = (label, change) => edit(label, (edited) => change(edited.scheme));
  const units = $derived([
    { value: false, label: 'Sigmas' },
    { value: true, label: workspace.analysis?.unit ?? 'Data units' },
  ]);

  /** The shift stays the same shift in its new units. */
  function chooseUnits(toDataUnits: boolean): ReturnType<typeof edit> {
    return edit('Change the units', (edited) => {
      edited.inDataUnits = toDataUnits;
      edited.shift = Number(figure(toDataUnits ? shift * sigma : shift / sigma));
    });
  }
</script>

<Group>
  <h3>What must be caught?</h3>
  {#if KINDS[scheme.kind].watches === 'rate'}
    <StatedFields {scheme} edit={editScheme} />
    <ReferenceField {scheme} edit={editScheme} />
  {:else if KINDS[scheme.kind].aim}
    <ReferenceField {scheme} edit={editScheme} />
  {:else}
    <NumberField
      label="Shift"
      value={shift}
      step={inDataUnits ? Number(figure(sigma / 4, 1)) : 0.25}
      hint="The smallest change of {KINDS[scheme.kind].watches === 'sigma'
        ? 'sigma'
        : 'the mean'} that matters."
      onchange={sets(edit, 'shift', 'the shift')}
    />
    <SelectField label="Measured in" value={inDataUnits} options={units} onchange={chooseUnits} />
    {#if inDataUnits}
      <NumberField
        label="Sigma"
        value={sigma}
        hint="Of one result."
        onchange={sets(edit, 'sigma', 'sigma')}
      />
    {/if}
  {/if}
  {#if KINDS[scheme.kind].watches !== 'rate'}
    <NumberField label="Subgroup size" value={size} onchange={sets(edit, 'size', 'the size')} />
  {/if}
</Group>
<Group>
  <h3>How rare must false alarms be?</h3>
  <SelectField
    label="Counted in"
    value={byTime}
    options={[
      { value: false, label: 'Samples' },
      { value: true, label: 'Days' },
    ]}
    onchange={sets(edit, 'byTime', 'the count')}
  />
  {#if byTime}
    <NumberField
      label="Days per false alarm"
      value={days}
      step={30}
      onchange={sets(edit, 'days', 'the days')}
    />
    <NumberField
      label="Hours per sample"
      value={hoursApart}
      onchange={sets(edit, 'hoursApart', 'the hours')}
    />
  {:else}
    <NumberField
      label="In-control ARL"
      value={arl0}
      step={10}
      hint="The average number of samples between false alarms. A 3-sigma Shewhart chart has 370."
      onchange={sets(edit, 'arl0', 'the ARL')}
    />
  {/if}
</Group>
<Fold section title="Kind of scheme">
  <KindField {scheme} edit={editScheme} />
  {#if takes(scheme.kind, 'k') && !allows(scheme.kind, 'designsK')}
    <NumberField label="k" value={scheme.k} step={0.05} onchange={sets(editScheme, 'k', 'k')} />
  {/if}
  <KindOptions {scheme} edit={editScheme} />
</Fold>
