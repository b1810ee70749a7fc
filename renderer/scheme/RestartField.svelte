<script lang="ts">
  import { choicesOf } from '../ui/choices';
  import { sets } from '../ui/editor';
  import SelectField from '../ui/SelectField.svelte';
  import type { SchemeProps } from './scheme-editor';

  const { scheme, edit }: SchemeProps = $props();
  const restarts = $derived({
    none: 'Carry on',
    zero: 'Back to zero',
    fir: scheme.headStart > 0 ? 'Back to head start' : 'Back to half the limit',
  });
</script>

<SelectField
  label="After a signal"
  value={scheme.restart}
  options={choicesOf(restarts)}
  onchange={sets(edit, 'restart', 'the restart')}
/>
