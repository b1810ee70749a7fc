<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { KINDS } from '@shared/kinds/kinds';
  import type { Scheme } from '@shared/schema/scheme';
  import { schemeName } from '@shared/wording/run-length-wording';
  import type { SchemeResults } from '@shared/results/run-lengths';
  import { MAX_SCHEMES, type Study } from '@shared/schema/study';
  import { letterOf } from '@shared/wording/study-tables';
  import { report } from '../../state/notices.svelte';
  import { choicesOf } from '../../ui/choices';
  import { sets, type Editor } from '../../ui/editor';
  import Fold from '../../ui/Fold.svelte';
  import Group from '../../ui/Group.svelte';
  import NumberField from '../../ui/NumberField.svelte';
  import OptionalNumberField from '../../ui/OptionalNumberField.svelte';
  import SelectField from '../../ui/SelectField.svelte';
  import TextField from '../../ui/TextField.svelte';
  import { numberText, parseTypedNumbers } from '../../ui/typed-number';
  import TypedField from '../../ui/TypedField.svelte';
  import StudyScheme from './StudyScheme.svelte';

  const {
    study,
    edit,
    results,
  }: { study: Study; edit: Editor<Study>; results: SchemeResults[] | undefined } = $props();
  let opened = $state<number>();

  /** Only the rate of counts can shift, and only counts have one. */
  function changeScheme(edited: Study, place: number, change: (scheme: Scheme) => unknown): void {
    change(edited.schemes[place]);
    const { watches } = KINDS[edited.schemes[place].kind];
    if ((watches === 'rate') !== (edited.shiftOf === 'rate')) edited.shiftOf = watches;
  }

  async function addScheme(): Promise<void> {
    const place = study.schemes.length;
    report(
      await edit(`Add scheme ${letterOf(place)}`, ({ schemes }) => schemes.push({ ...schemes[place - 1] })),
    );
    opened = place;
  }

  async function removeScheme(place: number): Promise<void> {
    opened = undefined;
    report(await edit(`Remove scheme ${letterOf(place)}`, ({ schemes }) => schemes.splice(place, 1)));
  }
</script>

<Group>
  <div class="stack wide">
    <TextField label="Name" value={study.name} onchange={sets(edit, 'name', 'the name')} />
    <TypedField
      label="Shifts"
      value={study.shifts}
      parse={parseTypedNumbers}
      format={(shifts) => shifts.map(numberText).join(' ')}
      hint="{study.shiftOf === 'rate'
        ? '1 doubles the rate and −0.5 halves it'
        : 'In σ of one result'}, with spaces between."
      onchange={sets(edit, 'shifts', 'the shifts')}
    />
  </div>
  <OptionalNumberField
    label="Tune to an ARL of"
    value={study.tunedTo}
    placeholder="As entered"
    hint="Sets each h or L for the same in-control ARL."
    onchange={sets(edit, 'tunedTo', 'the in-control ARL')}
  />
</Group>
{#each study.schemes as scheme, place (place)}
  {@const tuned =
    study.tunedTo === null ? scheme : results?.at(place)?.problem ? undefined : results?.at(place)?.scheme}
  <Fold
    section
    title="{letterOf(place)}: {schemeName(scheme, { withLimit: study.tunedTo === null })}"
    bind:open={
      () => opened === place, (open) => (opened = open ? place : opened === place ? undefined : opened)
    }
  >
    <StudyScheme
      {scheme}
      {tuned}
      isTuned={study.tunedTo !== null}
      edit={(label, change) =>
        edit(`${label} of ${letterOf(place)}`, (edited) => changeScheme(edited, place, change))}
      onremove={study.schemes.length > 1 ? () => removeScheme(place) : undefined}
    />
  </Fold>
{/each}
<Group>
  <button disabled={study.schemes.length >= MAX_SCHEMES} onclick={addScheme}>
    <Plus size={14} />Add a scheme
  </button>
</Group>
<Fold section title="Conditions" open>
  {#if study.shiftOf !== 'rate'}<NumberField
      label="Subgroup size"
      value={study.size}
      onchange={sets(edit, 'size', 'the subgroup size')}
    />{/if}
  <SelectField
    label="The shift comes"
    value={study.steadyState}
    options={[
      { value: false, label: 'At once (zero state)' },
      { value: true, label: 'Late (steady state)' },
    ]}
    onchange={sets(edit, 'steadyState', 'the state')}
  />
  <SelectField
    label="What shifts"
    value={study.shiftOf}
    options={choicesOf({
      mean: 'The mean',
      sigma: 'Sigma, × (1 + shift)',
      rate: 'The rate of counts, × (1 + shift)',
    })}
    onchange={sets(edit, 'shiftOf', 'what shifts')}
  />
  <NumberField
    label="First samples"
    value={study.firstSamples}
    hint="For the chance of an early false alarm."
    onchange={sets(edit, 'firstSamples', 'the first samples')}
  />
</Fold>

<style>
  .wide {
    --label-width: 44px;
  }

  /* Or the shifts "1 1.5" would read as 11.5. */
  .wide :global(input) {
    font-kerning: none;
    word-spacing: 2px;
  }
</style>
