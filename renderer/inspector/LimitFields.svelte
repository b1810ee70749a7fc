<!-- The parameters of whichever EWMA and Shewhart charts are shown. -->
<script lang="ts">
  import EwmaFields from '../scheme/EwmaFields.svelte';
  import { sets } from '../ui/editor';
  import NumberField from '../ui/NumberField.svelte';
  import { editScheme } from '../scheme/edit';
  import { shows } from '../scheme/scheme-changes';
  import type { SectionProps } from './section-props';

  /** `ewmaOnly` is for an EWMA under a Shewhart chart, which has the field for L already. */
  const { settings, ewmaOnly = false }: Pick<SectionProps, 'settings'> & { ewmaOnly?: boolean } = $props();
  const { kind, width } = $derived(settings.scheme);
  const underShewhart = $derived(['xbar', 'range', 'sd', 'moving-range'].includes(kind));
  const hasEwma = $derived(ewmaOnly || (shows(settings, 'ewma') && !underShewhart));
</script>

{#if hasEwma}<EwmaFields scheme={settings.scheme} edit={editScheme} />{/if}
{#if !ewmaOnly && shows(settings, 'ewma', 'xbar', 'range', 'sd', 'moving-range')}
  <NumberField
    label="Width L"
    value={width}
    step={0.1}
    hint="Standard errors from the centre to each limit."
    onchange={sets(editScheme, 'width', 'L')}
  />
{/if}
