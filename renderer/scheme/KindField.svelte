<!-- The kind of a scheme that has no data, so that every kind is open to it. -->
<script lang="ts">
  import { effective } from '@shared/results/run-lengths';
  import { KIND_NAMES } from '@shared/results/signals';
  import { choicesOf } from '../ui/choices';
  import SelectField from '../ui/SelectField.svelte';
  import type { SchemeProps } from './scheme-editor';

  const { scheme, edit }: SchemeProps = $props();
</script>

<SelectField
  label="Kind of chart"
  value={scheme.kind}
  options={choicesOf({ ...KIND_NAMES, xbar: 'Shewhart (X-bar, individuals)' })}
  onchange={(kind) =>
    edit('Change the kind', (edited) => Object.assign(edited, effective({ ...edited, kind })))}
/>
