<script lang="ts">
  import NumberField from '../ui/NumberField.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import { choicesOf } from './choices';
  import { setsScheme } from './edit';
  import type { SectionProps } from './section-props';

  const { settings }: Pick<SectionProps, 'settings'> = $props();
  const { kind, h, headStart, sides, restart } = $derived(settings.scheme);
  const restarts = $derived({
    none: 'Carry on',
    zero: 'Back to zero',
    fir: headStart > 0 ? 'Back to head start' : 'Back to half the limit',
  });
</script>

<NumberField
  label="Head start"
  value={headStart}
  step={h / 10}
  hint="0 for none; half of h is usual."
  onchange={setsScheme('headStart', 'the head start')}
/>
{#if kind === 'cusum' || kind === 'scale'}
  <SelectField
    label="Sides"
    value={sides}
    options={choicesOf({ both: 'Both', upper: 'Upper only', lower: 'Lower only' })}
    onchange={setsScheme('sides', 'the sides')}
  />
{/if}
<SelectField
  label="After a signal"
  value={restart}
  options={choicesOf(restarts)}
  onchange={setsScheme('restart', 'the restart')}
/>
