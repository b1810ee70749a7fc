<script lang="ts">
  import { KINDS } from '@shared/kinds/kinds';
  import CheckField from '../ui/CheckField.svelte';
  import { editSettings } from '../scheme/edit';
  import { setDataUnits, typeInDataUnits } from '../scheme/scheme-changes';
  import type { SectionProps } from './section-props';

  const { settings, analysis }: SectionProps = $props();
  const sizesDiffer = $derived(analysis?.stages.some(({ size }) => size === null));
  const byRates = $derived(KINDS[settings.scheme.kind].shape === 'mask' && settings.mask.errorRates !== null);
</script>

<CheckField
  label="Show sums in data units"
  value={settings.dataUnits}
  disabledBecause={sizesDiffer ? 'Subgroup sizes differ. Set a nominal size under Data.' : null}
  onchange={(on) => editSettings('Change the units', (edited) => setDataUnits(edited, analysis, on))}
/>
{#if settings.dataUnits || settings.parametersInDataUnits}
  <CheckField
    label="Type the parameters in data units too"
    value={settings.parametersInDataUnits}
    disabledBecause={byRates ? 'Error rates are always in standard errors.' : null}
    onchange={(on) =>
      editSettings('Change the units of k and h', (edited) => typeInDataUnits(edited, analysis, on))}
  />
{/if}
