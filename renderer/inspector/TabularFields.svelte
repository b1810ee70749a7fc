<script lang="ts">
  import { shownKinds, takes } from '@shared/kinds/kinds';
  import { editScheme } from '../scheme/edit';
  import RestartField from '../scheme/RestartField.svelte';
  import SidesFields from '../scheme/SidesFields.svelte';
  import type { SectionProps } from './section-props';

  const { settings }: Pick<SectionProps, 'settings'> = $props();
  /** Under a chart with no sums, these are the fields of its companion. */
  const kind = $derived(shownKinds(settings).find((shown) => takes(shown, 'sides')) ?? settings.scheme.kind);
  const scheme = $derived({ ...settings.scheme, kind });
</script>

<SidesFields {scheme} edit={editScheme} />
{#if takes(kind, 'restart')}<RestartField {scheme} edit={editScheme} />{/if}
