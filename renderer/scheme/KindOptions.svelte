<!-- What a scheme of this kind has besides k and its limit. -->
<script lang="ts">
  import EwmaFields from './EwmaFields.svelte';
  import type { SchemeProps } from './scheme-editor';
  import SidesFields from './SidesFields.svelte';
  import StartUpFields from './StartUpFields.svelte';

  const { scheme, edit }: SchemeProps = $props();
</script>

{#if scheme.kind === 'ewma'}
  <EwmaFields {scheme} {edit} />
{:else if scheme.kind === 'cusum' || scheme.kind === 'scale'}
  <SidesFields {scheme} {edit} />
  <StartUpFields {scheme} {edit} />
{/if}
