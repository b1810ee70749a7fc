<!-- The parameters of whichever EWMA and Shewhart charts are shown. -->
<script lang="ts">
  import NumberField from '../ui/NumberField.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import { choicesOf } from './choices';
  import { setsScheme } from './edit';
  import { shows } from './scheme-changes';
  import type { SectionProps } from './section-props';

  /** `ewmaOnly` is for an EWMA under a Shewhart chart, which has the field for L already. */
  const { settings, ewmaOnly = false }: Pick<SectionProps, 'settings'> & { ewmaOnly?: boolean } = $props();
  const { kind, lambda, width, ewmaLimits } = $derived(settings.scheme);
  const underShewhart = $derived(['xbar', 'range', 'sd', 'moving-range'].includes(kind));
  const hasEwma = $derived(ewmaOnly || (shows(settings, 'ewma') && !underShewhart));
</script>

{#if hasEwma}
  <NumberField
    label="λ (lambda)"
    value={lambda}
    step={0.05}
    hint="The weight of the newest point in the EWMA."
    onchange={setsScheme('lambda', 'λ')}
  />
  <SelectField
    label="EWMA limits"
    value={ewmaLimits}
    options={choicesOf({ exact: 'Exact (widening)', asymptotic: 'Asymptotic (level)' })}
    onchange={setsScheme('ewmaLimits', 'the EWMA limits')}
  />
{/if}
{#if !ewmaOnly && shows(settings, 'ewma', 'xbar', 'range', 'sd', 'moving-range')}
  <NumberField
    label="Width L"
    value={width}
    step={0.1}
    hint="Standard errors from the centre to each limit."
    onchange={setsScheme('width', 'L')}
  />
{/if}
