<script lang="ts">
  import { runCommand } from '../state/bridge';
  import CheckField from '../ui/CheckField.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import { choicesOf } from './choices';
  import { editSettings, setsScheme } from './edit';
  import { setLimits } from './scheme-changes';
  import type { SectionProps } from './section-props';

  const { settings }: Pick<SectionProps, 'settings'> = $props();
  const { kind, limits, z, psi, holdFirst } = $derived(settings.scheme);
  const LIMITS = { constant: 'Constant', fir: 'FIR', mfir: 'MFIR', gfir: 'GFIR' };
</script>

<SelectField
  label="Limits"
  value={limits}
  options={choicesOf(LIMITS)}
  hint="Limits that start narrow catch a bad start sooner."
  onchange={(chosen) => editSettings('Change the limits', ({ scheme }) => setLimits(scheme, chosen))}
/>
{#if limits !== 'constant'}
  <NumberField
    label="z"
    value={z}
    step={0.05}
    hint="From 0.1 to 1. Lower starts narrower."
    onchange={setsScheme('z', 'z')}
  />
{/if}
{#if limits === 'gfir'}
  <NumberField
    label="ψ (psi)"
    value={psi}
    step={0.05}
    hint="Higher stays narrow for longer."
    onchange={setsScheme('psi', 'ψ')}
  />
{:else if limits === 'mfir'}
  <CheckField
    label="Hold the first limit at z × h"
    value={holdFirst}
    onchange={setsScheme('holdFirst', 'the first limit')}
  />
{/if}
{#if kind === 'cusum'}
  <button onclick={() => runCommand('compare-start-up')}>Compare the four on this data…</button>
{/if}
