<script lang="ts">
  import CheckField from '../ui/CheckField.svelte';
  import { sets } from '../ui/editor';
  import type { SchemeProps } from './scheme-editor';

  const { scheme, edit }: SchemeProps = $props();
</script>

<CheckField
  label="Laney’s correction for overdispersion"
  value={scheme.laney}
  onchange={sets(edit, 'laney', 'Laney’s correction')}
/>
