<!-- The k of a scheme that has no data, if its kind has one. -->
<script lang="ts">
  import { KINDS, takes } from '@shared/kinds/kinds';
  import { sets } from '../ui/editor';
  import NumberField from '../ui/NumberField.svelte';
  import AimFields from './AimFields.svelte';
  import type { SchemeProps } from './scheme-editor';

  const { scheme, edit }: SchemeProps = $props();
  const { aim } = $derived(KINDS[scheme.kind]);
</script>

{#if aim}
  <AimFields {scheme} {edit} {aim} />
{:else if takes(scheme.kind, 'k')}
  <NumberField label="k" value={scheme.k} step={0.05} onchange={sets(edit, 'k', 'k')} />
{/if}
