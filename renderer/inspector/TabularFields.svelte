<script lang="ts">
  import SidesFields from '../scheme/SidesFields.svelte';
  import { choicesOf } from '../ui/choices';
  import { sets } from '../ui/editor';
  import SelectField from '../ui/SelectField.svelte';
  import { editScheme } from '../scheme/edit';
  import type { SectionProps } from './section-props';

  const { settings }: Pick<SectionProps, 'settings'> = $props();
  const { headStart, restart } = $derived(settings.scheme);
  const restarts = $derived({
    none: 'Carry on',
    zero: 'Back to zero',
    fir: headStart > 0 ? 'Back to head start' : 'Back to half the limit',
  });
</script>

<SidesFields scheme={settings.scheme} edit={editScheme} />
<SelectField
  label="After a signal"
  value={restart}
  options={choicesOf(restarts)}
  onchange={sets(editScheme, 'restart', 'the restart')}
/>
