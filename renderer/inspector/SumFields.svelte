<script lang="ts">
  import { KINDS } from '@shared/kinds/kinds';
  import AimFields from '../scheme/AimFields.svelte';
  import { sets } from '../ui/editor';
  import NumberField from '../ui/NumberField.svelte';
  import { editScheme } from '../scheme/edit';
  import type { SectionProps } from './section-props';

  const { settings, analysis }: SectionProps = $props();
  const { k, h } = $derived(settings.scheme);
  const { aim, sums } = $derived(KINDS[settings.scheme.kind]);
  const units = $derived(
    settings.parametersInDataUnits ? (analysis?.unit ?? 'data units') : 'standard errors',
  );
  /** In data units, whatever their size, an arrow key moves h in its second digit. */
  const scale = $derived(settings.parametersInDataUnits ? 10 ** Math.floor(Math.log10(h)) : 1);
</script>

{#if aim}
  <AimFields scheme={settings.scheme} edit={editScheme} {aim} ran={analysis?.stages.at(-1)?.scheme} />
{:else}
  <NumberField
    label="k"
    value={k}
    step={0.05 * scale}
    hint="Half the shift to detect, in {units}."
    onchange={sets(editScheme, 'k', 'k')}
  />
{/if}
<NumberField
  label="h"
  value={h}
  step={0.1 * scale}
  hint="The limit{aim ? `, in ${sums?.unit}` : ''}. Higher gives fewer false alarms."
  onchange={sets(editScheme, 'h', 'h')}
/>
