<!-- k, or the value to detect from which it follows. -->
<script lang="ts">
  import type { Aim } from '@shared/kinds/definition';
  import { KINDS } from '@shared/kinds/kinds';
  import { aimedSide, effective, withUsualAim } from '@shared/kinds/schemes';
  import { figure } from '@shared/phrases';
  import type { Scheme } from '@shared/schema/scheme';
  import { sets } from '../ui/editor';
  import NumberField from '../ui/NumberField.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import type { SchemeProps } from './scheme-editor';

  /** `ran` is the scheme with the rate and sample size that a chart took from its data. */
  const { scheme, edit, aim, ran = effective(scheme) }: SchemeProps & { aim: Aim; ran?: Scheme } = $props();
  const { sums } = $derived(KINDS[scheme.kind]);

  function setByAim(edited: Scheme, byAim: boolean): void {
    Object.assign(edited, byAim ? withUsualAim(edited) : { detect: null, k: Number(figure(ran.k)) });
  }

  function setAim(edited: Scheme, detect: number): void {
    edited.detect = detect;
    edited.sides = aimedSide(edited) ?? edited.sides;
  }
</script>

<SelectField
  label="Set k by"
  value={scheme.detect !== null}
  options={[
    { value: true, label: 'What to detect' },
    { value: false, label: 'Its value' },
  ]}
  onchange={(byAim) => edit('Change how k is set', (edited) => setByAim(edited, byAim))}
/>
{#if scheme.detect === null}
  <NumberField
    label="k"
    value={scheme.k}
    step={0.1}
    hint="{sums?.kHint}, in {sums?.unit}."
    onchange={sets(edit, 'k', 'k')}
  />
{:else}
  <NumberField
    label={aim.name}
    value={scheme.detect}
    step={10 ** Math.floor(Math.log10(scheme.detect) - 1)}
    hint="In control it is {figure(aim.inControl(ran), 4)}. This gives k = {figure(ran.k, 4)}."
    onchange={(detect) => edit('Change what to detect', (edited) => setAim(edited, detect))}
  />
{/if}
