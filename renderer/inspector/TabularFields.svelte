<script lang="ts">
  import { editScheme } from '../scheme/edit';
  import RestartField from '../scheme/RestartField.svelte';
  import SidesFields from '../scheme/SidesFields.svelte';
  import type { SectionProps } from './section-props';

  const { settings }: Pick<SectionProps, 'settings'> = $props();
</script>

<SidesFields scheme={settings.scheme} edit={editScheme} />
<RestartField scheme={settings.scheme} edit={editScheme} />
