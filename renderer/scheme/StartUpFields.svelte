<script lang="ts">
  import { LIMIT_NAMES } from '@shared/wording/run-length-wording';
  import CheckField from '../ui/CheckField.svelte';
  import { choicesOf } from '../ui/choices';
  import { sets } from '../ui/editor';
  import NumberField from '../ui/NumberField.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import { setLimits, type SchemeProps } from './scheme-editor';

  const { scheme, edit }: SchemeProps = $props();
  const { limits, z, psi, holdFirst } = $derived(scheme);
</script>

<SelectField
  label="Limits"
  value={limits}
  options={choicesOf(LIMIT_NAMES)}
  hint="Limits that start narrow catch a bad start sooner."
  onchange={(chosen) => edit('Change the limits', (edited) => setLimits(edited, chosen))}
/>
{#if limits !== 'constant'}
  <NumberField
    label="z"
    value={z}
    step={0.05}
    hint="From 0.1 to 1. Lower starts narrower."
    onchange={sets(edit, 'z', 'z')}
  />
{/if}
{#if limits === 'gfir'}
  <NumberField
    label="ψ (psi)"
    value={psi}
    step={0.05}
    hint="Higher stays narrow for longer."
    onchange={sets(edit, 'psi', 'ψ')}
  />
{:else if limits === 'mfir'}
  <CheckField
    label="Hold the first limit at z × h"
    value={holdFirst}
    onchange={sets(edit, 'holdFirst', 'the first limit')}
  />
{/if}
