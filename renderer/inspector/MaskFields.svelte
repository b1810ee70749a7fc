<script lang="ts">
  import { figure } from '@shared/phrases';
  import NumberField from '../ui/NumberField.svelte';
  import OptionalNumberField from '../ui/OptionalNumberField.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import { editSettings, editTyped } from '../scheme/edit';
  import { setByErrorRates } from '../scheme/scheme-changes';
  import type { SectionProps } from './section-props';
  import SumFields from './SumFields.svelte';

  const { settings, analysis }: SectionProps = $props();
  const { origin, errorRates } = $derived(settings.mask);
  const panel = $derived(analysis?.panels[0]);
  const RATES = [
    {
      key: 'alpha',
      label: 'α (alpha)',
      step: 0.001,
      hint: 'Not the true false-alarm rate: see the run length.',
    },
    { key: 'beta', label: 'β (beta)', step: 0.01, hint: undefined },
    { key: 'delta', label: 'δ (delta)', step: 0.1, hint: 'The shift to detect, in standard errors.' },
  ] as const;
</script>

<SelectField
  label="Set the mask by"
  value={errorRates !== null}
  options={[
    { value: false, label: 'k and h' },
    { value: true, label: 'Error rates α, β and δ' },
  ]}
  onchange={(byRates) =>
    editSettings('Change how the mask is set', (edited) => setByErrorRates(edited, analysis, byRates))}
/>
{#if errorRates}
  {#each RATES as { key, label, step, hint } (key)}
    <NumberField
      {label}
      {step}
      {hint}
      value={errorRates[key]}
      onchange={(value) =>
        editSettings(`Change ${key}`, ({ mask }) => mask.errorRates && (mask.errorRates[key] = value))}
    />
  {/each}
{:else}
  <SumFields {settings} {analysis} />
{/if}
<OptionalNumberField
  label="Origin"
  value={origin !== null && panel && 'mask' in panel ? panel.mask.origin : null}
  placeholder="The last subgroup"
  onchange={(subgroup) => editTyped('Move the V-mask', { origin: subgroup })}
/>
{#if panel && 'mask' in panel}
  {@const { k, h, leadDistance } = panel.mask}
  <p class="muted">
    {errorRates ? `k = ${figure(k, 4)}, h = ${figure(h, 4)}.` : ''}
    {leadDistance === null ? 'The arms are parallel.' : `Lead distance ${figure(leadDistance, 4)}.`}
  </p>
{/if}
