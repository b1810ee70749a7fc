<!-- What a chart of counts takes from its data, and a design or a study must be told. -->
<script lang="ts">
  import { modelOf } from '@shared/kinds/kinds';
  import { sets } from '../ui/editor';
  import NumberField from '../ui/NumberField.svelte';
  import type { SchemeProps } from './scheme-editor';

  const { scheme, edit }: SchemeProps = $props();
  const { target, outOf } = $derived(modelOf(scheme.kind));
</script>

{#if outOf}
  <NumberField
    label={target.name}
    value={scheme.rate}
    step={10 ** Math.floor(Math.log10(scheme.rate) - 1)}
    hint={target.hint}
    onchange={sets(edit, 'rate', 'the rate in control')}
  />
  <NumberField
    label={outOf.name}
    value={scheme.sampleSize}
    hint={outOf.hint}
    onchange={sets(edit, 'sampleSize', 'the sample size')}
  />
{/if}
