<!-- The parameters of EWMA and Shewhart charts that are among `parameters`. -->
<script lang="ts">
  import type { Parameter } from '@shared/kinds/definition';
  import type { Scheme } from '@shared/schema/scheme';
  import LaneyField from '../scheme/LaneyField.svelte';
  import { editScheme } from '../scheme/edit';
  import EwmaFields from '../scheme/EwmaFields.svelte';
  import { sets } from '../ui/editor';
  import NumberField from '../ui/NumberField.svelte';

  const { scheme, parameters }: { scheme: Scheme; parameters: readonly Parameter[] } = $props();
</script>

{#if parameters.includes('lambda')}<EwmaFields {scheme} edit={editScheme} />{/if}
{#if parameters.includes('width')}
  <NumberField
    label="Width L"
    value={scheme.width}
    step={0.1}
    hint="Standard errors from the centre to each limit."
    onchange={sets(editScheme, 'width', 'L')}
  />
{/if}
{#if parameters.includes('laney')}<LaneyField {scheme} edit={editScheme} />{/if}
