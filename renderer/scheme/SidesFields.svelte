<script lang="ts">
  import { takes } from '@shared/kinds/kinds';
  import { choicesOf } from '../ui/choices';
  import { sets } from '../ui/editor';
  import NumberField from '../ui/NumberField.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import type { SchemeProps } from './scheme-editor';

  const { scheme, edit }: SchemeProps = $props();
  const { kind, h, headStart, sides } = $derived(scheme);
</script>

<NumberField
  label="Head start"
  value={headStart}
  step={h / 10}
  hint="0 for none; half of h is usual."
  onchange={sets(edit, 'headStart', 'the head start')}
/>
{#if takes(kind, 'sides')}
  <SelectField
    label="Sides"
    value={sides}
    options={choicesOf({ both: 'Both', upper: 'Upper only', lower: 'Lower only' })}
    onchange={sets(edit, 'sides', 'the sides')}
  />
{/if}
