<!-- What a scheme of this kind has besides k and its limit. -->
<script lang="ts">
  import { takes } from '@shared/kinds/kinds';
  import EwmaFields from './EwmaFields.svelte';
  import LaneyField from './LaneyField.svelte';
  import type { SchemeProps } from './scheme-editor';
  import SidesFields from './SidesFields.svelte';
  import StartUpFields from './StartUpFields.svelte';

  const { scheme, edit }: SchemeProps = $props();
</script>

{#if takes(scheme.kind, 'lambda')}<EwmaFields {scheme} {edit} />{/if}
{#if takes(scheme.kind, 'laney')}<LaneyField {scheme} {edit} />{/if}
{#if takes(scheme.kind, 'sides')}<SidesFields {scheme} {edit} />{/if}
{#if takes(scheme.kind, 'limits')}<StartUpFields {scheme} {edit} />{/if}
