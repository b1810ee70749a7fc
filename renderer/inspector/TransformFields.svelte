<script lang="ts">
  import { figure } from '@shared/phrases';
  import { editSettings } from '../scheme/edit';
  import { choicesOf } from '../ui/choices';
  import OptionalNumberField from '../ui/OptionalNumberField.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import type { SectionProps } from './section-props';

  const { settings, analysis }: SectionProps = $props();
  const { kind, lambda } = $derived(settings.transform);
  const estimated = $derived(analysis?.transform?.lambda ?? null);
</script>

<SelectField
  label="Chart"
  value={kind}
  options={choicesOf({
    none: 'The results as they are',
    log10: 'Their logarithms',
    'box-cox': 'A Box-Cox transform',
  })}
  hint="For skewed results. Targets, sigmas and limits are still entered in your own units."
  onchange={(chosen) =>
    editSettings('Change the transform', (edited) => (edited.transform = { kind: chosen, lambda: null }))}
/>
{#if kind === 'box-cox'}
  <OptionalNumberField
    label="Power λ"
    value={lambda}
    placeholder={estimated === null ? 'Estimated' : `Estimated: ${figure(estimated, 3)}`}
    hint="From −5 to 5. 0 is the logarithm, and 0.5 the square root."
    onchange={(typed) =>
      editSettings('Change λ of the transform', ({ transform }) => (transform.lambda = typed))}
  />
{/if}
