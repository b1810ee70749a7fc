<script lang="ts">
  import { choicesOf } from '../ui/choices';
  import { sets } from '../ui/editor';
  import NumberField from '../ui/NumberField.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import type { SchemeProps } from './scheme-editor';

  const { scheme, edit }: SchemeProps = $props();
</script>

<NumberField
  label="λ (lambda)"
  value={scheme.lambda}
  step={0.05}
  hint="The weight of the newest point in the EWMA."
  onchange={sets(edit, 'lambda', 'λ')}
/>
<SelectField
  label="EWMA limits"
  value={scheme.ewmaLimits}
  options={choicesOf({ exact: 'Exact (widening)', asymptotic: 'Asymptotic (level)' })}
  onchange={sets(edit, 'ewmaLimits', 'the EWMA limits')}
/>
